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
import java.util.function.Function;

/** A machine's transitions as tables of numbers. Symbol 0 is the blank. */
final class Program {
  /** One transition, with a symbol read, a symbol written and a shift for each tape. */
  static final class Rule {
    final int to;
    final char[] read;
    final char[] write;
    final int[] shift;

    private Rule(int to, int tapes) {
      this.to = to;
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

  final TuringMachine machine;
  final List<String> symbols;

  /** The symbol that stands at both ends of a tape's array, which no transition reads. */
  final char edge;

  final int width;

  /**
   * For one tape, at {@code state * width + symbol}: the next state's row in the high half, then
   * the sweep flag, the shift plus one in two bits, and the symbol to write in the low sixteen.
   */
  final long[] table;

  private final Acceptance acceptance;
  private final BitSet accepting = new BitSet();
  private final Rule[][] rules;
  private final char[] inputSymbols;

  Program(TuringMachine machine, Acceptance acceptance, Budget budget) {
    this.machine = machine;
    this.acceptance = acceptance;
    machine.accepting().forEach(accepting::set);
    budget.spend(40L * machine.transitions().size() * machine.tapes());
    symbols = machine.tapeSymbols();
    Map<String, Character> numbers = new HashMap<>();
    symbols.forEach(symbol -> numbers.put(symbol, (char) numbers.size()));
    edge = (char) symbols.size();
    width = symbols.size() + 1;
    budget.spend(12L * width * machine.states().size());
    inputSymbols = new char[machine.alphabet().size()];
    for (int index = 0; index < inputSymbols.length; index++) {
      inputSymbols[index] =
          (char) symbols.indexOf(String.valueOf(machine.alphabet().symbol(index)));
    }
    rules = new Rule[width * machine.states().size()][];
    Arrays.fill(rules, NO_RULES);
    for (Transition transition : machine.transitions()) {
      if (machine.mayTake(transition) && !acceptsAtOnce(transition.from())) {
        Rule rule = compile(transition, symbol -> Objects.requireNonNull(numbers.get(symbol)));
        int cell = transition.from() * width + rule.read[0];
        budget.spend(rules[cell].length);
        rules[cell] = Arrays.copyOf(rules[cell], rules[cell].length + 1);
        rules[cell][rules[cell].length - 1] = rule;
      }
    }
    table = new long[machine.tapes() == 1 ? rules.length : 0];
    Arrays.setAll(table, this::entry);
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

  char inputSymbol(int alphabetIndex) {
    return inputSymbols[alphabetIndex];
  }

  /** The configuration in which a run on that word starts. The alphabet must spell the word. */
  Snapshot start(String word) {
    int marker = machine.bounded() ? 1 : 0;
    char[] input = new char[word.length() + 2 * marker];
    for (int at = 0; at < word.length(); at++) {
      input[marker + at] = inputSymbols[machine.alphabet().indexOf(word.charAt(at))];
    }
    if (machine.bounded()) {
      input[0] = (char) symbols.indexOf(TuringMachine.LEFT_MARKER);
      input[input.length - 1] = (char) symbols.indexOf(TuringMachine.RIGHT_MARKER);
    }
    Tape[] tapes = new Tape[machine.tapes()];
    Arrays.setAll(tapes, index -> new Tape(index == 0 ? input : new char[0], edge));
    return new Snapshot(machine.start(), tapes, 0);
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

  private static Rule compile(Transition transition, Function<String, Character> numberOf) {
    int tapes = transition.actions().size();
    Rule rule = new Rule(transition.to(), tapes);
    for (int tape = 0; tape < tapes; tape++) {
      Action action = transition.actions().get(tape);
      rule.read[tape] = numberOf.apply(action.read());
      rule.write[tape] = numberOf.apply(action.write());
      rule.shift[tape] = action.move().shift();
    }
    return rule;
  }
}
