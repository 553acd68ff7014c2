package dev.nerode.notation.jflap;

import dev.nerode.notation.Grammars;
import dev.nerode.notation.Reading;
import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes .jff files in the format of JFLAP 7.1. Long names of stack symbols, tape symbols and
 * nonterminals become single characters. What JFLAP cannot hold throws {@link UnreadableInput} with
 * the code {@code not-exportable}.
 */
public final class JflapWriter {
  private static final int MOST_TAPES = 5;

  private final Machine machine;
  private final FileText file;

  private JflapWriter(Reading reading) {
    machine = reading.machine();
    file = new FileText(reading);
  }

  public static String write(Machine machine) {
    return write(Reading.of(machine));
  }

  /** The machine, with its states where the layout puts them. */
  public static String write(Reading reading) {
    return new JflapWriter(reading).write();
  }

  /** Why JFLAP cannot hold that machine; empty if it can. */
  public static Optional<Text> refusal(Machine machine) {
    try {
      write(machine);
      return Optional.empty();
    } catch (UnreadableInput e) {
      return Optional.of(e.reason().message());
    }
  }

  private String write() {
    if (machine instanceof RegularExpression expression) {
      file.line(1, FileText.element("expression", ExpressionText.of(expression.tree())));
      return file.finish("re", "");
    }
    if (machine instanceof RegularLanguage finite) {
      return finite(finite.toNfa());
    }
    if (machine instanceof Pda pda) {
      return pushdown(pda);
    }
    if (machine instanceof TuringMachine turing) {
      return turing(turing);
    }
    if (machine instanceof Mealy mealy) {
      return transducer(mealy, List.of()).finish("mealy", "");
    }
    if (machine instanceof Moore moore) {
      return transducer(moore.toMealy(), moore.outputs())
          .finish("moore", moore.initialOutput() ? "" : "no-initial-output");
    }
    if (machine instanceof Grammar grammar) {
      return grammar(Grammars.unrestricted(grammar));
    }
    if (machine instanceof UnrestrictedGrammar grammar) {
      return grammar(grammar);
    }
    throw FileText.refusal("no-such-type");
  }

  private String finite(Nfa nfa) {
    List<String> names = new ArrayList<>(nfa.states());
    boolean several = nfa.starts().size() > 1;
    int start = several ? addStart(names) : nfa.starts().stream().findFirst().orElse(-1);
    file.states(names, start, nfa.accepting(), List.of());
    for (int first : several ? nfa.starts() : Set.<Integer>of()) {
      file.transition(start, first, FileText.element("read", ""));
    }
    for (Nfa.Edge edge : nfa.edges()) {
      // A lone bracket would begin a range.
      String read =
          edge.symbol() == Nfa.EMPTY
              ? ""
              : edge.symbol() == '[' ? "[[-[]" : String.valueOf(edge.symbol());
      file.transition(edge.from(), edge.to(), FileText.element("read", read));
    }
    return file.finish("fa", machine instanceof Nfa ? "nfa" : "");
  }

  private static int addStart(List<String> names) {
    names.add(StateNames.fresh("start", names));
    return names.size() - 1;
  }

  private FileText transducer(Mealy mealy, List<String> outputs) {
    file.states(mealy.states(), mealy.start(), Set.of(), outputs);
    for (Mealy.Edge edge : mealy.edges()) {
      file.transition(
          edge.from(),
          edge.to(),
          FileText.element("read", String.valueOf(edge.symbol())),
          FileText.element("transout", edge.output()));
    }
    return file;
  }

  /** JFLAP's stack starts as Z, so the bottom takes that name, or a first move removes it. */
  private String pushdown(Pda pda) {
    List<String> used = new ArrayList<>();
    pda.moves().forEach(move -> used.add(move.pop()));
    pda.moves().forEach(move -> used.addAll(move.push()));
    boolean bottomless = pda.bottom().isEmpty();
    Map<String, String> fixed = bottomless ? Map.of("", "") : Map.of("", "", pda.bottom(), "Z");
    Letters letters =
        new Letters(used, fixed, c -> c != ' ' && !Spelling.isEmptyWord(Character.toString(c)));
    List<String> names = new ArrayList<>(pda.states());
    List<Pda.Move> moves = new ArrayList<>(pda.moves());
    int start = bottomless && pda.start() >= 0 ? addStart(names) : pda.start();
    file.states(names, start, pda.accepting(), List.of());
    if (start != pda.start()) {
      pushdownMove(start, pda.start(), "", "Z", "");
    }
    moves.forEach(
        move ->
            pushdownMove(
                move.from(),
                move.to(),
                move.read(),
                letters.of(move.pop()),
                letters.of(move.push())));
    return file.finish(
        "pda", pda.by() == Pda.Acceptance.EMPTY_STACK ? "empty-stack" : "final-state");
  }

  private void pushdownMove(int from, int to, String read, String pop, String push) {
    file.transition(
        from,
        to,
        FileText.element("read", read),
        FileText.element("pop", pop),
        FileText.element("push", push));
  }

  private String turing(TuringMachine turing) {
    if (turing.tapes() > MOST_TAPES) {
      throw FileText.refusal("too-many-tapes", MOST_TAPES);
    }
    Map<String, String> fixed = new HashMap<>(Map.of(turing.blank(), ""));
    turing
        .alphabet()
        .asList()
        .forEach(symbol -> fixed.put(FileText.literal(symbol, "~!□"), String.valueOf(symbol)));
    List<String> used =
        turing.transitions().stream()
            .flatMap(transition -> transition.actions().stream())
            .flatMap(action -> Stream.of(action.read(), action.write()))
            .toList();
    Letters letters =
        new Letters(
            used,
            fixed,
            c -> "~!□}".indexOf(c) < 0 && !Spelling.isEmptyWord(Character.toString(c)));
    if (turing.tapes() > 1) {
      file.line(1, FileText.element("tapes", String.valueOf(turing.tapes())));
    }
    file.states(turing.states(), turing.start(), turing.accepting(), List.of());
    for (TuringMachine.Transition transition : turing.transitions()) {
      List<String> parts = new ArrayList<>();
      for (int tape = 1; tape <= turing.tapes(); tape++) {
        Action action = transition.actions().get(tape - 1);
        String which = turing.tapes() == 1 ? "" : " tape=\"" + tape + "\"";
        parts.add(FileText.element("read", which, letters.of(action.read())));
        parts.add(FileText.element("write", which, letters.of(action.write())));
        parts.add(FileText.element("move", which, action.move().name().substring(0, 1)));
      }
      file.transition(transition.from(), transition.to(), parts.toArray(String[]::new));
    }
    return file.finish("turing", turing.bounded() ? "lba" : "");
  }

  /** JFLAP starts from the first left side, so a rule of the start symbol goes first. */
  private String grammar(UnrestrictedGrammar grammar) {
    List<Symbol> start = List.of(grammar.start());
    List<UnrestrictedGrammar.Rule> rules = new ArrayList<>(grammar.rules());
    UnrestrictedGrammar.Rule first =
        rules.stream()
            .filter(rule -> rule.left().equals(start))
            .findFirst()
            .orElse(new UnrestrictedGrammar.Rule(start, start));
    rules.remove(first);
    rules.add(0, first);
    List<String> variables =
        rules.stream()
            .flatMap(rule -> Stream.concat(rule.left().stream(), rule.right().stream()))
            .filter(Symbol.Nonterminal.class::isInstance)
            .map(Symbol::name)
            .toList();
    Letters letters =
        new Letters(
            variables,
            Map.of(),
            c -> Character.isUpperCase(c) && !Spelling.isEmptyWord(Character.toString(c)));
    for (UnrestrictedGrammar.Rule rule : rules) {
      file.group(
          1,
          "production",
          "",
          List.of(
              FileText.element("left", side(rule.left(), letters)),
              FileText.element("right", side(rule.right(), letters))));
    }
    return file.finish("grammar", "");
  }

  private static String side(List<Symbol> symbols, Letters letters) {
    return symbols.stream()
        .map(
            symbol ->
                symbol instanceof Symbol.Terminal terminal
                    ? FileText.literal(
                        terminal.symbol(),
                        Character.isUpperCase(terminal.symbol()) ? terminal.name() : "")
                    : letters.of(symbol.name()))
        .collect(Collectors.joining());
  }
}
