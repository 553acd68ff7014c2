package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LlTable;
import dev.nerode.theory.parsing.LlTable.Cell;
import dev.nerode.theory.parsing.Move;
import dev.nerode.theory.parsing.Parser.Moment;
import dev.nerode.theory.parsing.Parser.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** LL(1) analysis as it is worked on a blackboard. */
final class LlSteps {
  private LlSteps() {}

  static List<Block> first(LlTable table) {
    FirstFollow sets = table.sets();
    List<List<Text>> rows = new ArrayList<>();
    table
        .grammar()
        .rulesByLeft()
        .forEach(
            (owner, rules) -> {
              Text terms =
                  Text.join(
                      " ∪ ",
                      rules.stream()
                          .map(rule -> Text.of("ll.first-of", GrammarText.form(rule.right())))
                          .toList());
              Text values =
                  Text.join(
                      " ∪ ",
                      rules.stream()
                          .map(rule -> GrammarText.set(sets.first(rule.right())))
                          .toList());
              rows.add(
                  TableRow.of(
                      owner.name(), terms, values, GrammarText.set(sets.first(List.of(owner)))));
            });
    return List.of(
        Block.heading("ll.first"),
        Block.paragraph("ll.first-method"),
        Block.table(rows, "ll.nonterminal", "ll.from-rules", "ll.that-is", "ll.first"));
  }

  static List<Block> follow(LlTable table) {
    Grammar grammar = table.grammar();
    List<List<Text>> reasons = new ArrayList<>();
    List<Text> results = new ArrayList<>();
    reasons.add(
        TableRow.of(
            grammar.start().name(),
            Text.of("ll.start-symbol"),
            Text.NONE,
            GrammarText.set(Set.of(FirstFollow.END))));
    for (Nonterminal owner : grammar.rulesByLeft().keySet()) {
      for (Rule rule : grammar.rules()) {
        for (int at = 0; at < rule.right().size(); at++) {
          if (rule.right().get(at).equals(owner)) {
            reasons.add(
                TableRow.of(
                    owner.name(),
                    GrammarText.rule(rule),
                    source(table.sets(), rule, at + 1),
                    GrammarText.set(table.sets().lookaheads(rule, at + 1))));
          }
        }
      }
      results.add(
          Text.join(
              " = ",
              List.of(
                  Text.of("ll.follow-of", owner.name()),
                  GrammarText.set(table.sets().follow(owner)))));
    }
    return List.of(
        Block.heading("ll.follow"),
        Block.paragraph("ll.follow-method"),
        Block.table(reasons, "ll.nonterminal", "ll.occurs-in", "ll.gets", "ll.that-is"),
        Block.listing(results));
  }

  static List<Block> filling(LlTable table) {
    List<List<Text>> rows =
        table.grammar().rules().stream()
            .map(
                rule ->
                    List.of(
                        GrammarText.rule(rule),
                        source(table.sets(), rule, 0),
                        GrammarText.set(table.sets().lookaheads(rule, 0))))
            .toList();
    Block verdict =
        table.conflicts().stream()
            .findFirst()
            .map(
                cell ->
                    Block.paragraph(
                        "ll.conflict",
                        cell.row().name(),
                        cell.lookahead(),
                        GrammarText.rules(table.rules(cell))))
            .orElse(Block.paragraph("ll.no-conflict"));
    return List.of(
        Block.heading("ll.table-heading"),
        Block.paragraph("ll.table-method"),
        Block.table(rows, "symbols.rule", "ll.columns", "ll.that-is"),
        table(table),
        verdict);
  }

  static Block.Table table(LlTable table) {
    List<String> lookaheads = FirstFollow.lookaheads(table.grammar().alphabet());
    return new Block.Table(
        TableRow.of(Text.of("ll.nonterminal"), lookaheads),
        table.grammar().rulesByLeft().keySet().stream()
            .map(
                owner ->
                    TableRow.of(
                        owner.name(),
                        lookaheads.stream()
                            .map(next -> GrammarText.rules(table.rules(new Cell(owner, next))))
                            .toList()))
            .toList());
  }

  static List<List<Text>> rows(List<Step> steps) {
    return steps.stream()
        .map(step -> List.of(stack(step.moment()), ParseMarker.input(step.moment()), action(step)))
        .toList();
  }

  private static Text stack(Moment moment) {
    return Text.literal(
        moment.stack().stream().map(symbol -> symbol.name() + " ").collect(Collectors.joining())
            + FirstFollow.END);
  }

  private static Text action(Step step) {
    if (step.move() instanceof Move.Apply apply) {
      return GrammarText.rule(apply.rule());
    }
    if (step.move() == Move.Plain.READ) {
      return Text.of("ll.match", step.moment().lookahead());
    }
    return Text.of(step.move() == Move.Plain.ACCEPT ? "symbols.accept" : "symbols.error");
  }

  /** The sets from which the lookaheads at that position of the rule come. */
  private static Text source(FirstFollow sets, Rule rule, int position) {
    List<Symbol> rest = rule.right().subList(position, rule.right().size());
    Text first = Text.of("ll.first-of", GrammarText.form(rest));
    Text follow = Text.of("ll.follow-of", rule.left().name());
    if (rest.isEmpty()) {
      return follow;
    }
    return sets.first(rest).contains(FirstFollow.EMPTY) ? Text.of("ll.both", first, follow) : first;
  }
}
