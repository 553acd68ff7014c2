package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the first word that tells two sets of states apart, skipping each pair of subsets that is a
 * union of other pairs: bisimulation up to congruence (Bonchi and Pous, 2013). It often needs a few
 * pairs where the subset construction needs exponentially many, but each costs a pass over the
 * rest.
 *
 * <p>A pair is skipped only for pairs that are no deeper, which keeps the length of the shortest
 * word. The word itself is then spelled out one symbol at a time.
 */
final class CongruenceSearch {
  private static final int NEVER = Integer.MAX_VALUE;

  private record Pair(BitSet left, BitSet right) {}

  private final FlatNfa nfa;
  private final ActiveStates active;
  private final Budget budget;
  private final int setCost;

  private CongruenceSearch(FlatNfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    active = new ActiveStates(nfa, budget);
    setCost = 2 + nfa.size / Long.SIZE;
  }

  static Optional<String> firstDifference(
      FlatNfa nfa, Alphabet alphabet, int[] left, int[] right, Budget budget) {
    CongruenceSearch search = new CongruenceSearch(nfa, budget);
    Pair pair = new Pair(search.closure(left), search.closure(right));
    int length = search.distance(pair, NEVER);
    if (length == NEVER) {
      return Optional.empty();
    }
    StringBuilder word = new StringBuilder();
    for (int rest = length - 1; rest >= 0; rest--) {
      int symbol = 0;
      while (symbol < nfa.symbols - 1 && search.distance(search.next(pair, symbol), rest) > rest) {
        symbol++;
      }
      pair = search.next(pair, symbol);
      word.append(alphabet.symbol(symbol));
    }
    return Optional.of(word.toString());
  }

  /** The length of the shortest word that tells the pair apart, if it is within the limit. */
  private int distance(Pair start, int limit) {
    List<Pair> relation = new ArrayList<>(List.of(start));
    int level = 0;
    for (int depth = 0; depth <= limit && level < relation.size(); depth++) {
      int nextLevel = relation.size();
      Set<Pair> successors = new LinkedHashSet<>();
      for (Pair pair : relation.subList(level, nextLevel)) {
        if (accepts(pair.left()) != accepts(pair.right())) {
          return depth;
        }
        for (int symbol = 0; symbol < nfa.symbols; symbol++) {
          successors.add(next(pair, symbol));
        }
      }
      relation.addAll(successors);
      for (int at = relation.size() - 1; at >= nextLevel; at--) {
        Pair pair = relation.remove(at);
        if (!saturated(pair.left(), relation).equals(saturated(pair.right(), relation))) {
          relation.add(at, pair);
        }
      }
      level = nextLevel;
    }
    return NEVER;
  }

  /** The largest set that the relation makes congruent to this one. */
  private BitSet saturated(BitSet states, List<Pair> relation) {
    BitSet outside = (BitSet) states.clone();
    outside.flip(0, nfa.size);
    for (boolean grew = true; grew; ) {
      budget.spend((long) setCost * (4 + relation.size()));
      grew = false;
      for (Pair pair : relation) {
        if (pair.left().intersects(outside) != pair.right().intersects(outside)) {
          outside.andNot(pair.left());
          outside.andNot(pair.right());
          grew = true;
        }
      }
    }
    outside.flip(0, nfa.size);
    return outside;
  }

  private boolean accepts(BitSet states) {
    return states.stream().anyMatch(nfa::isAccepting);
  }

  private Pair next(Pair pair, int symbol) {
    return new Pair(next(pair.left(), symbol), next(pair.right(), symbol));
  }

  private BitSet next(BitSet states, int symbol) {
    int[] members = states.stream().toArray();
    active.step(members, 0, members.length, symbol);
    return activeSet();
  }

  private BitSet closure(int[] states) {
    active.close(states);
    return activeSet();
  }

  private BitSet activeSet() {
    budget.spend(30 + 4L * setCost);
    BitSet states = new BitSet();
    for (int at = 0; at < active.size(); at++) {
      states.set(active.get(at));
    }
    return states;
  }
}
