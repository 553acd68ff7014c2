package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds telling inputs for a machine by choosing each symbol only when the machine comes to read
 * it. Beginnings that it has already rejected are dropped, which leaves few in a language such as
 * aⁿbⁿcⁿ. Of the others, a beam is kept that is spread over the states in which they wait.
 */
public final class InputSearch {
  private static final int BEAM = 24;
  private static final int ACCEPTED_PER_LENGTH = 2;
  private static final long ONE_RUN = 100_000;
  private static final int WORD_COST = 200;

  private final Simulator simulator;
  private final SeededRandom random;
  private final Set<Integer> statesSeen = new HashSet<>();
  private final Set<String> found = new LinkedHashSet<>();

  private InputSearch(Simulator simulator, SeededRandom random) {
    this.simulator = simulator;
    this.random = random;
  }

  /**
   * Words that the machine accepts or loops on, and those that first bring it to a state, with
   * their continuations. It ends quietly at that length or with the budget.
   */
  public static List<String> words(
      Simulator simulator, int longest, SeededRandom random, Budget budget) {
    InputSearch search = new InputSearch(simulator, random);
    List<String> beam = List.of("");
    for (int length = 1; length <= longest && budget.left() > 0; length++) {
      beam = search.extended(beam, budget);
    }
    return List.copyOf(search.found);
  }

  private List<String> extended(List<String> beam, Budget budget) {
    Map<Integer, List<String>> waiting = new TreeMap<>();
    int wanted = ACCEPTED_PER_LENGTH;
    for (String shorter : random.shuffled(beam)) {
      for (char symbol : random.shuffled(simulator.alphabet().asList())) {
        String word = shorter + symbol;
        Execution run = simulator.runBeginning(word, budget.portion(ONE_RUN));
        if (budget.left() == 0) {
          return List.of();
        }
        if (run.waits()) {
          waiting.computeIfAbsent(run.state(), state -> new ArrayList<>()).add(word);
        }
        if (statesSeen.add(run.state())) {
          budget.spend(Math.min(budget.left(), (long) WORD_COST * simulator.alphabet().size()));
          found.add(word);
          simulator.alphabet().asList().forEach(next -> found.add(word + next));
        }
        if (wanted > 0
            && (run.waits() ? simulator.run(word, budget.portion(ONE_RUN)) : run).outcome()
                != Outcome.REJECT) {
          found.add(word);
          wanted--;
        }
      }
    }
    int share = Math.max(1, BEAM / Math.max(1, waiting.size()));
    return waiting.values().stream().flatMap(words -> words.stream().limit(share)).toList();
  }
}
