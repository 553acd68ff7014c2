package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.contextfree.Quoted;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.ChomskyForm;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.GreibachForm;
import dev.nerode.theory.contextfree.Symbol;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Takes a clean grammar to Chomsky or Greibach normal form, step by step. */
final class NormalFormSteps {
  private NormalFormSteps() {}

  static Conversion chomsky(Grammar clean, Budget budget) {
    return Steps.none(clean)
        .then(step("cfsteps.terminals", grammar -> ChomskyForm.withTerminalsNamed(grammar, 0)))
        .then(step("cfsteps.long-rules", grammar -> ChomskyForm.withShortRules(grammar, budget)));
  }

  static Conversion greibach(Grammar clean, Budget budget) {
    return Steps.none(clean)
        .then(
            step(
                "cfsteps.left-recursion",
                grammar -> GreibachForm.withoutLeftRecursion(grammar, budget)))
        .then(
            step("cfsteps.leading", grammar -> GreibachForm.withLeadingTerminals(grammar, budget)))
        .then(
            step("cfsteps.later-terminals", grammar -> ChomskyForm.withTerminalsNamed(grammar, 1)));
  }

  /** Names the rules that the method replaces, and says nothing if there are none. */
  private static Function<Machine, Conversion> step(String name, UnaryOperator<Grammar> method) {
    return machine -> {
      Grammar before = (Grammar) machine;
      Grammar after = method.apply(before);
      Set<Rule> kept = Set.copyOf(after.rules());
      Set<Symbol.Nonterminal> remaining = after.rulesByLeft().keySet();
      List<Text> replaced =
          before.rules().stream()
              .filter(rule -> !kept.contains(rule) && remaining.contains(rule.left()))
              .map(Quoted::rule)
              .toList();
      return replaced.isEmpty()
          ? Steps.none(before)
          : Steps.titled(
              name,
              after,
              Block.paragraph(name + "-how"),
              Block.paragraph("cfsteps.replaced", Text.join("`, `", replaced), replaced.size()));
    };
  }
}
