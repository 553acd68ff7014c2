package dev.nerode.exercise.grade.turing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.notation.MachineReader;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuringJudgeTest {
  private static final String ONLY_AS = "start: p\naccept: f\np, a -> p, a, R\np, _ -> f, _, S\n";

  /** Each case is its name, what is expected, the exercise and the answer. */
  @TestFactory
  Stream<DynamicTest> gradesTheSampleAnswers() throws IOException {
    Path folder = Path.of("src/test/resources/turing");
    String cases =
        Files.readString(folder.resolve("common-answers.txt"))
            + Files.readString(folder.resolve("further-answers.txt"));
    return Pattern.compile("(?m)^=== ")
        .splitAsStream(cases)
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(
            named ->
                DynamicTest.dynamicTest(
                    named[0], () -> check(named[0], named[1].split("(?m)^---\n", -1))));
  }

  @Test
  void theInstructorsWordsReachBeyondAllOthers() {
    String allButTheMultiples = "type: properties\nalphabet: a\nlength != 300";
    assertTrue(variant(allButTheMultiples, "").grade(ONLY_AS).isCorrect());
    Result result = variant(allButTheMultiples, "tests: [" + "a".repeat(300) + "]").grade(ONLY_AS);
    assertEquals(List.of(Counterexample.of("a".repeat(300), false)), result.counterexamples());
  }

  @Test
  void tooLittleWorkDecidesNothing() {
    Result result = variant("type: regex\nalphabet: a b\na*", "").grade(ONLY_AS, Budget.of(5_000));
    assertEquals(Verdict.UNDECIDED, result.verdict());
  }

  @Test
  void comparedFilesMayLoopOnTheSameWords() {
    Machine halting = MachineReader.read("type: tm\nalphabet: a b\n" + ONLY_AS);
    Machine looping = MachineReader.read("type: tm\nalphabet: a b\n" + ONLY_AS + "p, b -> p, b, S");
    assertTrue(Judges.compare(looping, looping, Budget.standard()).isCorrect());
    assertEquals(
        new Counterexample("b", "reject", "no-halt"),
        Judges.compare(halting, looping, Budget.standard()).counterexamples().get(0));
    assertEquals(
        "b",
        Judges.compare(halting, MachineReader.read("type: regex\n(a+b)*"), Budget.standard())
            .counterexamples()
            .get(0)
            .word());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "type: regex/(ab)*a; lba",
        "type: grammar/S -> a S b S | ε; tm",
        "type: pattern/a^n b^(2n); tm"
      })
  void worksOutASolutionForASimplerReference(String reference, String answer) {
    Variant variant =
        Exercise.parse(
                "test",
                "kind: construct\nanswer: "
                    + answer
                    + "\ntestUpTo: 8\nreference: |\n"
                    + reference.replace('/', '\n').indent(2))
            .variant(0);
    assertEquals(Verdict.CORRECT, variant.grade(variant.solution().in(Voice.ENGLISH)).verdict());
  }

  @Test
  void takesAContextSensitiveGrammarAsItsReference() {
    Variant variant =
        variant("type: grammar\nS -> a S B | a B\na B -> a b\nb B -> b b", "testUpTo: 6");
    String anyOrder =
        "start: p\naccept: f\np, a -> q, a, R\nq, a -> q, a, R\nq, b -> r, b, R\nr, b -> r, b, R\nr, _ -> f, _, S";
    assertEquals(
        List.of(Counterexample.of("aab", false)), variant.grade(anyOrder).counterexamples());
  }

  @Test
  void showsTheStudentsOwnRun() {
    Result result = variant("type: regex\na*b", "").grade(ONLY_AS.replace("p, _ ->", "p, b ->"));
    assertEquals(
        List.of(
            "Wrong: it accepts `ba`, which it should reject.",
            "Your run on `ba`: `p ba ⊢ f _a`. After 1 step it accepts in `f`."),
        result.feedback().stream()
            .limit(2)
            .map(remark -> remark.message().in(Voice.ENGLISH))
            .toList());
    assertEquals("accepts-early", result.hints().get(0).code());
  }

  private static Variant variant(String reference, String settings) {
    return Exercise.parse(
            "test",
            "kind: construct\nanswer: tm\n" + settings + "\nreference: |\n" + reference.indent(2))
        .variant(0);
  }

  private static void check(String name, String[] parts) {
    Result result = Exercise.parse("test", parts[1]).variant(0).grade(parts[2]);
    ResultView view = ResultView.of(result, Voice.SPANISH);
    String shown = name + ": " + view.score() + " " + view.feedback();
    for (String line : parts[0].lines().toList()) {
      String wanted = line.substring(line.indexOf(':') + 2).replace("\"", "");
      switch (line.substring(0, line.indexOf(':'))) {
        case "verdict" -> assertEquals(wanted, view.verdict(), shown);
        case "shortest" -> assertEquals(wanted, result.counterexamples().get(0).word(), shown);
        case "code" ->
            assertTrue(
                result.remarks().stream().anyMatch(remark -> remark.code().equals(wanted)), shown);
        default ->
            assertTrue(
                Fields.NONE
                    .with("score", wanted)
                    .range("score", new Fields.Range(0, 0), 0, 100)
                    .contains((int) Math.round(100 * result.score())),
                shown);
      }
    }
  }
}
