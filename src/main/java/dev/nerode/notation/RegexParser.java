package dev.nerode.notation;

import dev.nerode.notation.ReadOptions.PlusMeans;
import dev.nerode.notation.RegexTokens.Kind;
import dev.nerode.notation.RegexTokens.Token;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Builds the tree of a regular expression by recursive descent, within the limits on its size. */
final class RegexParser {
  private final List<Token> tokens;
  private final PlusMeans plus;
  private int at;
  private long size;

  /** A tree, and how many brackets and repetitions deep it is. */
  private record Nested(Regex tree, int depth) {}

  RegexParser(List<Token> tokens, PlusMeans plus) {
    this.tokens = tokens;
    this.plus = plus;
  }

  Regex parse() {
    if (plus == PlusMeans.UNSAID && tokens.stream().anyMatch(token -> token.kind() == Kind.BAR)) {
      for (int index = 1; index < tokens.size(); index++) {
        if (isUnionPlus(index)) {
          throw tokens.get(index).place().ambiguity("plus-and-bar");
        }
      }
    }
    Regex tree = alternatives(0).tree();
    if (next().kind() != Kind.END) {
      throw next().place().error("unopened-bracket");
    }
    return tree;
  }

  private Nested alternatives(int level) {
    Limits.NESTING.check(level);
    List<Nested> options = new ArrayList<>(List.of(sequence(level)));
    while (next().kind() == Kind.BAR || next().kind() == Kind.CUP || isUnionPlus(at)) {
      at++;
      options.add(sequence(level));
    }
    return joined(options, RegexParser::union);
  }

  private Nested sequence(int level) {
    List<Nested> parts = new ArrayList<>(List.of(repetition(level)));
    while (startsOperand(at) || next().kind() == Kind.DOT) {
      at += next().kind() == Kind.DOT ? 1 : 0;
      parts.add(repetition(level));
    }
    return joined(parts, RegexParser::concat);
  }

  private Nested repetition(int level) {
    long sizeBefore = size;
    Nested operand = operand(level);
    Regex tree = operand.tree();
    for (int depth = operand.depth(); ; depth++, at++) {
      Limits.NESTING.check(depth);
      Kind kind = next().kind();
      if (kind == Kind.STAR) {
        tree = new Regex.Star(tree);
      } else if (kind == Kind.ONE_OR_MORE || (kind == Kind.PLUS_SIGN && !isUnionPlus(at))) {
        tree = new Regex.Plus(tree);
      } else if (kind == Kind.OPTIONAL) {
        tree = union(List.of(tree, new Regex.EmptyWord()));
      } else if (kind == Kind.POWER) {
        grow((size - sizeBefore) * Math.max(0, next().count() - 1));
        tree = concat(Collections.nCopies(next().count(), tree));
      } else {
        return new Nested(tree, depth);
      }
      grow(1);
    }
  }

  private Nested operand(int level) {
    Token token = next();
    if (!startsOperand(at)) {
      if (at == 0) {
        throw token
            .place()
            .error(
                token.kind() == Kind.END
                    ? "empty"
                    : token.kind() == Kind.CLOSE ? "unopened-bracket" : "no-operand-before");
      }
      Token before = tokens.get(at - 1);
      throw before
          .place()
          .error(
              before.kind() == Kind.OPEN && token.kind() == Kind.END
                  ? "unclosed-bracket"
                  : "no-operand-after");
    }
    at++;
    grow(token.kind() == Kind.OPERAND ? token.count() : next().kind() == Kind.CLOSE ? 1 : 0);
    if (token.kind() == Kind.OPERAND) {
      return new Nested(token.value(), 0);
    }
    Regex empty = token.place().text().equals("{") ? new Regex.Nothing() : new Regex.EmptyWord();
    Nested inner = next().kind() == Kind.CLOSE ? new Nested(empty, 0) : alternatives(level + 1);
    if (next().kind() != Kind.CLOSE
        || "([{".indexOf(token.place().text()) != ")]}".indexOf(next().place().text())) {
      throw token.place().error("unclosed-bracket");
    }
    at++;
    return inner;
  }

  private boolean isUnionPlus(int index) {
    return plus != PlusMeans.REPEAT
        && tokens.get(index).kind() == Kind.PLUS_SIGN
        && startsOperand(index + 1);
  }

  private boolean startsOperand(int index) {
    return tokens.get(index).kind() == Kind.OPERAND || tokens.get(index).kind() == Kind.OPEN;
  }

  private Token next() {
    return tokens.get(at);
  }

  private void grow(long by) {
    size += by;
    Limits.LENGTH.check(size);
  }

  private static Nested joined(List<Nested> parts, Function<List<Regex>, Regex> join) {
    return parts.size() == 1
        ? parts.get(0)
        : new Nested(
            join.apply(parts.stream().map(Nested::tree).toList()),
            parts.stream().mapToInt(Nested::depth).max().orElse(0));
  }

  static Regex union(List<Regex> options) {
    List<Regex> flat = new ArrayList<>();
    options.forEach(
        option ->
            flat.addAll(option instanceof Regex.Union union ? union.options() : List.of(option)));
    return flat.isEmpty()
        ? new Regex.Nothing()
        : flat.size() == 1 ? flat.get(0) : new Regex.Union(flat);
  }

  static Regex concat(List<Regex> parts) {
    List<Regex> flat = new ArrayList<>();
    parts.forEach(
        part -> flat.addAll(part instanceof Regex.Concat concat ? concat.parts() : List.of(part)));
    return flat.isEmpty()
        ? new Regex.EmptyWord()
        : flat.size() == 1 ? flat.get(0) : new Regex.Concat(flat);
  }
}
