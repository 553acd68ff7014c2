package dev.nerode.exercise.grade.internal;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Matches a word against an expression's own tree, so that a match can be told in its parts. */
public record RegexMatch(String word, Budget budget) {
  /** A part of the expression, and the piece of the word that it gives. */
  record Piece(Regex part, String text) {}

  public boolean matches(Regex regex) {
    return ends(regex, 0).get(word.length());
  }

  /** What each factor, or each round of a repetition, gives. The word must match. */
  List<Piece> pieces(Regex whole) {
    Regex tree = option(whole, 0, word.length());
    List<Piece> pieces = new ArrayList<>();
    if (tree instanceof Regex.Concat concat) {
      List<Regex> parts = concat.parts();
      for (int at = 0, from = 0; at < parts.size(); at++) {
        int to = cut(parts.get(at), Regexes.sequence(parts.subList(at + 1, parts.size())), from);
        pieces.add(new Piece(parts.get(at), word.substring(from, to)));
        from = to;
      }
    } else if (!word.isEmpty() && !Regexes.children(tree).isEmpty()) {
      Regex body = Regexes.children(tree).get(0);
      for (int from = 0, to; from < word.length(); from = to) {
        to = cut(body, new Regex.Star(body), from);
        pieces.add(new Piece(option(body, from, to), word.substring(from, to)));
      }
    } else {
      pieces.add(new Piece(tree, word));
    }
    return pieces;
  }

  /** Of a union, the first option that gives that piece of the word. */
  private Regex option(Regex regex, int from, int to) {
    return regex instanceof Regex.Union union
        ? union.options().stream()
            .filter(option -> ends(option, from).get(to))
            .findFirst()
            .map(option -> option(option, from, to))
            .orElseThrow()
        : regex;
  }

  /** The furthest that the head can read, so that the tail still reads the rest. */
  private int cut(Regex head, Regex tail, int from) {
    BitSet ends = ends(head, from);
    int cut = ends.length() - 1;
    while (!ends(tail, cut).get(word.length())) {
      cut = ends.previousSetBit(cut - 1);
    }
    return cut;
  }

  private BitSet ends(Regex regex, int from) {
    BitSet begins = new BitSet();
    begins.set(from);
    return ends(regex, begins);
  }

  /** The places of the word at which a match can end, if it begins at one of the given places. */
  private BitSet ends(Regex regex, BitSet begins) {
    budget.spend(4 + word.length() / 4);
    if (regex instanceof Regex.EmptyWord || begins.isEmpty()) {
      return begins;
    }
    if (regex instanceof Regex.Concat concat) {
      BitSet reached = begins;
      for (Regex part : concat.parts()) {
        reached = ends(part, reached);
      }
      return reached;
    }
    BitSet reached = new BitSet();
    if (regex instanceof Regex.Literal literal) {
      for (int at = begins.nextSetBit(0);
          at >= 0 && at < word.length();
          at = begins.nextSetBit(at + 1)) {
        reached.set(at + 1, word.charAt(at) == literal.symbol());
      }
    } else if (regex instanceof Regex.Union union) {
      union.options().forEach(option -> reached.or(ends(option, begins)));
    } else if (!(regex instanceof Regex.Nothing)) {
      if (regex instanceof Regex.Star) {
        reached.or(begins);
      }
      Regex body = Regexes.children(regex).get(0);
      for (BitSet fresh = begins; !fresh.isEmpty(); reached.or(fresh)) {
        fresh = (BitSet) ends(body, fresh).clone();
        fresh.andNot(reached);
      }
    }
    return reached;
  }
}
