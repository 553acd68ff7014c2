package dev.nerode.exercise.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.generate.Slips;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the whole bank to the two ends of fair credit. {@code -Dseeds=N} tries more variants. */
class FairCreditTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1);
  private static final int SLIPS = 6;

  private record Solved(String name, Variant variant, Machine solution) {
    Stream<Mark> mark(String what, String answer) {
      Result result = variant.grade(answer);

      return result.verdict() == Verdict.INCORRECT
          ? Stream.of(new Mark(name + ", " + what, result.score()))
          : Stream.empty();
    }
  }

  private record Mark(String answer, double score) {}

  @Test
  void noGuessEarnsMuch() {
    List<Mark> marks =
        machineTasks()
            .flatMap(
                task ->
                    Guesses.at(task.variant(), task.solution()).entrySet().stream()
                        .flatMap(guess -> task.mark(guess.getKey(), guess.getValue())))
            .toList();

    assertTrue(marks.size() > 400, "only " + marks.size() + " guesses were graded");
    assertEquals(List.of(), marks.stream().filter(mark -> mark.score() > 0.35).toList());
  }

  @Test
  void oneSlipKeepsMuch() {
    List<Mark> marks =
        machineTasks()
            .filter(task -> isSubstantial(task.solution()))
            .flatMap(FairCreditTest::slips)
            .toList();
    List<Mark> harsh = marks.stream().filter(mark -> mark.score() < 0.4).toList();

    assertTrue(marks.size() > 250, "only " + marks.size() + " slips were graded");
    assertTrue(
        harsh.size() <= 0.05 * marks.size(), harsh.size() + " of " + marks.size() + ": " + harsh);
  }

  private static boolean isSubstantial(Machine solution) {
    return solution instanceof StateMachine machine && machine.states().size() >= 4;
  }

  private static Stream<Mark> slips(Solved task) {
    SeededRandom random = new SeededRandom(task.name().hashCode());
    return Stream.generate(() -> TextWriter.write(Slips.in(task.solution(), random)))
        .limit(SLIPS)
        .distinct()
        .toList()
        .stream()
        .flatMap(slipped -> task.mark("a slip", slipped));
  }

  private static Stream<Solved> machineTasks() {
    return Bank.bundled().all().parallelStream()
        .filter(
            exercise ->
                Set.of("construct", "convert", "combine", "minimize", "repair")
                    .contains(exercise.kind()))
        .flatMap(
            exercise ->
                IntStream.range(0, exercise.isRandom() ? SEEDS : 1)
                    .mapToObj(seed -> solved(exercise, seed)));
  }

  private static Solved solved(Exercise exercise, int seed) {
    Variant variant = exercise.variant(seed);
    Machine solution =
        MachineReader.read(
                variant.solution().in(Voice.ENGLISH), ((MachineForm) variant.form()).options())
            .machine();
    return new Solved(exercise.id() + " " + seed, variant, solution);
  }
}
