package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.YesOrNo;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.Move;
import dev.nerode.theory.parsing.Parser;
import dev.nerode.theory.parsing.Parser.Moment;
import dev.nerode.theory.parsing.Parser.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What LL(1) and LR(1) analysis share: some sets, a table, then a verdict on the grammar or a
 * parse.
 */
abstract class ParserTask implements SheetTask {
  /** One student's sets and table, once they are marked. */
  interface OwnParser {
    /** Whether their table is free of conflicts; empty if they have none. */
    Optional<Boolean> isConflictFree();

    boolean tableSays(Moment moment, Move move);

    List<ParseMarker.Typed> read(List<Row> parse);
  }

  final Set<ParserPart> asked;
  private final String area;
  private final Parser parser;
  private final Grammar grammar;
  private final boolean conflictFree;
  private final YesOrNo verdict;
  private final String word;

  /** The area of the messages is {@code ll} or {@code lr}. */
  ParserTask(
      Fields exercise,
      String area,
      Set<ParserPart> asked,
      Parser parser,
      Grammar grammar,
      boolean conflictFree) {
    boolean parses = asked.contains(ParserPart.PARSE);
    if (parses && !conflictFree) {
      throw exercise.fault(
          "given", Text.of("symbols.parse-with-conflict", area.toUpperCase(Locale.ROOT) + "(1)"));
    }
    this.asked = asked;
    this.area = area;
    this.parser = parser;
    this.grammar = grammar;
    this.conflictFree = conflictFree;
    this.verdict = YesOrNo.of(area + "1", Text.of(area + ".question"));
    this.word =
        parses ? GivenGrammars.word(exercise, grammar.alphabet(), GivenGrammars.LONGEST_WORD) : "";
  }

  /** The part that comes before the table, if it is asked for. */
  abstract Optional<Sheet.Part> setsPart();

  abstract SheetText withSets(SheetText sheet);

  abstract SheetText withWrongSets(SheetText sheet, SeededRandom random, Budget budget);

  abstract Block.Table table();

  abstract OwnParser markSetsAndTable(SheetAnswer answer, Tally tally, Budget budget);

  abstract List<Block> explainSetsAndTable();

  abstract List<List<Text>> parseRows(List<Step> steps);

  /** The derivation that an accepting parse of the word finds. */
  abstract List<List<Symbol>> derivation(List<Step> steps, String word);

  @Override
  public Text statement() {
    List<Text> sentences = new ArrayList<>();
    for (ParserPart part : asked) {
      String ask =
          part == ParserPart.TABLE && asksVerdict() ? "table-and-verdict" : Keywords.of(part);
      sentences.add(Text.of(area + ".ask-" + ask, Text.word(word)));
    }
    return Text.join(" ", sentences);
  }

  @Override
  public Sheet form() {
    List<Sheet.Part> parts = new ArrayList<>(setsPart().stream().toList());
    if (asked.contains(ParserPart.TABLE)) {
      Block.Table table = table();
      // Students who list the sets of items name the rows themselves.
      List<Text> names =
          asked.contains(ParserPart.ITEMS)
              ? List.of()
              : table.rows().stream().map(row -> row.get(0)).toList();
      parts.add(
          new Sheet.Grid(
              "table",
              Text.of("symbols.table"),
              Text.of(area + ".table-hint"),
              table.header(),
              names,
              false));
    }
    if (asksVerdict()) {
      parts.add(verdict.part());
    }
    if (asked.contains(ParserPart.PARSE)) {
      parts.add(
          new Sheet.Grid(
              "parse",
              Text.of("symbols.parse"),
              Text.of(area + ".parse-hint"),
              header(),
              List.of(),
              false));
    }
    return new Sheet(parts, false);
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    Tally tally = new Tally();
    setsPart().ifPresent(part -> tally.begin(answer, part.key()));
    OwnParser own = markSetsAndTable(answer, tally, budget);
    if (asksVerdict()) {
      verdict.mark(
          answer, conflictFree, own.isConflictFree().orElse(conflictFree), Text.NONE, tally);
    }
    if (asked.contains(ParserPart.PARSE)) {
      tally.begin(answer, "parse");
      new ParseMarker(parser, parser.parse(word, budget), own::tableSays, tally)
          .mark(own.read(ParseRows.of(answer, word, grammar.alphabet())));
    }
    return tally;
  }

  @Override
  public List<Text> guesses(Budget budget) {
    return asksVerdict()
        ? List.of(verdict.answered(SheetText.of(form()), conflictFree))
        : List.of();
  }

  @Override
  public SheetText solution(Budget budget) {
    return verdict
        .answered(withSets(SheetText.of(form())), conflictFree)
        .rows("table", table().rows())
        .rows("parse", parse(budget));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks =
        new ArrayList<>(asked.equals(Set.of(ParserPart.PARSE)) ? List.of() : explainSetsAndTable());
    if (asked.contains(ParserPart.PARSE)) {
      List<Step> steps = parser.parse(word, budget);
      Step last = steps.get(steps.size() - 1);
      blocks.add(Block.heading("symbols.parse-heading", Text.word(word)));
      blocks.add(Block.paragraph(area + ".parse-method"));
      blocks.add(new Block.Table(header(), parseRows(steps)));
      blocks.add(
          last.move() == Move.Plain.ACCEPT
              ? Block.paragraph(area + ".accepted", GrammarText.derivation(derivation(steps, word)))
              : Block.paragraph("symbols.rejected", last.moment().lookahead(), Text.word(word)));
    }
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    SheetText right = solution(budget);
    List<Text> damaged = new ArrayList<>();
    setsPart().ifPresent(part -> damaged.add(withWrongSets(right, random, budget)));
    if (asked.contains(ParserPart.TABLE)) {
      damaged.add(right.rows("table", Mistakes.shortened(table().rows(), random)));
    }
    if (asksVerdict()) {
      damaged.add(verdict.answered(right, !conflictFree));
    }
    if (asked.contains(ParserPart.PARSE)) {
      damaged.add(right.rows("parse", Mistakes.shortened(parse(budget), random)));
    }
    return damaged;
  }

  /** To ask for a parse is to say that the grammar has no conflict. */
  private boolean asksVerdict() {
    return asked.contains(ParserPart.TABLE) && !asked.contains(ParserPart.PARSE);
  }

  private List<List<Text>> parse(Budget budget) {
    return asked.contains(ParserPart.PARSE) ? parseRows(parser.parse(word, budget)) : List.of();
  }

  private static List<Text> header() {
    return List.of(Text.of("symbols.stack"), Text.of("symbols.input"), Text.of("symbols.action"));
  }
}
