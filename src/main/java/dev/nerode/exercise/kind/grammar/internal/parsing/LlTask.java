package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LlTable;
import dev.nerode.theory.parsing.Parser.Step;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of LL(1) analysis that an exercise asks for. */
final class LlTask extends ParserTask {
  private final LlTable table;

  LlTask(Fields exercise, Set<ParserPart> asked, LlTable table) {
    super(exercise, "ll", asked, table, table.grammar(), table.conflicts().isEmpty());
    this.table = table;
  }

  @Override
  public List<Block> given() {
    Block rules = GrammarText.numbered(UnrestrictedGrammar.of(table.grammar()), 1);
    Block start = Block.paragraph("symbols.start-is", table.grammar().start().name());
    return asked.equals(Set.of(ParserPart.PARSE))
        ? List.of(rules, start, LlSteps.table(table))
        : List.of(rules, start);
  }

  @Override
  Optional<Sheet.Part> setsPart() {
    List<Text> titles =
        setParts().stream().map(part -> Text.of("ll." + Keywords.of(part))).toList();
    return titles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Sheet.Grid(
                "sets",
                Text.of("ll.sets"),
                Text.of("ll.sets-hint"),
                TableRow.of(Text.of("ll.nonterminal"), titles),
                TableRow.of(owners().stream().map(Nonterminal::name).toList()),
                false));
  }

  @Override
  SheetText withSets(SheetText sheet) {
    return sheet.rows("sets", setRows(table.sets()));
  }

  @Override
  SheetText withWrongSets(SheetText sheet, SeededRandom random, Budget budget) {
    Nonterminal owner = random.pick(owners());
    Map<Nonterminal, Set<String>> first = Map.of(owner, Set.of(FirstFollow.END));
    Map<Nonterminal, Set<String>> follow = Map.of(owner, Set.of(FirstFollow.EMPTY));
    return sheet.rows(
        "sets", setRows(FirstFollow.assuming(table.grammar(), first, follow, budget)));
  }

  @Override
  Block.Table table() {
    return LlSteps.table(table);
  }

  @Override
  OwnParser markSetsAndTable(SheetAnswer answer, Tally tally, Budget budget) {
    return new LlMarker(table, tally, budget).mark(answer, asked);
  }

  @Override
  List<Block> explainSetsAndTable() {
    List<Block> blocks = new ArrayList<>(LlSteps.first(table));
    if (!asked.equals(Set.of(ParserPart.FIRST))) {
      blocks.addAll(LlSteps.follow(table));
    }
    if (asked.contains(ParserPart.TABLE) || asked.contains(ParserPart.PARSE)) {
      blocks.addAll(LlSteps.filling(table));
    }
    return blocks;
  }

  @Override
  List<List<Text>> parseRows(List<Step> steps) {
    return LlSteps.rows(steps);
  }

  @Override
  List<List<Symbol>> derivation(List<Step> steps, String word) {
    List<List<Symbol>> forms = new ArrayList<>();
    for (Step step : steps) {
      String read = word.substring(0, word.length() - step.moment().input().length());
      forms.add(
          Stream.concat(Grammars.terminals(read).stream(), step.moment().stack().stream())
              .toList());
    }
    return forms.stream().distinct().toList();
  }

  private List<List<Text>> setRows(FirstFollow sets) {
    List<List<Text>> rows = new ArrayList<>();
    for (Nonterminal owner : owners()) {
      rows.add(
          TableRow.of(
              owner.name(),
              asked.contains(ParserPart.FIRST)
                  ? GrammarText.set(sets.first(List.of(owner)))
                  : List.of(),
              asked.contains(ParserPart.FOLLOW) ? GrammarText.set(sets.follow(owner)) : List.of()));
    }
    return rows;
  }

  private List<ParserPart> setParts() {
    return Stream.of(ParserPart.FIRST, ParserPart.FOLLOW).filter(asked::contains).toList();
  }

  private List<Nonterminal> owners() {
    return List.copyOf(table.grammar().rulesByLeft().keySet());
  }
}
