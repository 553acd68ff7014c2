package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a DFA, a Mealy machine and a Moore machine have in common: at most one target for each state
 * and symbol, and a label on each state and transition that an observer can see.
 */
public final class StateTable {
  /** What the table says of one state and symbol. */
  public interface Cell<T> {
    T at(int state, int symbolIndex);
  }

  private static final String ACCEPTS = "1";

  private final Alphabet alphabet;
  private final List<String> states;
  private final int start;
  private final int[] targets;
  private final String[] stateLabels;
  private final String[] edgeLabels;

  /** A target may be {@link Dfa#NONE}. Where a machine shows nothing, the label is empty. */
  public StateTable(
      Alphabet alphabet,
      List<String> states,
      int start,
      Cell<Integer> target,
      IntFunction<String> stateLabel,
      Cell<String> edgeLabel) {
    this.alphabet = alphabet;
    this.states = List.copyOf(states);
    this.start = start;
    int symbols = alphabet.size();
    targets = new int[states.size() * symbols];
    stateLabels = new String[states.size()];
    edgeLabels = new String[targets.length];
    Arrays.setAll(targets, cell -> target.at(cell / symbols, cell % symbols));
    Arrays.setAll(stateLabels, stateLabel);
    Arrays.setAll(edgeLabels, cell -> edgeLabel.at(cell / symbols, cell % symbols));
  }

  /**
   * The DFA as it is. A missing transition counts here as unlike one into a dead state, so complete
   * the DFA before comparing its states.
   */
  public static StateTable of(Dfa dfa) {
    return new StateTable(
        dfa.alphabet(),
        dfa.states(),
        dfa.start(),
        dfa::target,
        state -> dfa.isAccepting(state) ? ACCEPTS : "",
        (state, symbol) -> "");
  }

  /** The DFA that this table stands for, if it came from one. */
  public Dfa toDfa() {
    BitSet accepting = new BitSet();
    IntStream.range(0, size())
        .filter(state -> stateLabels[state].equals(ACCEPTS))
        .forEach(accepting::set);
    return Dfa.of(alphabet, states, start, accepting, targets);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public List<String> states() {
    return states;
  }

  public int size() {
    return states.size();
  }

  public int start() {
    return start;
  }

  public int target(int state, int symbolIndex) {
    return targets[state * alphabet.size() + symbolIndex];
  }

  public String label(int state) {
    return stateLabels[state];
  }

  public String label(int state, int symbolIndex) {
    return edgeLabels[state * alphabet.size() + symbolIndex];
  }

  /** The states that no word leads to, in ascending order. */
  public List<Integer> unreachable() {
    BitSet reached = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (state != Dfa.NONE && !reached.get(state)) {
        reached.set(state);
        IntStream.range(0, alphabet.size()).forEach(symbol -> pending.push(target(state, symbol)));
      }
    }
    reached.flip(0, size());
    return reached.stream().boxed().toList();
  }

  /** The table without its unreachable states. The others keep their names and their order. */
  public StateTable connected() {
    Set<Integer> lost = new HashSet<>(unreachable());
    List<Integer> kept =
        IntStream.range(0, size()).filter(state -> !lost.contains(state)).boxed().toList();
    return keeping(
        kept,
        state -> Collections.binarySearch(kept, state),
        kept.stream().map(states::get).toList());
  }

  /**
   * The states grouped by what they show at once: their own label and their transitions' labels.
   */
  Partition byLabels() {
    int symbols = alphabet.size();
    List<String> edges = Arrays.asList(edgeLabels);
    return Partition.by(
        size(),
        state -> List.of(label(state), edges.subList(state * symbols, (state + 1) * symbols)));
  }

  /** The classes of states that no word tells apart. */
  public Partition equivalentStates(Budget budget) {
    budget.spend(30L * (size() + targets.length));
    int[] labels = byLabels().classOf().stream().mapToInt(Integer::intValue).toArray();
    int[] blocks = Hopcroft.blocks(labels, targets, alphabet.size(), budget);
    return Partition.by(size(), state -> blocks[state]);
  }

  /** One state for each class, which behaves as the class's least member does. */
  public StateTable quotient(Partition partition, List<String> names) {
    return keeping(
        partition.classes().stream().map(members -> members.get(0)).toList(),
        partition::classOf,
        names);
  }

  /** The connected table with its equivalent states merged, and named q0, q1, …. */
  public StateTable minimized(Budget budget) {
    StateTable connected = connected();
    Partition classes = connected.equivalentStates(budget);
    return connected.quotient(classes, StateNames.numbered("q", classes.size()));
  }

  private StateTable keeping(
      List<Integer> kept, IntFunction<Integer> numberOf, List<String> names) {
    return new StateTable(
        alphabet,
        names,
        numberOf.apply(start),
        (state, symbol) -> {
          int target = target(kept.get(state), symbol);
          return target == Dfa.NONE ? Dfa.NONE : numberOf.apply(target);
        },
        state -> label(kept.get(state)),
        (state, symbol) -> label(kept.get(state), symbol));
  }
}
