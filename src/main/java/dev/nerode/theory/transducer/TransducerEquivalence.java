package dev.nerode.theory.transducer;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.StateTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the first word on which two transducers write different outputs, or on which just one gets
 * stuck, by a breadth-first search of their product. O(k·m·n). The alphabets may differ. A Moore
 * machine's initial output counts only if both machines have one.
 */
public final class TransducerEquivalence {
  private static final int STEP_COST = 40;

  private record Visit(int left, int right, int parent, char symbol) {}

  private TransducerEquivalence() {}

  public static Optional<String> shortestDifference(
      Transducer one, Transducer other, Budget budget) {
    if (!output(one, other, "").equals(output(other, one, ""))) {
      return Optional.of("");
    }
    Alphabet alphabet = one.alphabet().union(other.alphabet());
    budget.spend(4L * alphabet.size() * (one.states().size() + other.states().size()));
    StateTable left = TransducerTables.of(one.toMealy(), alphabet);
    StateTable right = TransducerTables.of(other.toMealy(), alphabet);
    List<Visit> visits = new ArrayList<>(List.of(new Visit(left.start(), right.start(), 0, ' ')));
    Set<Long> seen = new HashSet<>();
    for (int at = 0; at < visits.size(); at++) {
      Visit visit = visits.get(at);
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        budget.spend(STEP_COST);
        Visit next =
            new Visit(
                left.target(visit.left(), symbol),
                right.target(visit.right(), symbol),
                at,
                alphabet.symbol(symbol));
        if ((next.left() == Dfa.NONE) != (next.right() == Dfa.NONE)
            || !left.label(visit.left(), symbol).equals(right.label(visit.right(), symbol))) {
          return Optional.of(wordOf(visits, at) + next.symbol());
        }
        if (next.left() != Dfa.NONE && seen.add((long) next.left() * right.size() + next.right())) {
          visits.add(next);
        }
      }
    }
    return Optional.empty();
  }

  /** What a machine writes on a word, as far as it counts in a comparison with the other. */
  public static Transducer.Output output(Transducer machine, Transducer other, String word) {
    return (other.initialOutput() ? machine : machine.toMealy()).translate(word);
  }

  private static String wordOf(List<Visit> visits, int last) {
    StringBuilder word = new StringBuilder();
    for (int at = last; at > 0; at = visits.get(at).parent()) {
      word.insert(0, visits.get(at).symbol());
    }
    return word.toString();
  }
}
