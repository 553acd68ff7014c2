package dev.nerode.theory.regular.method;

import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.List;

/** Takes the syntax trees of expressions apart, and puts them together without simplifying. */
public final class Regexes {
  public static final Regex NOTHING = new Regex.Nothing();
  public static final Regex EMPTY_WORD = new Regex.EmptyWord();

  private Regexes() {}

  public static List<Regex> children(Regex regex) {
    if (regex instanceof Regex.Union union) {
      return union.options();
    }
    if (regex instanceof Regex.Concat concat) {
      return concat.parts();
    }
    if (regex instanceof Regex.Star star) {
      return List.of(star.body());
    }
    return regex instanceof Regex.Plus plus ? List.of(plus.body()) : List.of();
  }

  /** Every node of the tree, each after its children. */
  public static List<Regex> subexpressions(Regex regex) {
    List<Regex> nodes = new ArrayList<>();
    collect(regex, nodes);
    return nodes;
  }

  public static int size(Regex regex) {
    return subexpressions(regex).size();
  }

  /** Whether the empty word is in its language. */
  public static boolean isNullable(Regex regex) {
    if (regex instanceof Regex.Union union) {
      return union.options().stream().anyMatch(Regexes::isNullable);
    }
    if (regex instanceof Regex.Concat || regex instanceof Regex.Plus) {
      return children(regex).stream().allMatch(Regexes::isNullable);
    }
    return regex instanceof Regex.Star || regex instanceof Regex.EmptyWord;
  }

  /** What a transition on that symbol reads. */
  public static Regex ofSymbol(char symbol) {
    return symbol == Nfa.EMPTY ? EMPTY_WORD : new Regex.Literal(symbol);
  }

  /** The union of any number of options, even none. */
  public static Regex anyOf(List<Regex> options) {
    if (options.size() < 2) {
      return options.isEmpty() ? NOTHING : options.get(0);
    }
    return new Regex.Union(options);
  }

  /** The concatenation of any number of parts, even none. */
  public static Regex sequence(List<Regex> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? EMPTY_WORD : parts.get(0);
    }
    return new Regex.Concat(parts);
  }

  static List<Regex> options(Regex regex) {
    return regex instanceof Regex.Union || regex instanceof Regex.Nothing
        ? children(regex)
        : List.of(regex);
  }

  static List<Regex> parts(Regex regex) {
    return regex instanceof Regex.Concat || regex instanceof Regex.EmptyWord
        ? children(regex)
        : List.of(regex);
  }

  private static void collect(Regex regex, List<Regex> nodes) {
    for (Regex child : children(regex)) {
      collect(child, nodes);
    }
    nodes.add(regex);
  }
}
