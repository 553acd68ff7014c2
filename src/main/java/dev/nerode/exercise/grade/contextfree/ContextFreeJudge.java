package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judge;
import dev.nerode.exercise.grade.internal.CreditPolicy;
import dev.nerode.exercise.grade.internal.RunExplanation;
import dev.nerode.exercise.grade.regular.RegularJudge;
import dev.nerode.notation.Spelling;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Comparison;
import dev.nerode.theory.contextfree.ContextFreeComparison;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.GrammarToNfa;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Judges grammars and pushdown automata. */
public final class ContextFreeJudge implements Judge {
  private static final int USUAL_LIMIT = 60;
  private static final int USUAL_LEAST = 6;
  private static final long AS_AUTOMATON = 5_000_000;

  @Override
  public Set<String> settings() {
    return Set.of("testUpTo", "testAtLeast", "tests", "by");
  }

  @Override
  public List<Text> requirements(Demands demands) {
    return ContextFreeForms.requirements(demands);
  }

  @Override
  public List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget) {
    return ContextFreeForms.faults(answer, demands, budget);
  }

  @Override
  public Result compare(Machine reference, Machine answer, Demands demands, Budget budget) {
    Fields settings = demands.settings();
    int limit = settings.integer("testUpTo", USUAL_LIMIT, 0, WordTable.LONGEST);
    int least = settings.integer("testAtLeast", Math.min(USUAL_LEAST, limit), 0, limit);
    List<String> tests =
        settings.texts("tests").stream()
            .map(word -> Spelling.word(word, reference.alphabet()))
            .toList();
    if (answer instanceof RegularLanguage) {
      Optional<Nfa> regular =
          budget
              .attempt(
                  AS_AUTOMATON,
                  part ->
                      Grammars.of(reference, part)
                          .flatMap(grammar -> GrammarToNfa.convert(grammar, part)))
              .flatMap(Function.identity());
      if (regular.isPresent()) {
        return new RegularJudge().compare(regular.get(), answer, demands, budget);
      }
    }
    ContextFreeComparison pair = new ContextFreeComparison(reference, answer, budget);
    Comparison comparison = pair.compare(limit, tests);
    if (comparison instanceof Comparison.Differs differs) {
      return differs.differences().stream()
              .allMatch(difference -> isConfirmed(difference, reference, answer, budget))
          ? wrong(reference, answer, pair, differs, demands, budget)
          : Result.undecided(Code.UNCONFIRMED.of("cfjudge.unconfirmed"));
    }
    if (comparison instanceof Comparison.AgreesUpTo agrees) {
      return agrees.length() < least
          ? Result.undecided(Code.OUT_OF_BUDGET.of("cfjudge.too-few", least))
          : Result.correctUpTo(agrees.length())
              .plusFeedback(List.of(Code.TESTED.of("cfjudge.tested", agrees.length())));
    }
    return Result.correct();
  }

  private static Result wrong(
      Machine reference,
      Machine answer,
      ContextFreeComparison pair,
      Comparison.Differs differs,
      Demands demands,
      Budget budget) {
    Result wrong =
        Result.wrongOn(
            differs.differences().stream()
                .map(found -> Counterexample.of(found.word(), found.member()))
                .toList());
    if (!differs.shortest()) {
      int least = Math.max(0, differs.agreesUpTo() + 1);
      wrong =
          wrong.plusFeedback(
              List.of(Code.MAYBE_NOT_SHORTEST.of("cfjudge.maybe-not-shortest", least)));
    }
    Difference first = differs.differences().get(0);
    return CreditPolicy.mark(
        wrong.plusFeedback(
            RunExplanation.ofAnswer(answer, first.word(), Outcome.of(!first.member()), budget)),
        answer,
        new ContextFreeEvidence(reference, answer, pair, differs, demands, budget),
        budget);
  }

  /** Runs the word on both machines as they were given, by another method than found it. */
  private static boolean isConfirmed(
      Difference difference, Machine reference, Machine answer, Budget budget) {
    return reference.run(difference.word(), budget) == Outcome.of(difference.member())
        && answer.run(difference.word(), budget) == Outcome.of(!difference.member());
  }
}
