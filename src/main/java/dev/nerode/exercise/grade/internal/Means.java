package dev.nerode.exercise.grade.internal;

import dev.nerode.notation.MachineType;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a machine has to work with, by its form and not by its behaviour. A slip leaves the form
 * nearly as it was, while an answer without the idea lacks the means to be right.
 */
public enum Means {
  /** No loop and no recursion. */
  LIST,
  /** No stack or tape in use, and no rule that embeds its own nonterminal. */
  FINITE_STATE,
  MEMORY;

  /** Empty if finding out takes too long. */
  public static Optional<Means> of(Machine machine, Budget budget) {
    return Effort.FACT.attempt(budget, part -> byForm(machine, part));
  }

  private static Means byForm(Machine machine, Budget budget) {
    if (machine instanceof DescribedLanguage described) {
      return described.asDfa(budget).map(dfa -> byForm(dfa, budget)).orElse(MEMORY);
    }
    return switch (MachineType.of(machine).orElseThrow()) {
      case REGEX -> isListOfWords(((RegularExpression) machine).tree()) ? LIST : FINITE_STATE;
      case DFA, NFA ->
          loops(((RegularLanguage) machine).toNfa(), budget).isEmpty() ? LIST : FINITE_STATE;
      case MEALY, MOORE -> FINITE_STATE;
      case GRAMMAR -> machine instanceof Grammar grammar ? ofRules(grammar, budget) : MEMORY;
      case PDA -> ofStack((Pda) machine, budget);
      case TM, LBA -> ofTape((TuringMachine) machine);
    };
  }

  private static boolean isListOfWords(Regex regex) {
    return regex instanceof Regex.Union union
        ? union.options().stream().allMatch(Means::isListOfWords)
        : Regexes.subexpressions(regex).stream()
            .allMatch(part -> part instanceof Regex.Concat || Regexes.children(part).isEmpty());
  }

  private static Means ofStack(Pda pda, Budget budget) {
    List<Wired.Arc> loops = loops(pda, budget);
    List<Pda.Move> up = pda.moves().stream().filter(move -> rise(move) > 0).toList();
    List<Pda.Move> down = pda.moves().stream().filter(move -> rise(move) < 0).toList();
    if (up.isEmpty()
        || down.isEmpty()
        || (Collections.disjoint(up, loops) && Collections.disjoint(down, loops))) {
      return loops.isEmpty() ? LIST : FINITE_STATE;
    }
    return MEMORY;
  }

  private static int rise(Pda.Move move) {
    return move.push().size() - (move.pop().isEmpty() ? 0 : 1);
  }

  /** A tape remembers only if the machine both writes on it and goes back. */
  private static Means ofTape(TuringMachine machine) {
    boolean turns =
        machine.tapes() > 1
            || actions(machine).anyMatch(action -> action.move() == TuringMachine.Move.LEFT);
    return turns && writes(machine) ? MEMORY : FINITE_STATE;
  }

  public static boolean writes(TuringMachine machine) {
    return actions(machine).anyMatch(action -> !action.write().equals(action.read()));
  }

  private static Stream<TuringMachine.Action> actions(TuringMachine machine) {
    return machine.transitions().stream().flatMap(step -> step.actions().stream());
  }

  private static Means ofRules(Grammar grammar, Budget budget) {
    Paths<Symbol> paths = new Paths<>(budget);
    grammar
        .rules()
        .forEach(rule -> rule.right().forEach(symbol -> paths.link(rule.left(), symbol)));
    boolean growsLeft = false;
    boolean growsRight = false;
    boolean mutual = false;
    for (Grammar.Rule rule : grammar.rules()) {
      for (int at = 0; at < rule.right().size(); at++) {
        Symbol symbol = rule.right().get(at);
        if (paths.lead(symbol, rule.left())) {
          if (at > 0 && at < rule.right().size() - 1) {
            return MEMORY;
          }
          growsLeft |= at > 0;
          growsRight |= at < rule.right().size() - 1;
          mutual |= !symbol.equals(rule.left());
        }
      }
    }
    // S → aS | Sb grows on both sides, but never ties one side to the other.
    if (growsLeft && growsRight && mutual) {
      return MEMORY;
    }
    return growsLeft || growsRight ? FINITE_STATE : LIST;
  }

  /** The transitions that lie on a cycle, but for those of a dead state. */
  private static List<Wired.Arc> loops(Wired machine, Budget budget) {
    Paths<Integer> paths = new Paths<>(budget);
    Set<Integer> alive = new HashSet<>(machine.acceptingStates());
    alive.addAll(machine.startStates());
    for (Wired.Arc arc : machine.arcs()) {
      paths.link(arc.from(), arc.to());
      if (arc.from() != arc.to() || machine instanceof Pda) {
        alive.add(arc.from());
      }
    }
    return machine.arcs().stream()
        .filter(arc -> alive.contains(arc.from()) && paths.lead(arc.to(), arc.from()))
        .map(Wired.Arc.class::cast)
        .toList();
  }

  /** A directed graph. It is asked only when all its links are in. */
  private static final class Paths<T> {
    private final Map<T, Set<T>> links = new HashMap<>();
    private final Map<T, Set<T>> reached = new HashMap<>();
    private final Budget budget;

    Paths(Budget budget) {
      this.budget = budget;
    }

    void link(T from, T to) {
      budget.spend(10);
      links.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
    }

    boolean lead(T from, T to) {
      return reached.computeIfAbsent(from, this::search).contains(to);
    }

    private Set<T> search(T from) {
      Set<T> seen = new HashSet<>(Set.of(from));
      for (Deque<T> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
        Set<T> next = links.getOrDefault(open.remove(), Set.of());
        budget.spend(4 + 4L * next.size());
        next.stream().filter(seen::add).forEach(open::add);
      }
      return seen;
    }
  }
}
