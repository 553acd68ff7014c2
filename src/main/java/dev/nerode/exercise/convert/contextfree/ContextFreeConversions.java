package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.regular.RegularConversions;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Determinism;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.Optional;

/** Converts to and from grammars and pushdown automata. */
public final class ContextFreeConversions {
  private final Alphabet alphabet;
  private final Budget budget;

  private ContextFreeConversions(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
  }

  /**
   * A machine that meets the demands, or empty if no method here leads to one. Where a DFA or an
   * expression is asked for, it goes as far as an NFA.
   */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    if (!(from instanceof Grammar || from instanceof Pda || from instanceof RegularLanguage)) {
      return Optional.empty();
    }
    ContextFreeConversions to = new ContextFreeConversions(demands.alphabet(), budget);
    return switch (demands.answer()) {
      case DFA, NFA, LAMBDA_FREE_NFA, REGEX -> to.automaton(from);
      case RIGHT_LINEAR -> to.linear(from, true);
      case LEFT_LINEAR -> to.linear(from, false);
      case CFG -> Optional.of(to.grammar(from));
      case CLEAN_CFG -> Optional.of(to.clean(from));
      case CNF ->
          Optional.of(
              to.clean(from).then(clean -> NormalFormSteps.chomsky((Grammar) clean, budget)));
      case GNF ->
          Optional.of(
              to.clean(from).then(clean -> NormalFormSteps.greibach((Grammar) clean, budget)));
      case PDA -> Optional.of(accepting(to.pushdown(from, AnswerType.LAMBDA_FREE_NFA), demands));
      case DPDA ->
          Optional.of(accepting(to.pushdown(from, AnswerType.DFA), demands))
              .filter(worked -> Determinism.firstClash((Pda) worked.result(), budget).isEmpty());
      default -> Optional.empty();
    };
  }

  private Optional<Conversion> automaton(Machine from) {
    if (from instanceof RegularLanguage) {
      return Optional.of(Steps.none(from));
    }
    Conversion grammar = grammar(from);
    return LinearSteps.automaton((Grammar) grammar.result(), budget)
        .map(nfa -> grammar.then(unused -> nfa));
  }

  private Optional<Conversion> linear(Machine from, boolean right) {
    if (from instanceof Grammar grammar
        && (right ? GrammarForms.isRightLinear(grammar) : GrammarForms.isLeftLinear(grammar))) {
      return Optional.of(Steps.none(from));
    }
    return automaton(from)
        .map(
            automaton ->
                automaton
                    .then(
                        regular ->
                            regular instanceof RegularExpression
                                ? finite(regular, AnswerType.LAMBDA_FREE_NFA)
                                : Steps.none(regular))
                    .then(
                        nfa ->
                            LinearSteps.grammar(((RegularLanguage) nfa).toNfa(), right, budget)));
  }

  private Conversion grammar(Machine from) {
    if (from instanceof Pda pda) {
      return TripleSteps.of(pda, budget);
    }
    return from instanceof Grammar ? Steps.none(from) : linear(from, true).orElseThrow();
  }

  private Conversion clean(Machine from) {
    return grammar(from).then(grammar -> CleaningSteps.of((Grammar) grammar, budget));
  }

  /** A regular language first becomes that type of finite automaton. */
  private Conversion pushdown(Machine from, AnswerType finite) {
    if (from instanceof RegularLanguage) {
      return finite(from, finite)
          .then(automaton -> PdaSteps.idleStack(((RegularLanguage) automaton).toNfa()));
    }
    return from instanceof Grammar grammar ? PdaSteps.topDown(grammar) : Steps.none(from);
  }

  private Conversion finite(Machine regular, AnswerType type) {
    return RegularConversions.convert(regular, new Demands(type, alphabet, Fields.NONE), budget)
        .orElseThrow();
  }

  private static Conversion accepting(Conversion worked, Demands demands) {
    Pda pda = (Pda) worked.result();
    Acceptance asked = demands.settings().choice("by", pda.by());
    return asked == pda.by() ? worked : worked.then(unused -> PdaSteps.otherAcceptance(pda));
  }
}
