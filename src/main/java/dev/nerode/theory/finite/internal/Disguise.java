package dev.nerode.theory.finite.internal;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a machine or an expression look different without changing what it does. */
public final class Disguise {
  private Disguise() {}

  public static Machine of(Machine machine, SeededRandom random, Budget budget) {
    if (machine instanceof RegularExpression expression) {
      return new RegularExpression(
          expression.alphabet(), rewritten(rewritten(expression.tree(), random), random));
    }
    StateMachine deterministic =
        machine instanceof Transducer transducer
            ? transducer
            : Completion.complete(Minimization.of((RegularLanguage) machine, budget));
    return TransducerTables.like(
        deterministic, withTwin(TransducerTables.ofAny(deterministic), random).connected());
  }

  /** One state is doubled, and all but the start are shuffled. */
  private static StateTable withTwin(StateTable table, SeededRandom random) {
    List<Integer> others =
        new ArrayList<>(
            IntStream.range(0, table.size())
                .filter(state -> state != table.start())
                .boxed()
                .toList());
    others.add(random.below(table.size()));
    List<Integer> originals =
        Stream.concat(Stream.of(table.start()), random.shuffled(others).stream()).toList();
    return new StateTable(
        table.alphabet(),
        StateNames.numbered("p", originals.size()),
        0,
        (state, symbol) -> {
          int target = table.target(originals.get(state), symbol);
          return random.percent(50) ? originals.indexOf(target) : originals.lastIndexOf(target);
        },
        state -> table.label(originals.get(state)),
        (state, symbol) -> table.label(originals.get(state), symbol));
  }

  /** Applies one law of the algebra of expressions, somewhere. */
  private static Regex rewritten(Regex regex, SeededRandom random) {
    List<Regex> children = new ArrayList<>(Regexes.children(regex));
    if (regex instanceof Regex.Star star) {
      return unrolled(star, random);
    }
    if (children.size() < 2) {
      return regex;
    }
    int at = random.below(children.size());
    if (regex instanceof Regex.Concat && children.get(at) instanceof Regex.Union union) {
      List<Regex> options = new ArrayList<>();
      for (Regex option : union.options()) {
        children.set(at, option);
        options.add(concat(children));
      }
      return union(options);
    }
    children.set(at, rewritten(children.get(at), random));
    return regex instanceof Regex.Concat ? concat(children) : union(random.shuffled(children));
  }

  /** Uses (r + s)* = (r* s)* r*, (r s)* = λ + r (s r)* s and r* = λ + r r*. */
  private static Regex unrolled(Regex.Star star, SeededRandom random) {
    List<Regex> parts = Regexes.children(star.body());
    if (parts.size() < 2) {
      return union(
          List.of(Regexes.EMPTY_WORD, concat(random.shuffled(List.of(star.body(), star)))));
    }
    Regex first = parts.get(0);
    List<Regex> rest = parts.subList(1, parts.size());
    if (star.body() instanceof Regex.Union) {
      Regex any = first instanceof Regex.Star ? first : new Regex.Star(first);
      return concat(List.of(new Regex.Star(concat(List.of(any, union(rest)))), any));
    }
    return union(
        List.of(
            Regexes.EMPTY_WORD,
            concat(
                List.of(
                    first, new Regex.Star(concat(List.of(concat(rest), first))), concat(rest)))));
  }

  private static Regex concat(List<Regex> parts) {
    return Regexes.sequence(
        parts.stream()
            .flatMap(
                part ->
                    part instanceof Regex.Concat inner ? inner.parts().stream() : Stream.of(part))
            .filter(part -> !(part instanceof Regex.EmptyWord))
            .toList());
  }

  private static Regex union(List<Regex> options) {
    return Regexes.anyOf(
        options.stream()
            .flatMap(
                option ->
                    option instanceof Regex.Union inner
                        ? inner.options().stream()
                        : Stream.of(option))
            .distinct()
            .toList());
  }
}
