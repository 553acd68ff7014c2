package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An automaton's characteristic equations, solved by substitution and Arden's rule (1961): the
 * least solution of X = r X + s is r* s. Removing a variable is removing its state, so a system is
 * an {@link ExpressionGraph} in which the arcs to the new end are the constant terms.
 *
 * @param steps each variable's removal; the start state's is the last
 * @param result the value of the start state's variable
 */
public record Equations(ExpressionGraph system, List<StateElimination.Step> steps, Regex result) {
  /** For an automaton with one start state. */
  public static Equations of(Nfa nfa, Budget budget) {
    StateElimination work = StateElimination.of(nfa, nfa.starts(), budget);
    return new Equations(work.first(), work.steps(), work.result());
  }

  /**
   * The coefficients of a variable's right side once Arden's rule is applied, by their variables.
   */
  public static Map<Integer, Regex> solved(ExpressionGraph system, int variable, Budget budget) {
    RegexAlgebra algebra = new RegexAlgebra(budget);
    Regex loop = algebra.star(system.label(variable, variable));
    Map<Integer, Regex> terms = terms(system, variable);
    terms.remove(variable);
    terms.replaceAll((other, coefficient) -> algebra.concat(loop, coefficient));
    return terms;
  }

  /** The coefficients of a variable's right side, by their variables. */
  public static Map<Integer, Regex> terms(ExpressionGraph system, int variable) {
    Map<Integer, Regex> terms = new TreeMap<>();
    system.arcs().stream()
        .filter(arc -> arc.from() == variable)
        .forEach(arc -> terms.put(arc.to(), system.label(arc)));
    return terms;
  }
}
