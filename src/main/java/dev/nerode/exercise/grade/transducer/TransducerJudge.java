package dev.nerode.exercise.grade.transducer;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judge;
import dev.nerode.exercise.grade.internal.CreditPolicy;
import dev.nerode.exercise.grade.regular.FormFaults;
import dev.nerode.exercise.grade.regular.OwnRun;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerEquivalence;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Judges Mealy and Moore machines. Every verdict is proved. */
public final class TransducerJudge implements Judge {
  @Override
  public Set<String> settings() {
    return FormFaults.SETTINGS;
  }

  @Override
  public List<Text> requirements(Demands demands) {
    return FormFaults.requirements(demands);
  }

  @Override
  public List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget) {
    if (!(answer instanceof Transducer transducer)) {
      return List.of();
    }
    List<Feedback> choices = choices(transducer);
    return choices.isEmpty() ? FormFaults.ofDeterministic(transducer, demands, budget) : choices;
  }

  @Override
  public Result compare(Machine reference, Machine answer, Demands demands, Budget budget) {
    Transducer wanted = (Transducer) reference;
    Transducer actual = (Transducer) answer;
    Optional<String> difference = TransducerEquivalence.shortestDifference(wanted, actual, budget);
    if (difference.isEmpty()) {
      // Only the first of two transitions on a symbol was compared, which proves nothing of the
      // other.
      List<Feedback> choices = choices(actual);
      return choices.isEmpty() || formIsCheckedApart(demands)
          ? Result.correct()
          : Result.incorrect(0, choices);
    }
    String word = difference.get();
    Transducer.Output expected = TransducerEquivalence.output(wanted, actual, word);
    Transducer.Output written = TransducerEquivalence.output(actual, wanted, word);
    if (expected.equals(written)) {
      throw new IllegalStateException("both machines agree on the counterexample " + word);
    }
    String key =
        expected.finished() == written.finished()
            ? "transducer.wrong-output"
            : expected.finished() ? "transducer.stuck" : "transducer.not-stuck";
    Result wrong =
        Result.incorrect(
                0,
                List.of(
                    Code.WRONG_OUTPUT.of(
                        key,
                        Text.word(word),
                        Text.word(written.text()),
                        Text.word(expected.text()))))
            .withCounterexamples(List.of(new Counterexample(word, expected.text(), written.text())))
            .plusFeedback(
                OwnRun.of(wanted.initialOutput() ? actual : actual.toMealy(), word, budget).stream()
                    .toList());
    return CreditPolicy.mark(
        wrong, actual, new TransducerEvidence(wanted, actual, word, budget), budget);
  }

  /** In a bare comparison there is no exercise, and so no separate check of the form. */
  private static boolean formIsCheckedApart(Demands demands) {
    return !demands.settings().values().isEmpty();
  }

  private static List<Feedback> choices(Transducer machine) {
    return FormFaults.choices(
        machine.states(),
        machine.toMealy().edges().stream()
            .map(edge -> new Nfa.Edge(edge.from(), edge.symbol(), edge.to()))
            .toList());
  }
}
