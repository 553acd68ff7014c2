package dev.nerode.theory.pumping;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Dfa;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides exactly which numbers are pumping lengths of a regular language.
 *
 * <p>Whether a word can be pumped within n symbols depends only on its first n symbols and on the
 * set of states from which its rest is accepted, so one rest for each such set is enough. And xyⁱ
 * visits no new state once i passes the number of states.
 */
public final class PumpingLengths {
  private static final int WALKS = 12;

  private final Dfa dfa;
  private final List<String> rests;
  private final int least;

  public PumpingLengths(Dfa dfa, Budget budget) {
    this.dfa = dfa;
    this.rests = rests(dfa, budget);
    int n = 1;
    while (unpumpable(n, budget).isPresent()) {
      n++;
    }
    this.least = n;
  }

  public Dfa dfa() {
    return dfa;
  }

  /** The least pumping length. Every greater number is one too. */
  public int least() {
    return least;
  }

  /** A member of n or more symbols that no split can pump. */
  public Optional<String> unpumpable(int n, Budget budget) {
    List<String> beginnings = List.of("");
    for (int length = 0; length < n; length++) {
      beginnings =
          beginnings.stream().flatMap(beginning -> longer(beginning, budget).stream()).toList();
    }
    return beginnings.stream()
        .flatMap(beginning -> members(beginning, budget))
        .filter(word -> pumpable(word, n, budget).findAny().isEmpty())
        .min(Words.SHORTLEX);
  }

  /**
   * Of some members of n or more symbols, the one with fewest splits that pump; empty if there is
   * none.
   */
  public Optional<String> awkward(int n, Budget budget) {
    SeededRandom random = new SeededRandom(n);
    SortedMap<String, Long> choices = new TreeMap<>(Words.SHORTLEX);
    for (int walk = 0; walk < WALKS; walk++) {
      String beginning = "";
      for (int left = n; left > 0; left--) {
        int after = left - 1;
        List<String> onward =
            longer(beginning, budget).stream().filter(next -> goesOn(next, after, budget)).toList();
        if (onward.isEmpty()) {
          return Optional.empty();
        }
        beginning = random.pick(onward);
      }
      members(beginning, budget)
          .limit(2)
          .forEach(word -> choices.computeIfAbsent(word, key -> pumpable(word, n, budget).count()));
    }
    return choices.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The splits that stay in the language for every i. */
  public Stream<Split> pumpable(String word, int n, Budget budget) {
    return Split.all(word, n).stream().filter(split -> escape(split, budget).isEmpty());
  }

  public OptionalInt escape(Split split, Budget budget) {
    return split.escape(word -> accepts(word, budget), dfa.size() + 1);
  }

  /** Whether some member begins so and has at least that many more symbols. */
  private boolean goesOn(String beginning, int more, Budget budget) {
    Set<Integer> states = Set.of(dfa.after(dfa.start(), beginning));
    for (int step = 0; step < more; step++) {
      budget.spend(10L * dfa.size() * dfa.alphabet().size());
      states =
          states.stream()
              .flatMap(
                  state ->
                      IntStream.range(0, dfa.alphabet().size())
                          .mapToObj(symbol -> dfa.target(state, symbol)))
              .filter(state -> state != Dfa.NONE)
              .collect(Collectors.toSet());
    }
    return states.stream()
        .anyMatch(
            state ->
                rests.stream()
                    .map(rest -> dfa.after(state, rest))
                    .anyMatch(end -> end != Dfa.NONE && dfa.isAccepting(end)));
  }

  private List<String> longer(String beginning, Budget budget) {
    return dfa.alphabet().asList().stream()
        .map(symbol -> beginning + symbol)
        .filter(next -> members(next, budget).findAny().isPresent())
        .toList();
  }

  private Stream<String> members(String beginning, Budget budget) {
    return rests.stream().map(rest -> beginning + rest).filter(word -> accepts(word, budget));
  }

  private boolean accepts(String word, Budget budget) {
    budget.spend(10 + word.length());
    return dfa.accepts(word);
  }

  /** A shortest word for each set of states from which some word is accepted. */
  private static List<String> rests(Dfa dfa, Budget budget) {
    Map<BitSet, String> rests = new LinkedHashMap<>(Map.of(dfa.accepting(), ""));
    Queue<BitSet> pending = new ArrayDeque<>(rests.keySet());
    while (!pending.isEmpty()) {
      BitSet later = pending.remove();
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        budget.spend(50 + dfa.size());
        BitSet earlier = new BitSet();
        for (int state = 0; state < dfa.size(); state++) {
          int target = dfa.target(state, symbol);
          earlier.set(state, target != Dfa.NONE && later.get(target));
        }
        if (rests.putIfAbsent(earlier, dfa.alphabet().symbol(symbol) + rests.get(later)) == null) {
          pending.add(earlier);
        }
      }
    }
    return List.copyOf(rests.values());
  }
}
