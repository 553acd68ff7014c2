package dev.nerode.theory.regular.method;

import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Thompson's construction (1968), as Aho, Sethi and Ullman give it: a concatenation merges the last
 * state of one piece with the first of the next, and a long union is grouped from the left. Linear
 * in the size of the expression.
 *
 * @param pieces the piece of each subexpression, each after those that it is made of
 */
public record Thompson(Nfa nfa, List<Piece> pieces) {
  /**
   * The part of the automaton that stands for a subexpression, and the transitions that it adds.
   */
  public record Piece(Regex regex, int start, int end, List<Nfa.Edge> added) {}

  public static Thompson of(RegularExpression expression) {
    Builder built = new Builder();
    int end = built.piece(expression.tree(), 0);
    List<Nfa.Edge> edges =
        built.pieces.stream()
            .flatMap(piece -> piece.added().stream())
            .sorted(Comparator.comparingInt(Nfa.Edge::from))
            .toList();
    List<String> names = StateNames.numbered("q", built.states);
    return new Thompson(
        new Nfa(expression.alphabet(), names, Set.of(0), Set.of(end), edges),
        List.copyOf(built.pieces));
  }

  private static final class Builder {
    private final List<Piece> pieces = new ArrayList<>();
    private int states = 1;

    /** Builds from a state that exists, and returns the piece's last state. */
    int piece(Regex regex, int start) {
      if (regex instanceof Regex.Union union) {
        return union(union.options(), start);
      }
      if (regex instanceof Regex.Concat concat) {
        int end = start;
        for (Regex part : concat.parts()) {
          end = piece(part, end);
        }
        return add(regex, start, end, List.of());
      }
      if (regex instanceof Regex.Star || regex instanceof Regex.Plus) {
        return repetition(regex, start);
      }
      int end = states++;
      char symbol = regex instanceof Regex.Literal literal ? literal.symbol() : Nfa.EMPTY;
      return add(
          regex,
          start,
          end,
          regex instanceof Regex.Nothing ? List.of() : List.of(new Nfa.Edge(start, symbol, end)));
    }

    private int union(List<Regex> options, int start) {
      // The unions of ever fewer options start at states of their own, from the outside in.
      int left = states + options.size() - 2;
      states = left + 1;
      int leftEnd = piece(options.get(0), left);
      for (int count = 2; count <= options.size(); count++) {
        int fork = count == options.size() ? start : left - 1;
        int right = states++;
        int rightEnd = piece(options.get(count - 1), right);
        int end = states++;
        List<Nfa.Edge> added =
            List.of(
                silent(fork, left),
                silent(fork, right),
                silent(leftEnd, end),
                silent(rightEnd, end));
        leftEnd = add(new Regex.Union(options.subList(0, count)), fork, end, added);
        left = fork;
      }
      return leftEnd;
    }

    private int repetition(Regex regex, int start) {
      int entry = states++;
      int exit = piece(Regexes.children(regex).get(0), entry);
      int end = states++;
      List<Nfa.Edge> added =
          new ArrayList<>(List.of(silent(start, entry), silent(exit, entry), silent(exit, end)));
      if (regex instanceof Regex.Star) {
        added.add(silent(start, end));
      }
      return add(regex, start, end, List.copyOf(added));
    }

    private int add(Regex regex, int start, int end, List<Nfa.Edge> added) {
      pieces.add(new Piece(regex, start, end, added));
      return end;
    }

    private static Nfa.Edge silent(int from, int to) {
      return new Nfa.Edge(from, Nfa.EMPTY, to);
    }
  }
}
