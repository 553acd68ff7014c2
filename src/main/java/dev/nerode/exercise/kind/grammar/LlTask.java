package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.kind.grammar.LlKind.Part;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LlTable;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of LL(1) analysis that an exercise asks for. The word matters only to a parse. */
record LlTask(LlTable table, Set<Part> asked, String word) implements Task {
  @Override
  public Text statement() {
    return Text.join(
        " ",
        asked.stream()
            .map(
                part ->
                    Text.of(
                        part == Part.TABLE && asksVerdict()
                            ? "ll.ask-table-and-verdict"
                            : "ll.ask-" + Keywords.of(part),
                        Text.word(word)))
            .toList());
  }

  @Override
  public List<Block> given() {
    Block rules = Written.numbered(UnrestrictedGrammar.of(table.grammar()), 1);
    Block start = Block.paragraph("symbols.start-is", table.grammar().start().name());
    return asked.equals(Set.of(Part.PARSE))
        ? List.of(rules, start, LlSteps.table(table))
        : List.of(rules, start);
  }

  @Override
  public Sheet form() {
    List<Text> owners = Written.literals(owners().stream().map(Nonterminal::name).toList());
    List<Sheet.Part> parts = new ArrayList<>();
    if (!setParts().isEmpty()) {
      List<Text> titles =
          setParts().stream().map(part -> Text.of("ll." + Keywords.of(part))).toList();
      parts.add(
          new Sheet.Grid(
              "sets",
              Text.of("ll.sets"),
              Text.of("ll.sets-hint"),
              Written.row(Text.of("ll.nonterminal"), titles),
              owners,
              false));
    }
    if (asked.contains(Part.TABLE)) {
      parts.add(
          new Sheet.Grid(
              "table",
              Text.of("symbols.table"),
              Text.of("ll.table-hint"),
              LlSteps.table(table).header(),
              owners,
              false));
    }
    if (asksVerdict()) {
      parts.add(Marks.question("ll1", Text.of("ll.question")));
    }
    if (asked.contains(Part.PARSE)) {
      parts.add(ParseMarker.grid(Text.of("ll.parse-hint")));
    }
    return new Sheet(parts, false);
  }

  @Override
  public Result grade(String answer, Budget budget) {
    return new LlMarker(table, budget).grade(SheetAnswer.read(form(), answer), asked, word);
  }

  @Override
  public SheetText solution(Budget budget) {
    return SheetText.of(form())
        .rows("sets", setRows(table.sets()))
        .rows("table", LlSteps.table(table).rows())
        .line("ll1", Marks.yesOrNo(table.conflicts().isEmpty()))
        .rows("parse", parseRows(budget));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    if (!asked.equals(Set.of(Part.PARSE))) {
      blocks.addAll(LlSteps.first(table));
      if (!asked.equals(Set.of(Part.FIRST))) {
        blocks.addAll(LlSteps.follow(table));
      }
      if (asked.contains(Part.TABLE) || asked.contains(Part.PARSE)) {
        blocks.addAll(LlSteps.filling(table));
      }
    }
    if (asked.contains(Part.PARSE)) {
      blocks.addAll(LlSteps.parsing(table, word, budget));
    }
    return blocks;
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    SheetText right = solution(budget);
    List<SheetText> damaged = new ArrayList<>();
    if (!setParts().isEmpty()) {
      Nonterminal owner = random.pick(owners());
      FirstFollow swapped =
          FirstFollow.assuming(
              table.grammar(),
              Map.of(owner, Set.of(FirstFollow.END)),
              Map.of(owner, Set.of(FirstFollow.EMPTY)),
              budget);
      damaged.add(right.rows("sets", setRows(swapped)));
    }
    if (asked.contains(Part.TABLE)) {
      damaged.add(right.rows("table", Omission.of(LlSteps.table(table).rows(), random)));
    }
    if (asksVerdict()) {
      damaged.add(right.line("ll1", Marks.yesOrNo(!table.conflicts().isEmpty())));
    }
    if (asked.contains(Part.PARSE)) {
      damaged.add(right.rows("parse", Omission.of(parseRows(budget), random)));
    }
    return damaged.stream().map(text -> text.in(Voice.ENGLISH)).toList();
  }

  /** To ask for a parse is to say that the grammar is LL(1). */
  private boolean asksVerdict() {
    return asked.contains(Part.TABLE) && !asked.contains(Part.PARSE);
  }

  private List<List<Text>> parseRows(Budget budget) {
    return asked.contains(Part.PARSE) ? LlSteps.rows(table.parse(word, budget)) : List.of();
  }

  private List<List<Text>> setRows(FirstFollow sets) {
    return owners().stream()
        .map(
            owner ->
                Written.row(
                    Text.literal(owner.name()),
                    setParts().stream()
                        .map(
                            part ->
                                Written.set(
                                    part == Part.FIRST
                                        ? sets.first(List.of(owner))
                                        : sets.follow(owner)))
                        .toList()))
        .toList();
  }

  private List<Part> setParts() {
    return Stream.of(Part.FIRST, Part.FOLLOW).filter(asked::contains).toList();
  }

  private List<Nonterminal> owners() {
    return List.copyOf(table.grammar().rulesByLeft().keySet());
  }
}
