package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.kind.grammar.LrKind.Part;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The parts of LR(1) analysis that an exercise asks for. The word matters only to a parse. */
record LrTask(LrAutomaton automaton, RuleReader rules, Set<Part> asked, String word)
    implements Task {
  @Override
  public Text statement() {
    return Text.join(
        " ",
        asked.stream()
            .map(
                part ->
                    Text.of(
                        part == Part.TABLE && asksVerdict()
                            ? "lr.ask-table-and-verdict"
                            : "lr.ask-" + Keywords.of(part),
                        Text.word(word)))
            .toList());
  }

  @Override
  public List<Block> given() {
    List<Block> given = new ArrayList<>();
    given.add(Written.numbered(UnrestrictedGrammar.of(automaton.grammar()), rules.firstNumber()));
    given.add(Block.paragraph("lr.goal", Written.rule(automaton.goal())));
    if (!asked.contains(Part.ITEMS)) {
      given.add(
          asked.contains(Part.TABLE)
              ? new Block.Listing(Text.join("\n", steps().itemLines()))
              : steps().table());
    }
    return given;
  }

  @Override
  public Sheet form() {
    List<Sheet.Part> parts = new ArrayList<>();
    if (asked.contains(Part.ITEMS)) {
      parts.add(new Sheet.Steps("items", Text.of("lr.items"), Text.of("lr.items-hint")));
    }
    if (asked.contains(Part.TABLE)) {
      Block.Table table = steps().table();
      List<Text> states =
          asked.contains(Part.ITEMS)
              ? List.of()
              : table.rows().stream().map(row -> row.get(0)).toList();
      parts.add(
          new Sheet.Grid(
              "table",
              Text.of("symbols.table"),
              Text.of("lr.table-hint"),
              table.header(),
              states,
              false));
    }
    if (asksVerdict()) {
      parts.add(Marks.question("lr1", Text.of("lr.question")));
    }
    if (asked.contains(Part.PARSE)) {
      parts.add(ParseMarker.grid(Text.of("lr.parse-hint")));
    }
    return new Sheet(parts, false);
  }

  @Override
  public Result grade(String text, Budget budget) {
    SheetAnswer answer = SheetAnswer.read(form(), text);
    Tally tally = new Tally();
    OwnStates own =
        asked.contains(Part.ITEMS)
            ? new ItemSetMarker(
                    automaton, new ItemReader(rules).sets(answer.steps("items")), budget)
                .mark(tally)
            : OwnStates.asGiven(automaton);
    if (asked.contains(Part.TABLE)) {
      new ActionTableMarker(automaton, rules, own, budget).mark(answer.rows("table"), tally);
    }
    if (asksVerdict()) {
      boolean truth = automaton.conflicts().isEmpty();
      Marks.conclusion(
          tally,
          answer.chosen("lr1"),
          truth,
          own.hasTable() ? !own.hasConflict() : truth,
          Text.of("lr.question"));
    }
    if (asked.contains(Part.PARSE)) {
      LrParseReader reader = new LrParseReader(automaton, rules, own);
      new ParseMarker(automaton, automaton.parse(word, budget), reader::ownTableSays, tally)
          .mark(reader.read(ParseRows.of(answer, word, automaton.grammar().alphabet())));
    }
    return tally.result();
  }

  @Override
  public SheetText solution(Budget budget) {
    return SheetText.of(form())
        .steps("items", steps().itemLines())
        .rows("table", steps().table().rows())
        .line("lr1", Marks.yesOrNo(automaton.conflicts().isEmpty()))
        .rows("parse", parseRows(budget));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    if (asked.contains(Part.ITEMS)) {
      blocks.addAll(steps().collecting());
    }
    if (asked.contains(Part.TABLE) || (asked.contains(Part.ITEMS) && asked.contains(Part.PARSE))) {
      blocks.addAll(steps().filling());
    }
    if (asked.contains(Part.PARSE)) {
      blocks.addAll(steps().parsing(word, budget));
    }
    return blocks;
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    SheetText right = solution(budget);
    List<SheetText> damaged = new ArrayList<>();
    if (asked.contains(Part.ITEMS)) {
      damaged.add(right.steps("items", Omission.of(steps().itemLines(), random)));
    }
    if (asked.contains(Part.TABLE)) {
      damaged.add(right.rows("table", Omission.of(steps().table().rows(), random)));
    }
    if (asksVerdict()) {
      damaged.add(right.line("lr1", Marks.yesOrNo(!automaton.conflicts().isEmpty())));
    }
    if (asked.contains(Part.PARSE)) {
      damaged.add(right.rows("parse", Omission.of(parseRows(budget), random)));
    }
    return damaged.stream().map(text -> text.in(Voice.ENGLISH)).toList();
  }

  /** To ask for a parse is to say that the grammar is LR(1). */
  private boolean asksVerdict() {
    return asked.contains(Part.TABLE) && !asked.contains(Part.PARSE);
  }

  private List<List<Text>> parseRows(Budget budget) {
    return asked.contains(Part.PARSE) ? steps().rows(automaton.parse(word, budget)) : List.of();
  }

  private LrSteps steps() {
    return new LrSteps(automaton, rules);
  }
}
