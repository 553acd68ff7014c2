package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judge;
import dev.nerode.exercise.grade.internal.CreditPolicy;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence;
import dev.nerode.exercise.grade.internal.RunExplanation;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Judges finite automata and regular expressions. Every verdict is proved. */
public final class RegularJudge implements Judge {
  @Override
  public Set<String> settings() {
    return FormFaults.SETTINGS;
  }

  @Override
  public List<Text> requirements(Demands demands) {
    return demands.answer() == AnswerType.DFA ? FormFaults.requirements(demands) : List.of();
  }

  @Override
  public List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget) {
    if (!(answer instanceof RegularLanguage language)) {
      return List.of();
    }
    if (demands.answer() == AnswerType.LAMBDA_FREE_NFA) {
      return FormFaults.emptyMoves(language.toNfa(), Code.WRONG_FORM);
    }
    if (demands.answer() != AnswerType.DFA) {
      return List.of();
    }
    Nfa nfa = language.toNfa().widened(demands.alphabet());
    return nfa.asDfa()
        .map(dfa -> FormFaults.ofDeterministic(dfa, demands, budget))
        .orElseGet(() -> FormFaults.choices(nfa));
  }

  @Override
  public Result compare(Machine reference, Machine answer, Demands demands, Budget budget) {
    Alphabet alphabet = reference.alphabet().union(answer.alphabet());
    Nfa wanted = ((RegularLanguage) reference).toNfa().widened(alphabet);
    Nfa actual = ((RegularLanguage) answer).toNfa().widened(alphabet);
    Optional<String> difference = Equivalence.shortestDifference(wanted, actual, budget);
    if (difference.isEmpty()) {
      return Result.correct();
    }
    Counterexample first = confirmed(difference.get(), wanted, actual);
    List<Counterexample> words = new ArrayList<>(List.of(first));
    boolean missed = first.expected().equals("accept");
    Effort.FACT
        .search(
            budget,
            part ->
                missed
                    ? Equivalence.shortestOnlyIn(actual, wanted, part)
                    : Equivalence.shortestOnlyIn(wanted, actual, part))
        .ifPresent(word -> words.add(confirmed(word, wanted, actual)));
    Result wrong =
        Result.wrongOn(words)
            .plusFeedback(
                RunExplanation.ofAnswer(
                    answer instanceof StateMachine ? actual : answer,
                    first.word(),
                    Outcome.of(!missed),
                    budget));
    Evidence evidence =
        new RegularEvidence(wanted, (RegularLanguage) answer, actual, words, demands, budget);
    return CreditPolicy.mark(wrong, answer, evidence, budget);
  }

  /**
   * Runs a word again on both machines, apart from the search that found it. That search did more
   * work than these runs, so they need no share of its budget.
   */
  private static Counterexample confirmed(String word, Nfa reference, Nfa answer) {
    Outcome expected = reference.run(word, Budget.standard());
    if (expected == answer.run(word, Budget.standard())) {
      throw new IllegalStateException("both machines agree on the counterexample " + word);
    }
    return Counterexample.of(word, expected == Outcome.ACCEPT);
  }
}
