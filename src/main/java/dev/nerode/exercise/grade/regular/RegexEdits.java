package dev.nerode.exercise.grade.regular;

import static dev.nerode.theory.regular.method.Regexes.anyOf;
import static dev.nerode.theory.regular.method.Regexes.children;
import static dev.nerode.theory.regular.method.Regexes.sequence;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The expressions that are one slip of the pen away from another. They are made only as needed. */
final class RegexEdits {
  private RegexEdits() {}

  /** Whether a symbol or an operator that is added, dropped or changed passes the test. */
  static boolean anyOfSymbols(RegularExpression expression, Predicate<Regex> test, Budget budget) {
    List<Regex> leaves = new ArrayList<>(List.of(Regexes.EMPTY_WORD));
    expression.alphabet().asList().forEach(symbol -> leaves.add(new Regex.Literal(symbol)));
    return anywhere(
        expression.tree(), (node, passes) -> symbolChanges(node, leaves, passes), test, budget);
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

  private static boolean symbolChanges(Regex node, List<Regex> leaves, Predicate<Regex> passes) {
    List<Regex> children = children(node);
    if (children.isEmpty() && (leaves.stream().anyMatch(passes) || passes.test(Regexes.NOTHING))) {
      return true;
    }
    if (passes.test(new Regex.Star(isRepetition(node) ? children.get(0) : node))
        || passes.test(new Regex.Plus(isRepetition(node) ? children.get(0) : node))
        || (isRepetition(node) && passes.test(children.get(0)))) {
      return true;
    }
    for (Regex leaf : leaves) {
      if (passes.test(sequence(List.of(node, leaf)))
          || passes.test(sequence(List.of(leaf, node)))
          || passes.test(anyOf(List.of(node, leaf)))) {
        return true;
      }
    }
    // A union sign is dropped between two options, or added between two parts.
    for (int at = 1; at < children.size(); at++) {
      Regex changed =
          node instanceof Regex.Union
              ? anyOf(spliced(children, at - 1, at + 1, sequence(children.subList(at - 1, at + 1))))
              : anyOf(
                  List.of(
                      sequence(children.subList(0, at)),
                      sequence(children.subList(at, children.size()))));
      if (passes.test(changed)) {
        return true;
      }
    }
    return false;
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
            if (passes.test(enclosed(options, first, from, last, to))) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** A star on the last enclosed part comes to stand after the closing parenthesis. */
  private static Regex enclosed(List<Regex> options, int first, int from, int last, int to) {
    List<Regex> head = parts(options.get(first));
    List<Regex> tail = parts(options.get(last));
    Regex end = tail.get(to);
    List<Regex> closing =
        spliced(tail, to, tail.size(), isRepetition(end) ? children(end).get(0) : end);
    List<Regex> inside = new ArrayList<>(options.subList(first, last + 1));
    inside.set(0, sequence(head.subList(from, head.size())));
    inside.set(
        inside.size() - 1, sequence(closing.subList(first == last ? from : 0, closing.size())));
    List<Regex> joined =
        spliced(
            head,
            from,
            head.size(),
            isRepetition(end) ? like(end, List.of(anyOf(inside))) : anyOf(inside));
    joined.addAll(tail.subList(to + 1, tail.size()));
    return anyOf(spliced(options, first, last + 1, sequence(joined)));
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
