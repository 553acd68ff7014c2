package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.internal.Wired;
import io.quarkus.arc.Arc;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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
    implements Wired {
  public static final String LEFT_MARKER = "<";
  public static final String RIGHT_MARKER = ">";

  /** Where a head goes. */
  public enum Move {
    LEFT(-1),
    RIGHT(1),
    STAY(0);

    private final int shift;

    Move(int shift) {
      this.shift = shift;
    }

    public int shift() {
      return shift;
    }
  }

  /** What a transition does on one tape. */
  public record Action(String read, String write, Move move) {
    /** A quadruple does only one of the two. */
    public boolean writesAndMoves() {
      return !write.equals(read) && move != Move.STAY;
    }

    /** Whether it overwrites or passes a marker, which a linear bounded automaton may not. */
    boolean breaksMarker() {
      return (read.equals(LEFT_MARKER) && (!write.equals(read) || move == Move.LEFT))
          || (read.equals(RIGHT_MARKER) && (!write.equals(read) || move == Move.RIGHT));
    }
  }

  /** One transition, with an action for each tape. */
  public record Transition(int from, int to, List<Action> actions) implements Arc {
    public Transition {
      actions = List.copyOf(actions);
    }

    @Override
    public List<?> label() {
      return actions;
    }

    public List<String> reads() {
      return actions.stream().map(Action::read).toList();
    }
  }

  public TuringMachine {
    states = List.copyOf(states);
    accepting = StateNames.sorted(accepting);
    transitions = List.copyOf(new LinkedHashSet<>(transitions));
  }

  /** False for a transition that would take a linear bounded automaton out of its bounds. */
  public boolean mayTake(Transition transition) {
    return !bounded || !transition.actions().get(0).breaksMarker();
  }

  /** The blank, the input symbols, the markers if it has them, and then all that it uses. */
  public List<String> tapeSymbols() {
    Set<String> symbols = new LinkedHashSet<>(List.of(blank));
    alphabet.asList().forEach(symbol -> symbols.add(symbol.toString()));
    symbols.addAll(bounded ? List.of(LEFT_MARKER, RIGHT_MARKER) : List.of());
    for (Transition transition : transitions) {
      transition
          .actions()
          .forEach(action -> symbols.addAll(List.of(action.read(), action.write())));
    }
    return List.copyOf(symbols);
  }

  /** The first transition that applies where an earlier one does; empty if it is deterministic. */
  public Optional<Transition> firstChoice() {
    Set<List<Object>> seen = new HashSet<>();
    return transitions.stream().filter(t -> !seen.add(List.of(t.from(), t.reads()))).findFirst();
  }

  public TuringMachine withTransitions(List<Transition> others) {
    return new TuringMachine(alphabet, states, start, accepting, blank, tapes, bounded, others);
  }

  public TuringMachine withStates(List<String> names) {
    return new TuringMachine(alphabet, names, start, accepting, blank, tapes, bounded, transitions);
  }

  public TuringMachine withAccepting(Set<Integer> others) {
    return new TuringMachine(alphabet, states, start, others, blank, tapes, bounded, transitions);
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
    return transitions;
  }

  /**
   * Never throws: a run that the budget ends is cut off. For many words, keep a {@link Simulator}.
   */
  @Override
  public Outcome run(String word, Budget budget) {
    return budget
        .attempt(budget.left(), all -> new Simulator(this, Acceptance.ON_ENTRY, all).run(word, all))
        .map(Execution::outcome)
        .orElse(Outcome.CUT_OFF);
  }
}
