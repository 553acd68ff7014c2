package dev.nerode.theory.regular.method;

import dev.nerode.theory.regular.Dfa;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The table of distinguishable pairs of a complete DFA (Huffman, 1954; Moore, 1956). Round k marks
 * the pairs that a word of k symbols tells apart. O(k·n³) for n states and k symbols.
 */
public final class PairTable {
  /** Two states, the later one first, as a row and a column of the table. */
  public record Pair(int row, int column) {
    public static Pair of(int one, int other) {
      return new Pair(Math.max(one, other), Math.min(one, other));
    }
  }

  private final Dfa dfa;
  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Pair, String> witnesses = new HashMap<>();

  public PairTable(Dfa dfa) {
    this.dfa = dfa;
    for (int row = 1; row < dfa.size(); row++) {
      for (int column = 0; column < row; column++) {
        pairs.add(new Pair(row, column));
      }
    }
    pairs.stream().filter(pair -> tellsApart(pair, "")).forEach(pair -> witnesses.put(pair, ""));
    for (Map<Pair, String> round = nextRound(); !round.isEmpty(); round = nextRound()) {
      witnesses.putAll(round);
    }
  }

  /** Row by row. */
  public List<Pair> pairs() {
    return List.copyOf(pairs);
  }

  /** The first of the shortest words that tell the two apart; empty if they are equivalent. */
  public Optional<String> witness(Pair pair) {
    return Optional.ofNullable(witnesses.get(pair));
  }

  /** The pairs that a round marks. */
  public List<Pair> markedIn(int round) {
    return pairs.stream()
        .filter(pair -> witness(pair).filter(word -> word.length() == round).isPresent())
        .toList();
  }

  /** Where each symbol takes the pair. The two states there may be the same. */
  public List<Pair> successors(Pair pair) {
    return IntStream.range(0, dfa.alphabet().size())
        .mapToObj(
            symbol -> Pair.of(dfa.target(pair.row(), symbol), dfa.target(pair.column(), symbol)))
        .toList();
  }

  public boolean tellsApart(Pair pair, String word) {
    return dfa.isAccepting(dfa.after(pair.row(), word))
        != dfa.isAccepting(dfa.after(pair.column(), word));
  }

  private Map<Pair, String> nextRound() {
    Map<Pair, String> marked = new HashMap<>();
    for (Pair pair : pairs) {
      List<Pair> successors = witnesses.containsKey(pair) ? List.of() : successors(pair);
      for (int symbol = 0; symbol < successors.size(); symbol++) {
        String rest = witnesses.get(successors.get(symbol));
        if (rest != null) {
          marked.putIfAbsent(pair, dfa.alphabet().symbol(symbol) + rest);
        }
      }
    }
    return marked;
  }
}
