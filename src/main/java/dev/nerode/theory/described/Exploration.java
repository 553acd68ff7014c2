package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Builds the DFA of the situations that a deterministic process can reach, breadth first. */
final class Exploration {
  private static final int MOVE_COST = 100;

  /** The situations, numbered as the states of the automaton are. */
  record Found<S>(List<S> situations, Dfa dfa) {}

  private Exploration() {}

  /** An empty move is a missing transition. */
  static <S> Found<S> from(
      S start,
      Alphabet alphabet,
      BiFunction<S, Character, Optional<S>> move,
      Predicate<S> accepts,
      Budget budget) {
    List<S> situations = new ArrayList<>(List.of(start));
    Map<S, Integer> numbers = new HashMap<>(Map.of(start, 0));
    IntStream.Builder table = IntStream.builder();
    BitSet accepting = new BitSet();
    for (int state = 0; state < situations.size(); state++) {
      accepting.set(state, accepts.test(situations.get(state)));
      for (char symbol : alphabet.asList()) {
        budget.spend(MOVE_COST);
        Optional<S> next = move.apply(situations.get(state), symbol);
        if (next.isPresent() && numbers.putIfAbsent(next.get(), situations.size()) == null) {
          situations.add(next.get());
        }
        table.add(next.map(numbers::get).orElse(Dfa.NONE));
      }
    }
    List<String> names = StateNames.numbered("q", situations.size());
    return new Found<>(situations, Dfa.of(alphabet, names, 0, accepting, table.build().toArray()));
  }
}
