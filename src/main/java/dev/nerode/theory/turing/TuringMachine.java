package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A Turing machine with one or more tapes, endless both ways, deterministic or not. The input is on
 * the first tape. It accepts on entering an accepting state and rejects where no transition
 * applies.
 *
 * @param bounded whether it is a linear bounded automaton, which starts on the {@code <} of the
 *     tape {@code <word>}
 */
public record TuringMachine(
    Alphabet alphabet,
    List<String> states,
    int start,
    Set<Integer> accepting,
    String blank,
    int tapes,
    boolean bounded,
    List<Transition> transitions)
    implements StateMachine {
  public static final String LEFT_MARKER = "<";
  public static final String RIGHT_MARKER = ">";

  /** Where a head goes. */
  public enum Move {
    LEFT,
    RIGHT,
    STAY
  }

  /** What a transition does on one tape. */
  public record Action(String read, String write, Move move) {}

  /** One transition, with an action for each tape. */
  public record Transition(int from, int to, List<Action> actions) {
    public Transition {
      actions = List.copyOf(actions);
    }
  }

  public TuringMachine {
    states = List.copyOf(states);
    accepting = StateNames.sorted(accepting);
    transitions = List.copyOf(new LinkedHashSet<>(transitions));
  }

  @Override
  public Outcome run(String word, Budget budget) {
    throw new UnsupportedOperationException("PENDING turing");
  }
}
