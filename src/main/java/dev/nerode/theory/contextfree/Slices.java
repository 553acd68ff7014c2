package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.Dfa;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A language, length by length, as nodes of a {@link WordSets}. */
@FunctionalInterface
interface Slices {
  /** The set of the members of that length, which is at most {@link WordSets#LONGEST}. */
  int at(int length);

  /** Of a machine for which {@link Grammars#of} has a grammar, or of any described language. */
  static Slices of(Machine machine, WordSets sets, Budget budget) {
    Optional<Grammar> grammar = Grammars.of(machine, budget);
    if (grammar.isPresent()) {
      IndexedGrammar indexed = new IndexedGrammar(grammar.get(), sets.alphabet(), budget);
      GrammarSlices slices = new GrammarSlices(indexed, true, sets, budget);
      return length -> slices.at(indexed.start(), length);
    }
    if (machine instanceof DescribedLanguage described) {
      Map<Integer, Integer> known = new HashMap<>();
      return length ->
          known.computeIfAbsent(
              length,
              unseen -> {
                Dfa dfa = described.wordsOfLength(length, budget);
                return wordsFrom(dfa, dfa.start(), length, sets, new HashMap<>());
              });
    }
    throw new IllegalArgumentException("neither context-free nor described: " + machine.getClass());
  }

  private static int wordsFrom(
      Dfa dfa, int state, int length, WordSets sets, Map<Long, Integer> known) {
    if (state == Dfa.NONE || length == 0) {
      return dfa.isAccepting(state) ? WordSets.EMPTY_WORD : WordSets.NOTHING;
    }
    long key = (long) length * dfa.size() + state;
    Integer set = known.get(key);
    if (set == null) {
      int[] after = new int[sets.alphabet().size()];
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        after[sets.alphabet().indexOf(dfa.alphabet().symbol(symbol))] =
            wordsFrom(dfa, dfa.target(state, symbol), length - 1, sets, known);
      }
      set = sets.node(after);
      known.put(key, set);
    }
    return set;
  }
}
