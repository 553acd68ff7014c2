package dev.nerode.exercise.bank;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.notation.Spelling;
import dev.nerode.text.Feedback;
import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.transducer.Transducer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Shows an exercise sound, seed by seed: the variant generates, can be stored and shown, its
 * solution is graded correct in either notation, damaged solutions are not, and the author's
 * example words agree with the reference.
 *
 * @param seeds how many were tried
 * @param distinct how many different tasks they gave
 * @param damaged how many damaged solutions were tried
 * @param fault the first mistake found
 */
public record ExerciseCheck(int seeds, int distinct, int damaged, Optional<BadExercise> fault) {
  public static final int DEFAULT_SEEDS = 20;

  private static final List<Voice> VOICES = List.of(Voice.ENGLISH, new Voice(Lang.ES, "λ", "|"));

  public static ExerciseCheck of(Exercise exercise, int seeds) {
    return of(exercise, seeds, () -> {});
  }

  /** The same, calling {@code giveWay} between its steps, so that other work can go first. */
  public static ExerciseCheck of(Exercise exercise, int seeds, Runnable giveWay) {
    int tried = exercise.isRandom() ? seeds : 1;
    Set<String> tasks = new HashSet<>();
    int damaged = 0;
    for (int seed = 0; seed < tried; seed++) {
      try {
        Variant variant = exercise.variant(seed);
        giveWay.run();
        if (tasks.add(variant.fingerprint())) {
          damaged += check(variant, giveWay);
        }
      } catch (BadExercise e) {
        BadExercise fault =
            exercise.isRandom()
                ? new BadExercise(Text.of("check.for-seed", e.reason(), seed), e.line())
                : e;
        return new ExerciseCheck(seed + 1, tasks.size(), damaged, Optional.of(fault));
      }
    }
    return new ExerciseCheck(tried, tasks.size(), damaged, Optional.empty());
  }

  private static int check(Variant generated, Runnable giveWay) {
    Fields fields = generated.fields();
    checkExamples(fields);
    // A student's answer meets the variant as it comes back from the database.
    Variant variant = Variant.restore(generated.stored());
    Text solution = generated.solution();
    List<Block> explanation = generated.explain();
    Set<String> solutions = new LinkedHashSet<>();
    for (Voice voice : VOICES) {
      if (variant.statement().in(voice).isBlank()
          || PlainBlocks.write(explanation, voice).isBlank()
          || !variant.givenText(voice).equals(generated.givenText(voice))) {
        throw fields.fault("statement", Text.of("check.cannot-show"));
      }
      solutions.add(solution.in(voice));
    }
    for (String text : solutions) {
      giveWay.run();
      Result result = variant.grade(text);
      if (!result.isCorrect()) {
        throw fields.fault(
            fields.has("solution") ? "solution" : "kind",
            Text.of(
                "check.solution-not-correct",
                Keywords.of(result.verdict()),
                Text.join(
                    " ", result.feedback().stream().limit(1).map(Feedback::message).toList())));
      }
    }
    List<String> damaged = generated.damagedSolutions();
    for (String text : damaged) {
      giveWay.run();
      checkDamaged(variant.grade(text), text, fields);
    }
    return damaged.size();
  }

  private static void checkDamaged(Result result, String text, Fields fields) {
    VOICES.forEach(voice -> ResultView.of(result, voice));
    if (result.isCorrect()
        || result.feedback().stream()
            .anyMatch(
                remark -> Code.GRADER_FAILED.marks(remark) || Code.BAD_EXERCISE.marks(remark))) {
      throw fields.fault(
          "kind", Text.of("check.damage-passes", Keywords.of(result.verdict()), text));
    }
  }

  private static void checkExamples(Fields fields) {
    if (!fields.has("examples")) {
      return;
    }
    Fields examples = fields.section("examples");
    examples.allowOnly(Set.of("accept", "reject", "outputs"));
    Machine machine =
        fields.machine(fields.has("reference") || !fields.has("given") ? "reference" : "given");
    for (String side : List.of("accept", "reject")) {
      for (String typed : examples.texts(side)) {
        String word = Spelling.word(typed, machine.alphabet());
        Outcome outcome =
            Budget.standard()
                .attempt(Long.MAX_VALUE, budget -> machine.run(word, budget))
                .orElse(Outcome.CUT_OFF);
        if (outcome == Outcome.CUT_OFF || (outcome == Outcome.ACCEPT) != side.equals("accept")) {
          throw examples.fault(side, Text.of("check.example-not-" + side, Text.word(word)));
        }
      }
    }
    Fields outputs = examples.section("outputs");
    for (String word : outputs.values().keySet()) {
      if (!(machine instanceof Transducer transducer
          && transducer.translate(word).text().equals(outputs.text(word)))) {
        throw outputs.fault(
            word, Text.of("check.example-output", Text.word(word), Text.word(outputs.text(word))));
      }
    }
  }
}
