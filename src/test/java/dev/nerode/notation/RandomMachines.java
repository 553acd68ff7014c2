package dev.nerode.notation;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Small machines of every type, with the names and symbols that are hardest to write down. */
public final class RandomMachines {
  private static final List<String> NAMES =
      List.of(
          "q0", "q1", "q_1", "q₂", "p", "y", "f", "g", "a", "0", "1", "Q", "S", "R", "L", "δ",
          "start", "accept", "state", "Input", "{q0,q1}", "{q1,q0}", "{q0}", "∅", "{}", "ε",
          "(p,q)", "[1]", "a b", "*", "->", "-", "#", "|", "\"", "\\", "q0.1", "<b>", "é");
  private static final String SYMBOLS =
      "abc01abc01xyAZLRSUelps #$&|,;:.'\"\\/*+-=_<>()[]{}^~!?ελ∅Σβ→";
  private static final List<String> WORK =
      List.of(
          "A", "B", "Z", "Z0", "X'", "a", "0", "1", "$", "#", "AB", "top", "L", "R", "S", "_", "(",
          ")", ",", "|", "ε", "[p,A,q]", "a b");

  private final SeededRandom random;
  private final Alphabet alphabet;
  private final List<String> states;

  private RandomMachines(long seed) {
    random = new SeededRandom(seed);
    alphabet =
        Alphabet.of(
            String.join(
                "",
                several(
                    1, 3, () -> String.valueOf(SYMBOLS.charAt(random.below(SYMBOLS.length()))))));
    states = random.shuffled(NAMES).subList(0, random.between(1, 4));
  }

  public static Machine of(MachineType type, long seed) {
    RandomMachines maker = new RandomMachines(seed);
    return switch (type) {
      case DFA -> maker.dfa();
      case NFA -> maker.nfa();
      case REGEX -> new RegularExpression(maker.alphabet, maker.regex(3));
      case GRAMMAR -> maker.grammar();
      case PDA -> maker.pda();
      case TM, LBA -> maker.turing(type == MachineType.LBA);
      case MEALY -> maker.mealy();
      case MOORE -> maker.moore();
    };
  }

  private Dfa dfa() {
    return new Nfa(
            alphabet,
            states,
            Set.of(state()),
            accepting(),
            someCells((from, symbol) -> new Nfa.Edge(from, symbol, state())))
        .asDfa()
        .orElseThrow();
  }

  private Nfa nfa() {
    return new Nfa(
        alphabet,
        states,
        Set.copyOf(several(1, 2, this::state)),
        accepting(),
        several(
            0, 6, () -> new Nfa.Edge(state(), random.percent(20) ? Nfa.EMPTY : symbol(), state())));
  }

  private Mealy mealy() {
    return new Mealy(
        alphabet,
        states,
        state(),
        someCells((from, symbol) -> new Mealy.Edge(from, symbol, state(), workOrNone())));
  }

  private Moore moore() {
    return new Moore(
        alphabet,
        states,
        state(),
        several(states.size(), states.size(), this::workOrNone),
        random.percent(50),
        someCells((from, symbol) -> new Moore.Edge(from, symbol, state())));
  }

  private Pda pda() {
    return new Pda(
        alphabet,
        states,
        state(),
        accepting(),
        workOrNone(),
        random.pick(List.of(Pda.Acceptance.values())),
        several(
            0,
            6,
            () ->
                new Pda.Move(
                    state(),
                    random.percent(30) ? "" : String.valueOf(symbol()),
                    workOrNone(),
                    state(),
                    several(0, 3, () -> random.pick(WORK)))));
  }

  private TuringMachine turing(boolean bounded) {
    String blank =
        random.pick(Stream.of("_", "B", "□", "#").filter(sign -> !alphabet.spells(sign)).toList());
    int tapes = bounded ? 1 : random.between(1, 2);
    Supplier<String> cell =
        () ->
            random.pick(
                List.of(
                    blank, String.valueOf(symbol()), String.valueOf(symbol()), random.pick(WORK)));
    Supplier<TuringMachine.Action> action =
        () ->
            new TuringMachine.Action(
                cell.get(), cell.get(), random.pick(List.of(TuringMachine.Move.values())));
    return new TuringMachine(
        alphabet,
        states,
        state(),
        accepting(),
        blank,
        tapes,
        bounded,
        several(
            0,
            6,
            () -> new TuringMachine.Transition(state(), state(), several(tapes, tapes, action))));
  }

  private Machine grammar() {
    List<Nonterminal> variables =
        several(1, 3, () -> new Nonterminal(random.pick(random.percent(50) ? WORK : NAMES)));
    Supplier<Symbol> any =
        () -> random.percent(50) ? random.pick(variables) : new Symbol.Terminal(symbol());
    boolean contextFree = random.percent(70);
    return Grammars.narrowest(
        new UnrestrictedGrammar(
            alphabet,
            variables.get(0),
            several(
                0,
                5,
                () -> {
                  List<Symbol> left = new ArrayList<>(several(0, contextFree ? 0 : 1, any));
                  left.add(random.below(left.size() + 1), random.pick(variables));
                  return new UnrestrictedGrammar.Rule(left, several(0, 3, any));
                })));
  }

  private Regex regex(int depth) {
    return switch (random.below(depth == 0 ? 5 : 13)) {
      case 0 -> random.percent(70) ? new Regex.EmptyWord() : new Regex.Nothing();
      case 1, 2, 3, 4 -> new Regex.Literal(symbol());
      case 5, 6 -> new Regex.Star(regex(depth - 1));
      case 7 -> new Regex.Plus(regex(depth - 1));
      case 8, 9 -> RegexParser.union(several(2, 3, () -> regex(depth - 1)));
      default -> RegexParser.concat(several(2, 3, () -> regex(depth - 1)));
    };
  }

  private <T> List<T> someCells(BiFunction<Integer, Character, T> edge) {
    List<T> edges = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      for (char symbol : alphabet.asList()) {
        if (random.percent(80)) {
          edges.add(edge.apply(from, symbol));
        }
      }
    }
    return edges;
  }

  private <T> List<T> several(int least, int most, Supplier<T> item) {
    return Stream.generate(item).limit(random.between(least, most)).toList();
  }

  private Set<Integer> accepting() {
    return Set.copyOf(several(0, 2, this::state));
  }

  private int state() {
    return random.below(states.size());
  }

  private char symbol() {
    return random.pick(alphabet.asList());
  }

  private String workOrNone() {
    return random.percent(20) ? "" : random.pick(WORK);
  }
}
