package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.Parser.Moment;
import dev.nerode.theory.parsing.Parser.Step;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of LR(1) analysis that an exercise asks for. */
final class LrTask extends ParserTask {
  private final LrAutomaton automaton;
  private final RuleReader rules;
  private final LrSteps steps;

  LrTask(Fields exercise, Set<ParserPart> asked, LrAutomaton automaton, RuleReader rules) {
    super(exercise, "lr", asked, automaton, automaton.grammar(), automaton.conflicts().isEmpty());
    this.automaton = automaton;
    this.rules = rules;
    this.steps = new LrSteps(automaton, rules);
  }

  @Override
  public List<Block> given() {
    List<Block> given = new ArrayList<>();
    given.add(
        GrammarText.numbered(UnrestrictedGrammar.of(automaton.grammar()), rules.firstNumber()));
    given.add(Block.paragraph("lr.goal", GrammarText.rule(automaton.goal())));
    if (!asked.contains(ParserPart.ITEMS)) {
      given.add(
          asked.contains(ParserPart.TABLE) ? Block.listing(steps.itemLines()) : steps.table());
    }
    return given;
  }

  @Override
  Optional<Sheet.Part> setsPart() {
    return asked.contains(ParserPart.ITEMS)
        ? Optional.of(new Sheet.Steps("items", Text.of("lr.items"), Text.of("lr.items-hint")))
        : Optional.empty();
  }

  @Override
  SheetText withSets(SheetText sheet) {
    return sheet.steps("items", steps.itemLines());
  }

  @Override
  SheetText withWrongSets(SheetText sheet, SeededRandom random, Budget budget) {
    return sheet.steps("items", Mistakes.shortened(steps.itemLines(), random));
  }

  @Override
  Block.Table table() {
    return steps.table();
  }

  @Override
  OwnParser markSetsAndTable(SheetAnswer answer, Tally tally, Budget budget) {
    OwnStates own =
        asked.contains(ParserPart.ITEMS)
            ? new ItemSetMarker(
                    automaton, new ItemReader(rules).sets(answer.steps("items")), budget)
                .mark(tally)
            : OwnStates.asGiven(automaton);
    if (asked.contains(ParserPart.TABLE)) {
      tally.begin(answer, "table");
      new ActionTableMarker(automaton, rules, own, budget).mark(answer.rows("table"), tally);
    }
    return new LrParseReader(automaton, rules, own);
  }

  @Override
  List<Block> explainSetsAndTable() {
    List<Block> blocks =
        new ArrayList<>(asked.contains(ParserPart.ITEMS) ? steps.collecting() : List.of());
    if (!asked.equals(Set.of(ParserPart.ITEMS))) {
      blocks.addAll(steps.filling());
    }
    return blocks;
  }

  @Override
  List<List<Text>> parseRows(List<Step> parse) {
    return steps.rows(parse);
  }

  @Override
  List<List<Symbol>> derivation(List<Step> parse, String word) {
    List<List<Symbol>> forms = new ArrayList<>(List.of(List.of(automaton.grammar().start())));
    for (Step step : parse) {
      Moment now = step.moment();
      forms.add(
          1,
          Stream.concat(now.stack().stream(), Grammars.terminals(now.input()).stream()).toList());
    }
    return forms.stream().distinct().toList();
  }
}
