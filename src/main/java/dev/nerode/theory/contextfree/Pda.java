package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.internal.Wired;
import io.quarkus.arc.Arc;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A pushdown automaton.
 *
 * @param bottom the first stack symbol, or "" if the stack starts empty
 */
public record Pda(
    Alphabet alphabet,
    List<String> states,
    int start,
    Set<Integer> accepting,
    String bottom,
    Acceptance by,
    List<Move> moves)
    implements Wired {
  /** What must hold once the input is read. */
  public enum Acceptance {
    FINAL_STATE,
    EMPTY_STACK
  }

  /**
   * One transition.
   *
   * @param read one input symbol, or "" to read none
   * @param pop one stack symbol, or "" to pop none
   * @param push stack symbols, of which the first ends on top
   */
  public record Move(int from, String read, String pop, int to, List<String> push) implements Arc {
    public Move {
      push = List.copyOf(push);
    }

    @Override
    public List<?> label() {
      return List.of(read, pop, push);
    }
  }

  public Pda {
    states = List.copyOf(states);
    accepting = StateNames.sorted(accepting);
    moves = List.copyOf(new LinkedHashSet<>(moves));
  }

  public Pda acceptingBy(Acceptance acceptance) {
    return new Pda(alphabet, states, start, accepting, bottom, acceptance, moves);
  }

  public Pda withMoves(List<Move> others) {
    return new Pda(alphabet, states, start, accepting, bottom, by, others);
  }

  /** Every stack symbol, in order of first appearance, from the bottom one on. */
  public List<String> stackSymbols() {
    Set<String> seen = new LinkedHashSet<>(List.of(bottom));
    for (Move move : moves) {
      seen.add(move.pop());
      seen.addAll(move.push());
    }
    seen.remove("");
    return List.copyOf(seen);
  }

  @Override
  public Set<Integer> startStates() {
    return Set.of(start);
  }

  @Override
  public Set<Integer> acceptingStates() {
    return accepting;
  }

  @Override
  public List<? extends Arc> arcs() {
    return moves;
  }

  /** Exact, whatever loops of λ-moves there are. For many words, keep a {@link Recognizer}. */
  @Override
  public Outcome run(String word, Budget budget) {
    return Outcome.of(Recognizer.of(this, budget).accepts(word, budget));
  }
}
