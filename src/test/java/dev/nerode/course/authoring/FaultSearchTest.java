package dev.nerode.course.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FaultSearchTest {
  private static List<Integer> faultyLines(String source) {
    return FaultSearch.in(
            source, 50, text -> ExerciseCheck.of(Exercise.parse("file", text), 2).fault())
        .stream()
        .map(BadExercise::line)
        .toList();
  }

  @Test
  void everyFaultThatStandsByItselfIsFound() {
    assertEquals(
        List.of(2, 3, 5, 11, 12, 13),
        faultyLines(
            """
            kind: construct
            titel: Ends in a
            level: impossible
            answer: dfa
            feedback: loud
            reference: |
              type: regex
              alphabet: a b
              (a+b)*a
            examples:
              accept: [ab]
              reject: [ba]
            colour: red
            """));
  }

  @Test
  void eachFaultyQuestionIsFoundAndTheShorterPoolIsNoFault() {
    assertEquals(
        List.of(7, 11),
        faultyLines(
            """
            kind: quiz
            generate:
              draw: 3
            questions:
              - ask: One?
                options: [x, y]
                answer: f
              - ask: Two?
                answer: true
              - ask: Three?
                answer: perhaps
            """));
  }

  @Test
  void whatOnlyFollowsFromAFaultIsNotReported() {
    assertEquals(
        List.of(4),
        faultyLines(
            "kind: construct\nanswer: dfa\ntitle: T\nreference: '(('\nexamples: {accept: [a]}\n"));
    assertEquals(List.of(2), faultyLines("kind: minimize\ngenrate: {}\n"));
    assertEquals(1, faultyLines("kind: [\ntitel: x\n").size());
    assertEquals(1, faultyLines("").size());
  }

  /** A field that is spoilt in a sound file is the one fault there is. */
  @Test
  void oneSpoiltFieldOfAnyBundledExerciseGivesOneFault() {
    List<String> invented = new ArrayList<>();
    for (Exercise exercise : Bank.bundled().all()) {
      for (String field : exercise.fields().values().keySet()) {
        String spoilt =
            exercise
                .source()
                .replaceFirst("(?m)^" + field + ":.*(\n(?:[ -].*)?$)*", field + ": [[nonsense]]");
        List<BadExercise> faults =
            FaultSearch.in(
                spoilt,
                50,
                text -> {
                  Exercise.parse("file", text).variant(0);
                  return Optional.empty();
                });
        if (faults.size() > 1) {
          invented.add(exercise.id() + " " + field + " " + faults);
        }
      }
    }
    assertEquals(List.of(), invented);
  }
}
