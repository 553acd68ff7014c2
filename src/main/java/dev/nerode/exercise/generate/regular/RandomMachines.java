package dev.nerode.exercise.generate.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Unfiltered random machines. States are q0, q1, …; q0 is the start and all are reachable. */
public final class RandomMachines {
  private RandomMachines() {}

  /** A complete DFA. With two states or more, some accept and some do not. */
  public static Dfa dfa(Alphabet alphabet, int size, SeededRandom random) {
    BitSet accepting = new BitSet();
    someStates(size, random).forEach(accepting::set);
    return Dfa.of(
        alphabet,
        StateNames.numbered("q", size),
        0,
        accepting,
        connectedTable(size, alphabet.size(), random));
  }

  /** An NFA without λ-moves, with about one transition for each state and symbol. */
  public static Nfa nfa(Alphabet alphabet, int size, SeededRandom random) {
    return lambdaNfa(alphabet, size, 0, random);
  }

  /** An NFA with that many different λ-moves, if it has room for them; none is a loop. */
  public static Nfa lambdaNfa(Alphabet alphabet, int size, int lambdaMoves, SeededRandom random) {
    Set<Nfa.Edge> edges = new LinkedHashSet<>();
    while (edges.size() < Math.min(lambdaMoves, size * (size - 1))) {
      int from = random.below(size);
      edges.add(new Nfa.Edge(from, Nfa.EMPTY, (from + random.between(1, size - 1)) % size));
    }
    List<Character> symbols = alphabet.asList();
    for (int state = 1; state < size; state++) {
      edges.add(new Nfa.Edge(random.below(state), random.pick(symbols), state));
    }
    for (int more = size * (symbols.size() - 1) + 2 - lambdaMoves / 2; more > 0; more--) {
      edges.add(new Nfa.Edge(random.below(size), random.pick(symbols), random.below(size)));
    }
    return new Nfa(
        alphabet,
        StateNames.numbered("q", size),
        Set.of(0),
        new TreeSet<>(someStates(size, random)),
        edges.stream()
            .sorted(
                Comparator.comparingInt(Nfa.Edge::from)
                    .thenComparing(Nfa.Edge::symbol)
                    .thenComparing(Nfa.Edge::to))
            .toList());
  }

  /** An expression in which that many symbols are written, with no star directly on a star. */
  public static RegularExpression regex(Alphabet alphabet, int literals, SeededRandom random) {
    return new RegularExpression(alphabet, tree(alphabet, literals, true, random));
  }

  /** A complete Mealy machine that writes one of the output symbols on each transition. */
  public static Mealy mealy(Alphabet alphabet, Alphabet outputs, int size, SeededRandom random) {
    return TransducerTables.toMealy(
        labelled(alphabet, size, random, () -> "", () -> output(outputs, random)));
  }

  /** A complete Moore machine, without an initial output. */
  public static Moore moore(Alphabet alphabet, Alphabet outputs, int size, SeededRandom random) {
    return TransducerTables.toMoore(
        labelled(alphabet, size, random, () -> output(outputs, random), () -> ""), false);
  }

  private static String output(Alphabet outputs, SeededRandom random) {
    return String.valueOf(outputs.symbol(random.below(outputs.size())));
  }

  private static StateTable labelled(
      Alphabet alphabet,
      int size,
      SeededRandom random,
      Supplier<String> onState,
      Supplier<String> onEdge) {
    int[] table = connectedTable(size, alphabet.size(), random);
    return new StateTable(
        alphabet,
        StateNames.numbered("q", size),
        0,
        (state, symbol) -> table[state * alphabet.size() + symbol],
        state -> onState.get(),
        (state, symbol) -> onEdge.get());
  }

  /** Hangs each state on a free cell of an earlier one, and fills the other cells at random. */
  private static int[] connectedTable(int size, int symbols, SeededRandom random) {
    int[] table = new int[size * symbols];
    List<Integer> free = new ArrayList<>();
    for (int state = 0; state < size; state++) {
      if (state > 0) {
        Collections.swap(free, random.below(free.size()), free.size() - 1);
        table[free.remove(free.size() - 1)] = state;
      }
      IntStream.range(state * symbols, (state + 1) * symbols).forEach(free::add);
    }
    free.forEach(cell -> table[cell] = random.below(size));
    return table;
  }

  private static List<Integer> someStates(int size, SeededRandom random) {
    return random
        .shuffled(IntStream.range(0, size).boxed().toList())
        .subList(0, random.between(1, Math.max(1, size / 2)));
  }

  private static Regex tree(
      Alphabet alphabet, int literals, boolean mayRepeat, SeededRandom random) {
    if (mayRepeat && random.percent(literals <= 3 ? 30 : 12)) {
      return new Regex.Star(tree(alphabet, literals, false, random));
    }
    if (literals <= 1) {
      return new Regex.Literal(random.pick(alphabet.asList()));
    }
    boolean union = random.percent(35);
    int split = random.between(1, literals - 1);
    List<Regex> operands = new ArrayList<>();
    for (int size : new int[] {split, literals - split}) {
      Regex operand = tree(alphabet, size, mayRepeat || !union, random);
      if (union && operand instanceof Regex.Union inner) {
        operands.addAll(inner.options());
      } else if (!union && operand instanceof Regex.Concat inner) {
        operands.addAll(inner.parts());
      } else {
        operands.add(operand);
      }
    }
    return union ? new Regex.Union(operands) : new Regex.Concat(operands);
  }
}
