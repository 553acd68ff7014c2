package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.List;
import java.util.Optional;

/** Converts a finite automaton or an expression to a DFA, an NFA or an expression. */
public final class RegularConversions {
  private final Budget budget;
  private final boolean complete;
  private final boolean minimal;
  private final int maxStates;

  private RegularConversions(Fields settings, Budget budget) {
    this.budget = budget;
    this.complete = settings.flag("complete", false);
    this.minimal = settings.flag("minimal", false);
    this.maxStates = settings.integer("maxStates", Integer.MAX_VALUE, 1, Integer.MAX_VALUE);
  }

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    if (!(from instanceof RegularLanguage language)) {
      return Optional.empty();
    }
    RegularConversions methods = new RegularConversions(demands.settings(), budget);
    RegularLanguage given = over(demands.alphabet().union(from.alphabet()), language);
    return switch (demands.answer()) {
      case DFA -> Optional.of(methods.toDfa(given)).filter(methods::fits);
      case NFA, LAMBDA_FREE_NFA ->
          methods.toNfa(given, demands.answer() == AnswerType.LAMBDA_FREE_NFA);
      case REGEX ->
          Optional.of(
              given instanceof RegularExpression
                  ? unchanged(given)
                  : EliminationSteps.of(given.toNfa(), budget));
      default -> Optional.empty();
    };
  }

  private Conversion toDfa(RegularLanguage given) {
    Conversion dfa = toAutomaton(given).then(this::determinized);
    if (minimal || !fits(dfa)) {
      dfa = dfa.then(machine -> QuotientSteps.minimize((Dfa) machine, complete, budget));
    }
    return fits(dfa) || complete ? dfa : dfa.then(RegularConversions::trimmed);
  }

  /** Where the usual method needs too many states, the minimal DFA may still do. */
  private Optional<Conversion> toNfa(RegularLanguage given, boolean lambdaFree) {
    Conversion nfa = toAutomaton(given);
    if (lambdaFree || !fits(nfa)) {
      nfa = nfa.then(this::withoutLambda);
    }
    if (!fits(nfa) || (lambdaFree && given instanceof RegularExpression)) {
      nfa = nfa.then(RegularConversions::trimmed);
    }
    return Optional.of(fits(nfa) ? nfa : toDfa(given)).filter(this::fits);
  }

  private Conversion toAutomaton(RegularLanguage given) {
    return given instanceof RegularExpression expression
        ? ThompsonSteps.of(expression, budget)
        : unchanged(given);
  }

  private Conversion determinized(Machine automaton) {
    Nfa nfa = ((RegularLanguage) automaton).toNfa();
    Optional<Dfa> already = nfa.asDfa();
    if (already.isEmpty()) {
      SubsetTable table = SubsetTable.lazy(nfa, budget);
      return SubsetSteps.of(complete ? table : table.withoutEmpty());
    }
    if (!complete || already.get().isComplete()) {
      return unchanged(already.get());
    }
    return step("regularsteps.completion", Completion.complete(already.get()));
  }

  private Conversion withoutLambda(Machine automaton) {
    Nfa nfa = ((RegularLanguage) automaton).toNfa();
    return nfa.hasEmptyMoves() ? ClosureSteps.removal(nfa, budget) : unchanged(automaton);
  }

  private static Conversion trimmed(Machine automaton) {
    Nfa nfa = ((RegularLanguage) automaton).toNfa();
    Nfa useful = Reachability.trim(nfa);
    if (useful.states().size() == nfa.states().size()) {
      return unchanged(automaton);
    }
    return step(
        "regularsteps.trimming", automaton instanceof Dfa ? useful.asDfa().orElseThrow() : useful);
  }

  private boolean fits(Conversion conversion) {
    return ((StateMachine) conversion.result()).states().size() <= maxStates;
  }

  private static Conversion step(String key, Machine result) {
    return new Conversion(result, List.of(Block.paragraph(key), Block.figure(result)));
  }

  private static Conversion unchanged(Machine machine) {
    return new Conversion(machine, List.of());
  }

  private static RegularLanguage over(Alphabet alphabet, RegularLanguage language) {
    if (alphabet.equals(language.alphabet())) {
      return language;
    }
    if (language instanceof RegularExpression expression) {
      return new RegularExpression(alphabet, expression.tree());
    }
    Nfa nfa = language.toNfa();
    return new Nfa(alphabet, nfa.states(), nfa.starts(), nfa.accepting(), nfa.edges());
  }
}
