package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.exercise.sheet.internal.YesOrNo;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.parsing.CykTable;
import dev.nerode.theory.parsing.CykTable.Span;
import dev.nerode.theory.parsing.ParseTrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The CYK table as a triangle: a row for each length, the longest on top. */
final class CykTask implements SheetTask {
  private static final YesOrNo MEMBER = YesOrNo.of("member", Text.of("cyk.question"));

  private final Grammar grammar;
  private final String word;
  private final CykTable table;

  CykTask(Grammar grammar, String word) {
    this.grammar = grammar;
    this.word = word;
    this.table = new CykTable(grammar, word, Budget.standard());
  }

  @Override
  public Text statement() {
    return Text.of("cyk.statement", word);
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(grammar));
  }

  @Override
  public Sheet form() {
    List<Text> lengths = rows(table::cell).stream().map(row -> row.get(0)).toList();
    return Sheet.of(
        new Sheet.Grid(
            "table", Text.of("symbols.table"), Text.of("cyk.hint"), header(), lengths, true),
        MEMBER.part());
  }

  @Override
  public Tally mark(SheetAnswer sheet, Budget budget) {

    List<Row> rows = sheet.rows("table");
    Map<Span, Set<Nonterminal>> typed = read(rows);
    Function<Span, Set<Nonterminal>> own = span -> typed.getOrDefault(span, Set.of());
    long untouched =
        rows.stream().takeWhile(row -> row.cells().stream().allMatch(Entry::isBlank)).count();
    Tally tally = new Tally();
    tally.begin(sheet, "table");
    for (Span span : table.spans()) {
      // Rows that were never reached are not the consequence of a mistake.
      Set<Nonterminal> follows =
          span.length() > word.length() - untouched
              ? table.cell(span)
              : table.filledFrom(span, own);
      Text place = Text.of("cyk.place", span.length(), span.from() + 1, span.of(word));
      SetCells.cell(
          tally,
          own.apply(span),
          table.cell(span),
          follows,
          place,
          symbol -> Text.literal(symbol.name()));
    }
    boolean follows =
        untouched > 0 ? table.accepts() : own.apply(whole()).contains(grammar.start());
    MEMBER.mark(sheet, table.accepts(), follows, Text.NONE, tally);
    return tally;
  }

  @Override
  public List<Text> guesses(Budget budget) {
    return List.of(MEMBER.answered(SheetText.of(form()), table.accepts()));
  }

  @Override
  public Text solution(Budget budget) {
    return filled(table::cell, table.accepts());
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    for (int length = 1; length <= word.length(); length++) {
      blocks.add(Block.heading("cyk.length-heading", length));
      if (length <= 2) {
        blocks.add(Block.paragraph(length == 1 ? "cyk.first-row" : "cyk.later-rows"));
      }
      blocks.add(workOn(length));
    }
    blocks.add(Block.heading("cyk.table-heading"));
    blocks.add(new Block.Table(header(), rows(table::cell)));
    blocks.add(
        Block.paragraph(
            table.accepts() ? "cyk.member" : "cyk.no-member", grammar.start().name(), word));
    ParseTrees.of(grammar, word, budget).stream()
        .limit(1)
        .map(Block.Tree::new)
        .forEach(blocks::add);
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    Span spoiled = random.pick(table.spans());
    Set<Nonterminal> other = table.cell(spoiled).isEmpty() ? Set.of(grammar.start()) : Set.of();
    return List.of(
        filled(table::cell, !table.accepts()),
        filled(span -> span.equals(spoiled) ? other : table.cell(span), table.accepts()));
  }

  private Map<Span, Set<Nonterminal>> read(List<Row> rows) {
    SymbolReader reader = new SymbolReader(grammar);
    List<String> names = grammar.nonterminals().stream().map(Nonterminal::name).toList();
    Map<Span, Set<Nonterminal>> typed = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int from = 0; from < word.length(); from++) {
        Entry cell = rows.get(row).cells().get(from);
        Set<Nonterminal> members = new LinkedHashSet<>();
        reader.set(cell, names).forEach(name -> members.add(new Nonterminal(name)));
        if (from > row && !members.isEmpty()) {
          throw cell.unreadable(Text.of("cyk.outside", word.length() - row, row + 1));
        }
        typed.put(new Span(from, word.length() - row), members);
      }
    }
    return typed;
  }

  private Block workOn(int length) {
    List<List<Text>> rows = new ArrayList<>();
    for (Span span : table.spans()) {
      if (span.length() == length) {
        List<Text> cuts = IntStream.range(1, length).mapToObj(cut -> product(span, cut)).toList();
        List<Rule> rules =
            table.reasons(span, table::cell).stream()
                .map(CykTable.Reason::rule)
                .distinct()
                .toList();
        rows.add(
            TableRow.of(
                span.from() + 1,
                span.of(word),
                length > 1 ? Text.join(" ∪ ", cuts) : List.of(),
                GrammarText.rules(rules),
                written(table.cell(span))));
      }
    }
    return new Block.Table(
        Stream.of("position", "part", "cuts", "rules", "cell")
            .filter(key -> length > 1 || !key.equals("cuts"))
            .map(key -> Text.of("cyk." + key))
            .toList(),
        rows);
  }

  private Text product(Span span, int cut) {
    return Text.join(
        "·", List.of(written(table.cell(span.head(cut))), written(table.cell(span.tail(cut)))));
  }

  private Text filled(Function<Span, Set<Nonterminal>> cells, boolean member) {
    return MEMBER.answered(SheetText.of(form()).rows("table", rows(cells)), member);
  }

  private List<Text> header() {
    List<Text> header = new ArrayList<>(List.of(Text.of("cyk.length")));
    for (int at = 0; at < word.length(); at++) {
      header.add(Text.literal(word.charAt(at) + Scripts.lowered(at + 1)));
    }
    return header;
  }

  private List<List<Text>> rows(Function<Span, Set<Nonterminal>> cells) {
    List<List<Text>> rows = new ArrayList<>();
    for (int length = word.length(); length > 0; length--) {
      List<Text> row = new ArrayList<>(List.of(Text.literal(String.valueOf(length))));
      for (int from = 0; from < word.length(); from++) {
        row.add(
            from + length <= word.length()
                ? written(cells.apply(new Span(from, length)))
                : Text.NONE);
      }
      rows.add(row);
    }
    return rows;
  }

  private Span whole() {
    return new Span(0, word.length());
  }

  private static Text written(Set<Nonterminal> cell) {
    return GrammarText.set(cell.stream().map(Nonterminal::name).toList());
  }
}
