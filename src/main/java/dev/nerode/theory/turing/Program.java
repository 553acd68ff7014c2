package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A machine's transitions as tables of numbers. Symbol 0 is the blank. */
final class Program {
  /** One transition, with a symbol read, a symbol written and a shift for each tape. */
  static final class Rule {
    final Transition source;
    final int to;
    final char[] read;
    final char[] write;
    final int[] shift;

    private Rule(Transition source, int tapes) {
      this.source = source;
      to = source.to();
      read = new char[tapes];
      write = new char[tapes];
      shift = new int[tapes];
    }
  }

  /** In {@link #table}: the fast loop must stop here and look closer. */
  static final long STOP = -1;

  /** In {@link #table}: the transition keeps its state and symbol, and moves on. */
  static final long SWEEP = 1L << 18;

  private static final Rule[] NO_RULES = {};

  /** The machine as it was before any edit of its transitions. */
  final TuringMachine machine;

  final List<String> symbols;

  /** The symbol that stands at both ends of a tape's array, which no transition reads. */
  final char edge;

  /** The symbol that stands for input which is not yet chosen. No transition reads it. */
  final char unchosen;

  final int width;

  /**
   * For one tape, at {@code state * width + symbol}: the next state's row in the high half, then
   * the sweep flag, the shift plus one in two bits, and the symbol to write in the low sixteen.
   */
  final long[] table;

  private final Acceptance acceptance;
  private final BitSet accepting;
  private final Map<String, Character> numbers;
  private final Rule[][] rules;

  /** The number of each input symbol at its character code, and 0 for other characters. */
  private final char[] inputSymbols;

  Program(TuringMachine machine, Acceptance acceptance, Budget budget) {
    this.machine = machine;
    this.acceptance = acceptance;
    accepting = new BitSet();
    machine.accepting().forEach(accepting::set);
    budget.spend(40L * machine.transitions().size() * machine.tapes());
    symbols = machine.tapeSymbols();
    numbers = new HashMap<>();
    for (String symbol : symbols) {
      numbers.put(symbol, (char) numbers.size());
    }
    edge = (char) symbols.size();
    unchosen = (char) (edge + 1);
    width = symbols.size() + 2;
    budget.spend(12L * width * machine.states().size());
    inputSymbols = new char[machine.alphabet().symbols().chars().max().orElse(0) + 1];
    budget.spend(inputSymbols.length);
    for (char symbol : machine.alphabet().asList()) {
      inputSymbols[symbol] = numberOf(String.valueOf(symbol));
    }
    rules = new Rule[width * machine.states().size()][];
    Arrays.fill(rules, NO_RULES);
    for (Transition transition : machine.transitions()) {
      budget.spend(rules[add(transition)].length);
    }
    table = new long[machine.tapes() == 1 ? rules.length : 0];
    Arrays.setAll(table, this::entry);
  }

  /** A copy with some transitions exchanged. The new ones use only the old states and symbols. */
  Program(Program old, List<Transition> removed, List<Transition> added, Budget budget) {
    budget.spend(200 + 4L * old.rules.length);
    machine = old.machine;
    acceptance = old.acceptance;
    accepting = old.accepting;
    symbols = old.symbols;
    numbers = old.numbers;
    edge = old.edge;
    unchosen = old.unchosen;
    width = old.width;
    inputSymbols = old.inputSymbols;
    rules = old.rules.clone();
    table = old.table.clone();
    removed.forEach(transition -> refresh(remove(transition)));
    added.forEach(transition -> refresh(add(transition)));
  }

  boolean isInput(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (word.charAt(at) >= inputSymbols.length || inputSymbols[word.charAt(at)] == 0) {
        return false;
      }
    }
    return true;
  }

  /** The transitions that may apply, going by the first tape alone. */
  Rule[] candidates(int state, char firstSymbol) {
    return rules[state * width + firstSymbol];
  }

  /** Whether a run that can go no further in this state has accepted. */
  boolean accepts(int state) {
    return accepting.get(state);
  }

  boolean acceptsAtOnce(int state) {
    return acceptance == Acceptance.ON_ENTRY && accepts(state);
  }

  /** Whether a branch that can go no further has only stopped for want of input. */
  boolean waits(Snapshot halted) {
    return halted.tapes[0].read() == unchosen && !acceptsAtOnce(halted.state);
  }

  /**
   * The configuration in which a run on that word starts. The alphabet must spell the word. If it
   * is not the whole input, {@link #unchosen} follows it.
   */
  Snapshot start(String word, boolean whole) {
    int marker = machine.bounded() ? 1 : 0;
    char[] input = new char[marker + word.length() + 1];
    for (int at = 0; at < word.length(); at++) {
      input[marker + at] = inputSymbols[word.charAt(at)];
    }
    if (machine.bounded()) {
      input[0] = numberOf(TuringMachine.LEFT_MARKER);
      input[input.length - 1] = numberOf(TuringMachine.RIGHT_MARKER);
    }
    if (!whole) {
      input[input.length - 1] = unchosen;
    }
    Tape[] tapes = new Tape[machine.tapes()];
    Arrays.setAll(tapes, index -> new Tape(index == 0 ? input : new char[0], edge));
    return new Snapshot(machine.start(), tapes, 0);
  }

  /** Gives the cell of {@link #rules} that the transition belongs to. */
  private int add(Transition transition) {
    Rule rule = compile(transition);
    int cell = transition.from() * width + rule.read[0];
    if (machine.mayTake(transition) && !acceptsAtOnce(transition.from())) {
      rules[cell] = Arrays.copyOf(rules[cell], rules[cell].length + 1);
      rules[cell][rules[cell].length - 1] = rule;
    }
    return cell;
  }

  private int remove(Transition transition) {
    int cell = transition.from() * width + numberOf(transition.actions().get(0).read());
    rules[cell] =
        Arrays.stream(rules[cell])
            .filter(rule -> !rule.source.equals(transition))
            .toArray(Rule[]::new);
    return cell;
  }

  private void refresh(int cell) {
    if (cell < table.length) {
      table[cell] = entry(cell);
    }
  }

  private char numberOf(String symbol) {
    return Objects.requireNonNull(numbers.get(symbol));
  }

  private long entry(int cell) {
    if (rules[cell].length != 1) {
      return STOP;
    }
    Rule rule = rules[cell][0];
    boolean sweeps = rule.to * width + rule.write[0] == cell && rule.shift[0] != 0;
    return (((long) rule.to * width) << 32)
        | (sweeps ? SWEEP : 0)
        | ((long) (rule.shift[0] + 1) << 16)
        | rule.write[0];
  }

  private Rule compile(Transition transition) {
    int tapes = transition.actions().size();
    Rule rule = new Rule(transition, tapes);
    for (int tape = 0; tape < tapes; tape++) {
      Action action = transition.actions().get(tape);
      rule.read[tape] = numberOf(action.read());
      rule.write[tape] = numberOf(action.write());
      rule.shift[tape] = action.move().shift();
    }
    return rule;
  }
}
