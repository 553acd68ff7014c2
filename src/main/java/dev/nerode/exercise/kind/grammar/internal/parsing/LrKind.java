package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LrAutomaton;
import java.util.List;
import java.util.Set;

/** Give the LR(1) item sets, the action table, and a bottom-up parse. */
public final class LrKind {

  private static final int MOST_STATES = 60;
  private static final long MOST_WORK = 5_000_000;

  private LrKind() {}

  public static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("nonterminals", "states", "conflicts", "length", "member");
    Fields.Range sizes = draw.range("nonterminals", 1, 5, 2, 2, 3);
    Fields.Range states = draw.range("states", 4, 30, "7..8", "9..11", "12..14");
    ParserDraw parser = new ParserDraw(exercise, draw, asked(exercise).contains(ParserPart.PARSE));
    return parser.variant(
        draw.range("length", 1, 12, "3..4", "4..6", "5..7"),
        () -> parser.grammar(sizes.pick(draw.random()), draw.level().choose(2, 3, 3)),
        (grammar, conflicts) -> isWorthWorking(exercise, grammar, states, conflicts, draw.budget()),
        (grammar, word) -> true);
  }

  public static Task read(Fields exercise) {
    Grammar grammar = prepared(exercise, GivenGrammars.forParser(exercise));
    if (!LrAutomaton.isAugmented(grammar)) {
      throw exercise.fault("augment", Text.of("lr.must-augment"));
    }
    LrAutomaton automaton =
        exercise
            .work(MOST_WORK)
            .attempt(Long.MAX_VALUE, budget -> new LrAutomaton(grammar, budget))
            .filter(built -> !exercise.exceeds(built.states().size(), MOST_STATES))
            .orElseThrow(() -> exercise.fault("given", Text.of("lr.too-many-states", MOST_STATES)));
    RuleReader rules =
        new RuleReader(grammar, new SymbolReader(grammar), exercise.flag("augment", true) ? 0 : 1);
    return new LrTask(exercise, asked(exercise), automaton, rules);
  }

  private static Grammar prepared(Fields exercise, Grammar grammar) {
    return exercise.flag("augment", true) ? LrAutomaton.augmented(grammar) : grammar;
  }

  private static Set<ParserPart> asked(Fields exercise) {
    return ParserPart.asked(
        exercise, List.of(ParserPart.ITEMS, ParserPart.TABLE, ParserPart.PARSE));
  }

  /** Of the wished-for size, and with some lookahead other than the end of the input. */
  private static boolean isWorthWorking(
      Fields exercise, Grammar drawn, Fields.Range states, boolean conflicts, Budget budget) {
    Grammar grammar = prepared(exercise, drawn);
    if (!LrAutomaton.isAugmented(grammar)
        || grammar.size() - grammar.rules().size() >= states.most()) {
      return false;
    }
    LrAutomaton automaton = new LrAutomaton(grammar, budget);
    if (!states.contains(automaton.states().size())) {
      return false;
    }
    int found = automaton.conflicts().size();
    return (conflicts ? found == 1 || found == 2 : found == 0)
        && automaton.states().stream()
            .flatMap(Set::stream)
            .anyMatch(item -> !item.lookahead().equals(FirstFollow.END));
  }
}
