package dev.nerode.exercise.grade.regular;

import static dev.nerode.theory.regular.method.Regexes.anyOf;
import static dev.nerode.theory.regular.method.Regexes.children;
import static dev.nerode.theory.regular.method.Regexes.sequence;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The expressions that are one slip of the pen away from another. They are made only as needed. */
final class RegexEdits {
  private RegexEdits() {}

  /** Whether a symbol or an operator that is added, dropped or changed passes the test. */
  static boolean anyOfSymbols(RegularExpression expression, Predicate<Regex> test, Budget budget) {
    List<Regex> leaves = leaves(expression);
    return anywhere(
        expression.tree(),
        (node, passes) ->
            symbolChanges(node, leaves).stream().anyMatch(passes) || recounted(node, passes),
        test,
        budget);
  }

  /**
   * The same for each stretch of operands, since needless parentheses leave no trace in the tree.
   * There are many more of these.
   */
  static boolean anyOfStretches(
      RegularExpression expression, Predicate<Regex> test, Budget budget) {
    List<Regex> leaves = leaves(expression);
    return anywhere(
        expression.tree(), (node, passes) -> stretched(node, leaves, passes), test, budget);
  }

  /** Whether a pair of parentheses that is added or dropped passes the test. */
  static boolean anyOfGrouping(Regex tree, Predicate<Regex> test, Budget budget) {
    return anywhere(
        tree, (node, passes) -> opened(node, passes) || enclosed(node, passes), test, budget);
  }

  /** Tries the changes at each node, and hands the test the whole tree that results. */
  private static boolean anywhere(
      Regex node,
      BiPredicate<Regex, Predicate<Regex>> changes,
      Predicate<Regex> test,
      Budget budget) {
    List<Regex> children = children(node);
    Predicate<Regex> counted =
        changed -> {
          budget.spend(8L + 2L * children.size());
          return test.test(changed);
        };
    for (int at = 0; at < children.size(); at++) {
      int place = at;
      if (anywhere(
          children.get(at),
          changes,
          child -> counted.test(like(node, spliced(children, place, place + 1, child))),
          budget)) {
        return true;
      }
    }
    return changes.test(node, counted);
  }

  private static List<Regex> symbolChanges(Regex node, List<Regex> leaves) {
    List<Regex> operands = children(node);
    List<Regex> changed = additions(node, leaves);
    if (operands.isEmpty()) {
      changed.addAll(leaves);
      changed.add(Regexes.NOTHING);
    } else if (isRepetition(node)) {
      Regex body = operands.get(0);
      changed.addAll(
          List.of(body, node instanceof Regex.Star ? new Regex.Plus(body) : new Regex.Star(body)));
    }
    return changed;
  }

  /** A part is written once more, or a repeated part once less. */
  private static boolean recounted(Regex node, Predicate<Regex> passes) {
    List<Regex> parts = parts(node);
    for (int at = 0; at < parts.size(); at++) {
      Regex part = parts.get(at);
      boolean repeated = at > 0 && part.equals(parts.get(at - 1));
      if (passes.test(
          sequence(
              repeated ? spliced(parts, at - 1, at + 1, part) : spliced(parts, at, at, part)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean stretched(Regex node, List<Regex> leaves, Predicate<Regex> passes) {
    List<Regex> operands = children(node);
    for (int from = 0; from < operands.size(); from++) {
      for (int to = from + 2; to <= operands.size(); to++) {
        for (Regex stretch : stretchChanges(like(node, operands.subList(from, to)), leaves)) {
          if (passes.test(like(node, spliced(operands, from, to, stretch)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Something is put next to the whole stretch, or a union sign is added to it or dropped. */
  private static List<Regex> stretchChanges(Regex stretch, List<Regex> leaves) {
    List<Regex> operands = children(stretch);
    List<Regex> changed = additions(stretch, leaves);
    if (stretch instanceof Regex.Concat) {
      for (int at = 1; at < operands.size(); at++) {
        changed.add(
            anyOf(
                List.of(
                    sequence(operands.subList(0, at)),
                    sequence(operands.subList(at, operands.size())))));
      }
    } else {
      for (int at = 1; at < operands.size(); at++) {
        changed.add(
            sequence(
                List.of(
                    anyOf(operands.subList(0, at)), anyOf(operands.subList(at, operands.size())))));
      }
    }
    return changed;
  }

  private static List<Regex> additions(Regex node, List<Regex> leaves) {
    List<Regex> changed = new ArrayList<>(List.of(new Regex.Star(node), new Regex.Plus(node)));
    for (Regex leaf : leaves) {
      changed.add(anyOf(List.of(node, leaf)));
      if (leaf instanceof Regex.Literal) {
        changed.addAll(List.of(sequence(List.of(node, leaf)), sequence(List.of(leaf, node))));
      }
    }
    return changed;
  }

  /** Drops the parentheses of one part: {@code a(b+c)*d} becomes {@code ab+c*d}. */
  private static boolean opened(Regex node, Predicate<Regex> passes) {
    List<Regex> parts = parts(node);
    for (int at = 0; at < parts.size(); at++) {
      Regex part = parts.get(at);
      Regex inside = isRepetition(part) ? children(part).get(0) : part;
      if (children(inside).size() > 1 && (parts.size() > 1 || isRepetition(part))) {
        List<Regex> options = new ArrayList<>(options(inside));
        int last = options.size() - 1;
        List<Regex> tail = new ArrayList<>(parts(options.get(last)));
        if (isRepetition(part)) {
          tail.add(like(part, List.of(tail.remove(tail.size() - 1))));
        }
        tail.addAll(parts.subList(at + 1, parts.size()));
        options.set(last, sequence(tail));
        options.set(0, sequence(spliced(parts, at, parts.size(), options.get(0))));
        if (passes.test(anyOf(options))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds parentheses from a part of one option to a part of the same or a later one. */
  private static boolean enclosed(Regex node, Predicate<Regex> passes) {
    List<Regex> options = options(node);
    for (int first = 0; first < options.size(); first++) {
      for (int last = first; last < options.size(); last++) {
        for (int from = 0; from < parts(options.get(first)).size(); from++) {
          for (int to = first == last ? from + 1 : 0; to < parts(options.get(last)).size(); to++) {
            if (enclosures(options, first, from, last, to).anyMatch(passes)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** The closing parenthesis may come after the last part's star, or before it. */
  private static Stream<Regex> enclosures(
      List<Regex> options, int first, int from, int last, int to) {
    List<Regex> head = parts(options.get(first));
    List<Regex> tail = parts(options.get(last));
    UnaryOperator<Regex> groupEndingIn =
        end -> {
          List<Regex> closing = spliced(tail, to, tail.size(), end);
          List<Regex> inside = new ArrayList<>(options.subList(first, last + 1));
          inside.set(0, sequence(head.subList(from, head.size())));
          inside.set(
              inside.size() - 1,
              sequence(closing.subList(first == last ? from : 0, closing.size())));
          return anyOf(inside);
        };
    Regex end = tail.get(to);
    List<Regex> groups = new ArrayList<>(List.of(groupEndingIn.apply(end)));
    if (isRepetition(end)) {
      groups.add(like(end, List.of(groupEndingIn.apply(children(end).get(0)))));
    }
    return groups.stream()
        .map(
            group -> {
              List<Regex> joined = spliced(head, from, head.size(), group);
              joined.addAll(tail.subList(to + 1, tail.size()));
              return anyOf(spliced(options, first, last + 1, sequence(joined)));
            });
  }

  private static List<Regex> leaves(RegularExpression expression) {
    return (Nfa.EMPTY + expression.alphabet().symbols())
        .chars()
        .mapToObj(symbol -> Regexes.ofSymbol((char) symbol))
        .toList();
  }

  private static boolean isRepetition(Regex node) {
    return node instanceof Regex.Star || node instanceof Regex.Plus;
  }

  private static List<Regex> options(Regex node) {
    return node instanceof Regex.Union union ? union.options() : List.of(node);
  }

  private static List<Regex> parts(Regex node) {
    return node instanceof Regex.Concat concat ? concat.parts() : List.of(node);
  }

  /** The same operator on other operands. */
  private static Regex like(Regex node, List<Regex> operands) {
    if (isRepetition(node)) {
      return node instanceof Regex.Star
          ? new Regex.Star(operands.get(0))
          : new Regex.Plus(operands.get(0));
    }
    return node instanceof Regex.Union ? anyOf(operands) : sequence(operands);
  }

  private static List<Regex> spliced(List<Regex> nodes, int from, int to, Regex replacement) {
    List<Regex> changed = new ArrayList<>(nodes.subList(0, from));
    changed.add(replacement);
    changed.addAll(nodes.subList(to, nodes.size()));
    return changed;
  }
}
