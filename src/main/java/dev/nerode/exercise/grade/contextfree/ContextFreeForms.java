package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Determinism;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The forms that a grammar or a PDA can be asked to have, and how an answer departs from them. */
final class ContextFreeForms {
  private static final int MOST_SHOWN = 5;
  private static final Set<AnswerType> NORMAL_FORMS =
      Set.of(AnswerType.CLEAN_CFG, AnswerType.CNF, AnswerType.GNF);

  private ContextFreeForms() {}

  static List<Text> requirements(Demands demands) {
    if (NORMAL_FORMS.contains(demands.answer())) {
      return List.of(Text.of("cfjudge.empty-word-allowance"));
    }
    if (demands.answer().formalism() == MachineType.PDA && demands.settings().has("by")) {
      return List.of(
          Text.of("cfjudge.must-accept", mode(demands.settings().choice("by", Acceptance.class))));
    }
    return List.of();
  }

  static Text mode(Acceptance by) {
    return Text.of("cfjudge.by-" + Keywords.of(by));
  }

  static List<Feedback> faults(Machine answer, Demands demands, Budget budget) {
    if (answer instanceof Grammar grammar) {
      return of(grammar, demands.answer(), budget);
    }
    return answer instanceof Pda pda ? of(pda, demands, budget) : List.of();
  }

  private static List<Feedback> of(Grammar grammar, AnswerType type, Budget budget) {
    budget.spend(10L * grammar.size());
    Stream<Feedback> faults =
        switch (type) {
          case RIGHT_LINEAR ->
              grammar.rules().stream()
                  .filter(rule -> !GrammarForms.isRightLinear(rule))
                  .map(rule -> fault("right-linear", rule));
          case LEFT_LINEAR ->
              grammar.rules().stream()
                  .filter(rule -> !GrammarForms.isLeftLinear(rule))
                  .map(rule -> fault("left-linear", rule));
          case CNF -> offenders(grammar, GrammarForms::isChomsky, "cnf");
          case GNF -> offenders(grammar, GrammarForms::isGreibach, "gnf");
          case CLEAN_CFG ->
              Stream.concat(
                  offenders(grammar, rule -> !rule.right().isEmpty() && !rule.isUnit(), "unit"),
                  useless(grammar, budget));
          default -> Stream.empty();
        };
    return faults.limit(MOST_SHOWN).toList();
  }

  private static List<Feedback> of(Pda pda, Demands demands, Budget budget) {
    List<Feedback> faults = new ArrayList<>();
    if (demands.answer() == AnswerType.DPDA) {
      Determinism.firstClash(pda, budget)
          .ifPresent(
              clash ->
                  faults.add(
                      Code.NOT_DETERMINISTIC.of(
                          "cfjudge.clash",
                          Quoted.move(pda, clash.first()),
                          Quoted.move(pda, clash.second()))));
    }
    Acceptance asked = demands.settings().choice("by", pda.by());
    if (asked != pda.by()) {
      faults.add(Code.WRONG_FORM.of("cfjudge.other-mode", mode(pda.by()), mode(asked)));
    }
    return faults;
  }

  private static Stream<Feedback> offenders(Grammar grammar, Predicate<Rule> form, String name) {
    return GrammarForms.offenders(grammar, form).stream()
        .map(
            rule -> {
              if (!rule.right().isEmpty()) {
                return fault(name, rule);
              }
              return fault(rule.left().equals(grammar.start()) ? "start-recurs" : "empty", rule);
            });
  }

  private static Stream<Feedback> useless(Grammar grammar, Budget budget) {
    Set<Nonterminal> generating = Cleaning.generating(grammar, budget);
    Set<Nonterminal> reachable =
        Cleaning.reachable(Cleaning.withoutBarren(grammar, budget), budget);
    return grammar.nonterminals().stream()
        .filter(
            symbol ->
                !grammar.rules().isEmpty()
                    && !(generating.contains(symbol) && reachable.contains(symbol)))
        .map(
            symbol ->
                Code.WRONG_FORM.of(
                    generating.contains(symbol)
                        ? "cfjudge.form-unreachable"
                        : "cfjudge.form-barren",
                    symbol.name()));
  }

  private static Feedback fault(String name, Rule rule) {
    return Code.WRONG_FORM.of("cfjudge.form-" + name, Quoted.rule(rule));
  }
}
