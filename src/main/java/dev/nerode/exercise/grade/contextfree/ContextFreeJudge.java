package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judge;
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
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.GrammarToNfa;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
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
    return FormFaults.requirements(demands);
  }

  @Override
  public List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget) {
    if (answer instanceof Grammar grammar) {
      return FormFaults.of(grammar, demands.answer(), budget);
    }
    return answer instanceof Pda pda ? FormFaults.of(pda, demands, budget) : List.of();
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
          ? new Diagnosis(reference, answer, pair, differs).result(budget)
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

  /** Runs the word on both machines as they were given, by another method than found it. */
  private static boolean isConfirmed(
      Difference difference, Machine reference, Machine answer, Budget budget) {
    return reference.run(difference.word(), budget) == Outcome.of(difference.member())
        && answer.run(difference.word(), budget) == Outcome.of(!difference.member());
  }
}
