package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A machine with states, spelled out piece by piece and quoted where need be. Lines and tables are
 * both put together from it.
 */
final class MachineText {
  /**
   * One transition.
   *
   * @param reads what it reads, such as {@code a} or {@code a, Z}
   * @param effect what follows the target, such as {@code , X, R} or {@code / 0}
   */
  record Arc(int from, String reads, int to, String effect) {}

  private static final Pattern SET = Pattern.compile("\\{[\\p{L}\\p{N}_',{}∅]*+(?<=})");

  final StateMachine machine;
  final List<String> names;
  final List<Arc> arcs = new ArrayList<>();
  final Set<Integer> starts;
  final Set<Integer> accepting;

  /** Header lines that only this kind of machine has. */
  final List<String> settings = new ArrayList<>();

  /** A Moore machine's output for each state; empty for other machines. */
  final List<String> outputs = new ArrayList<>();

  private final Voice voice;

  MachineText(StateMachine machine, Voice voice, boolean quadruples) {
    this.machine = machine;
    this.voice = voice;
    this.names = spelled(machine);
    this.starts = new TreeSet<>(Wired.of(machine).startStates());
    this.accepting = Wired.of(machine).acceptingStates();
    if (machine instanceof RegularLanguage finite) {
      finite(finite.toNfa());
    } else if (machine instanceof Pda pda) {
      pushdown(pda);
    } else if (machine instanceof TuringMachine turing) {
      turing(turing, quadruples);
    } else if (machine instanceof Mealy mealy) {
      mealy
          .edges()
          .forEach(
              edge ->
                  arcs.add(
                      new Arc(
                          edge.from(),
                          Quoting.symbol(edge.symbol()),
                          edge.to(),
                          " / " + word(edge.output()))));
    } else if (machine instanceof Moore moore) {
      moore(moore);
    } else {
      throw new IllegalArgumentException("no notation for " + machine.getClass().getSimpleName());
    }
    starts.removeIf(state -> state < 0 || state >= names.size());
  }

  /** Names such as {@code {p,q}} and {@code ∅} go unquoted where they cannot be taken for sets. */
  private static List<String> spelled(StateMachine machine) {
    Map<String, Long> uses =
        machine.states().stream()
            .collect(Collectors.groupingBy(Spelling::stateName, Collectors.counting()));
    boolean finite = machine instanceof RegularLanguage || machine instanceof Moore;
    return machine.states().stream()
        .map(
            name -> {
              boolean set =
                  name.equals("∅")
                      || (SET.matcher(name).matches()
                          && Snippet.of(name, 0).isGroup('{')
                          && Spelling.tidyName(name).equals(name));
              boolean bare = Quoting.isPlainName(name) || (set && finite && uses.size() > 1);
              return bare && uses.getOrDefault(Spelling.stateName(name), 0L) == 1
                  ? name
                  : Quoting.quote(name);
            })
        .toList();
  }

  private void finite(Nfa nfa) {
    for (Nfa.Edge edge : nfa.edges()) {
      arcs.add(
          new Arc(
              edge.from(),
              word(edge.symbol() == Nfa.EMPTY ? "" : String.valueOf(edge.symbol())),
              edge.to(),
              ""));
    }
  }

  private void moore(Moore moore) {
    moore.outputs().forEach(output -> outputs.add(word(output)));
    if (moore.initialOutput()) {
      settings.add("initial-output: true");
    }
    moore
        .edges()
        .forEach(
            edge -> arcs.add(new Arc(edge.from(), Quoting.symbol(edge.symbol()), edge.to(), "")));
  }

  private void pushdown(Pda pda) {
    settings.add("stack: " + word(pda.bottom()));
    settings.add("by: " + (pda.by() == Pda.Acceptance.EMPTY_STACK ? "empty-stack" : "final-state"));
    Set<String> popped = new HashSet<>(List.of(pda.bottom()));
    pda.moves().forEach(move -> popped.add(move.pop()));
    for (Pda.Move move : pda.moves()) {
      String push =
          move.push().isEmpty()
              ? word("")
              : move.push().stream()
                  .map(symbol -> stackSymbol(symbol, popped))
                  .collect(Collectors.joining(" "));
      arcs.add(
          new Arc(
              move.from(),
              word(move.read()) + ", " + stackSymbol(move.pop(), popped),
              move.to(),
              ", " + push));
    }
  }

  /** A long symbol is quoted where it could be taken for several. */
  private String stackSymbol(String symbol, Set<String> popped) {
    boolean compound =
        !PdaReader.SIMPLE.matcher(symbol).matches()
            && PdaReader.SIMPLE
                .matcher(symbol)
                .results()
                .allMatch(part -> popped.contains(part.group()));
    return (symbol.length() > 1 || symbol.equals("#")) && (compound || !popped.contains(symbol))
        ? Quoting.quote(symbol)
        : word(symbol);
  }

  private void turing(TuringMachine turing, boolean quadruples) {
    UnaryOperator<String> cell =
        symbol ->
            symbol.equals(turing.blank()) && Spelling.isBlank(symbol)
                ? symbol
                : quadruples
                        && (Vocabulary.move(Snippet.of(symbol, 0)).isPresent()
                            || symbol.length() > 1)
                    ? Quoting.quote(symbol)
                    : Quoting.symbol(symbol);
    settings.add("blank: " + cell.apply(turing.blank()));
    if (turing.tapes() > 1) {
      settings.add("tapes: " + turing.tapes());
    }
    for (TuringMachine.Transition transition : turing.transitions()) {
      List<Action> actions = transition.actions();
      String writes = joined(actions, action -> cell.apply(action.write()));
      String moves = joined(actions, action -> action.move().name().substring(0, 1));
      String effect = writes + ", " + moves;
      if (quadruples && actions.size() == 1) {
        Action only = actions.get(0);
        effect =
            only.move() == TuringMachine.Move.STAY
                ? writes
                : only.write().equals(only.read()) && !turing.alphabet().spells(moves)
                    ? moves
                    : effect;
      }
      arcs.add(
          new Arc(
              transition.from(),
              joined(actions, action -> cell.apply(action.read())),
              transition.to(),
              ", " + effect));
    }
  }

  private static String joined(List<Action> actions, Function<Action, String> part) {
    return actions.stream().map(part).collect(Collectors.joining(" "));
  }

  private String word(String word) {
    return word.isEmpty() ? emptyWord(machine.alphabet(), voice) : Quoting.symbol(word);
  }

  /** The course's sign for the empty word, unless that is a symbol of the alphabet. */
  static String emptyWord(Alphabet alphabet, Voice voice) {
    return alphabet.spells(voice.emptyWord()) ? "\"\"" : voice.emptyWord();
  }

  /** The {@code type:} and {@code alphabet:} lines. */
  static List<String> opening(Machine machine) {
    String symbols =
        machine.alphabet().asList().stream()
            .map(symbol -> " " + Quoting.symbol(symbol))
            .collect(Collectors.joining());
    return List.of(
        "type: " + MachineType.of(machine).orElseThrow().keyword(), "alphabet:" + symbols);
  }
}
