package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cleans a grammar step by step. A step that has nothing to do is left out. */
final class CleaningSteps {
  private CleaningSteps() {}

  static Conversion of(Grammar grammar, Budget budget) {
    if (GrammarForms.isClean(grammar, budget)) {
      return new Conversion(grammar, List.of(Block.paragraph("cfsteps.clean-already")));
    }
    return emptyRules(grammar, budget)
        .then(next -> unitRules((Grammar) next, budget))
        .then(next -> barren((Grammar) next, budget))
        .then(next -> unreachable((Grammar) next, budget));
  }

  private static Conversion emptyRules(Grammar grammar, Budget budget) {
    if (GrammarForms.offenders(grammar, rule -> !rule.right().isEmpty()).isEmpty()) {
      return Steps.none(grammar);
    }
    Set<Nonterminal> nullable = Cleaning.nullable(grammar, budget);
    Grammar result = Cleaning.withoutEmptyRules(grammar, budget);
    List<Text> sentences =
        new ArrayList<>(List.of(Text.of("cfsteps.empty-how", Steps.set(nullable))));
    if (nullable.contains(grammar.start())) {
      sentences.add(
          Text.of(
              result.start().equals(grammar.start())
                  ? "cfsteps.empty-kept"
                  : "cfsteps.empty-new-start",
              result.start().name()));
    }
    return Steps.titled("cfsteps.empty", result, new Block.Paragraph(Text.join(" ", sentences)));
  }

  private static Conversion unitRules(Grammar grammar, Budget budget) {
    if (grammar.rules().stream().noneMatch(Rule::isUnit)) {
      return Steps.none(grammar);
    }
    List<List<Text>> rows = new ArrayList<>();
    Cleaning.unitClosures(grammar, budget)
        .forEach((left, closure) -> rows.add(Written.row(left.name(), Steps.set(closure))));
    return Steps.titled(
        "cfsteps.unit",
        Cleaning.withoutUnitRules(grammar, budget),
        Block.paragraph("cfsteps.unit-how"),
        Block.table(rows, "cfsteps.nonterminal", "cfsteps.unit-closure"));
  }

  private static Conversion barren(Grammar grammar, Budget budget) {
    Grammar result = Cleaning.withoutBarren(grammar, budget);
    return dropping("cfsteps.barren", grammar, Cleaning.generating(grammar, budget), result);
  }

  private static Conversion unreachable(Grammar grammar, Budget budget) {
    Grammar result = Cleaning.withoutUseless(grammar, budget);
    return dropping("cfsteps.unreachable", grammar, Cleaning.reachable(grammar, budget), result);
  }

  private static Conversion dropping(
      String step, Grammar before, Set<Nonterminal> kept, Grammar after) {
    if (after.rules().size() == before.rules().size()) {
      return Steps.none(before);
    }
    List<Nonterminal> dropped =
        before.nonterminals().stream().filter(symbol -> !kept.contains(symbol)).toList();
    return Steps.titled(
        step, after, Block.paragraph(step + "-how", Steps.set(kept), Steps.set(dropped)));
  }
}
