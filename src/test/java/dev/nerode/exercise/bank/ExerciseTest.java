package dev.nerode.exercise.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExerciseTest {
  private static final String STAR =
      "kind: construct\nanswer: dfa\nreference: |\n  type: regex\n  alphabet: a b\n  a*\n";
  private static final String SOLUTION = "start: p\naccept: p\np, a -> p";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAFileHoweverItWasSaved(String encoding) throws IOException {
    String typed =
        ("title: {en: Only a, es: Sólo aes}\n" + STAR)
            .replace("\n  ", "\n\u00a0\u00a0")
            .replace("\n", "\r\n");
    Exercise exercise =
        Bank.read(
            Files.write(folder.resolve("only.yaml"), typed.getBytes(Charset.forName(encoding))));
    assertEquals("Sólo aes", exercise.title().in(Voice.SPANISH));
    assertTrue(exercise.variant(0).grade(SOLUTION).isCorrect());
  }

  @Test
  void aMachineFileBesideTheExerciseBecomesPartOfIt() throws IOException {
    Files.writeString(
        folder.resolve("key.jff"),
        "<structure><type>fa</type><automaton><state id=\"0\" name=\"q\"><initial/><final/></state><transition><from>0</from><to>0</to><read>a</read></transition></automaton></structure>");
    Exercise exercise =
        Bank.read(
            Files.writeString(
                folder.resolve("old.yaml"), "kind: construct\nanswer: dfa\nreference: key.jff"));
    assertTrue(Exercise.parse("copy", exercise.source()).variant(0).grade(SOLUTION).isCorrect());
    assertEquals(
        "Line 3: The file `key.jff` cannot be read.",
        fault("kind: construct\nanswer: dfa\nreference: key.jff"));
  }

  @Test
  void namesTheLineAndCauseOfAMistake() {
    assertEquals("Line 7: The field `answer` appears twice.", fault(STAR + "answer: nfa"));
    assertEquals(
        "Line 7: `maxStates` must be a whole number, not `few`.", fault(STAR + "maxStates: few"));
    assertEquals(
        "Line 1: The field `reference` is missing.", fault("kind: construct\nanswer: dfa"));
    assertTrue(
        fault("kind: construct\nanswer: dfa\nreference: a: b")
            .startsWith("Line 3: This is not valid YAML"));
    assertTrue(
        fault("kind: minimise")
            .startsWith("Line 1: `kind` cannot be `minimise`. Write one of: construct"));
    assertTrue(fault("").contains("list of fields"));
  }

  @Test
  void aliasesCannotBlowUp() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 18; level++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
    }
    assertTrue(fault(bomb.toString()).contains("too large"));
    assertTrue(fault("kind: &loop [*loop]").contains("too large"));
  }

  @Test
  void aStoredVariantIsTheSameTaskWithoutItsGenerator() {
    Variant generated = Bank.bundled().find("regular/minimize-dfa").orElseThrow().variant(41);
    assertFalse(generated.stored().contains("generate"));
    Variant restored = Variant.restore(generated.stored());
    assertEquals(41, restored.seed());
    assertEquals(generated.fingerprint(), restored.fingerprint());
    assertEquals(generated.givenText(Voice.ENGLISH), restored.givenText(Voice.ENGLISH));
  }

  @Test
  void aSpentBudgetIsUndecidedAndNeverAVerdict() {
    Result result = Exercise.parse("star", STAR).variant(0).grade(SOLUTION, Budget.of(1));
    assertEquals(Verdict.UNDECIDED, result.verdict());
    assertEquals(Optional.empty(), result.certainty());
  }

  @Test
  void theAuthorChoosesCreditAndHowMuchIsTold() {
    String wrong = SOLUTION + "\np, b -> q\nq, a -> r\nr, b -> s\ns, b -> p";
    Result full = Exercise.parse("star", STAR).variant(0).grade(wrong);
    assertTrue(full.score() > 0);
    assertEquals(
        0, Exercise.parse("star", STAR + "partialCredit: false").variant(0).grade(wrong).score());
    assertEquals("babb", full.at(FeedbackLevel.COUNTEREXAMPLES).counterexamples().get(0).word());
    assertEquals(List.of(), full.at(FeedbackLevel.COUNTEREXAMPLES).hints());
    assertEquals(List.of(), full.at(FeedbackLevel.VERDICT).counterexamples());
    assertEquals(List.of(), full.at(FeedbackLevel.VERDICT).remarks());
  }

  @Test
  void aStatementCanQuoteTheKindsOwn() {
    Variant variant =
        Exercise.parse(
                "star",
                STAR + "description: runs of a\nmaxStates: 2\nstatement: \"Warm up. {task}\"")
            .variant(0);
    assertEquals(
        "Warm up. Build a DFA for runs of a. Use at most 2 states.",
        variant.statement().in(Voice.ENGLISH));
  }

  @Test
  void theCheckRefusesASolutionThatIsWrong() {
    Exercise exercise =
        Exercise.parse("star", STAR + "solution: |\n  start: p\n  accept: q\n  p, a -> q");
    assertTrue(
        ExerciseCheck.of(exercise, 1)
            .fault()
            .orElseThrow()
            .getMessage()
            .startsWith("Line 8: The solution is graded `incorrect`."));
  }

  private static String fault(String yaml) {
    return assertThrows(BadExercise.class, () -> Exercise.parse("bad", yaml).variant(0))
        .getMessage();
  }

  @Test
  void aStatementMayQuoteADescribedReference() {
    String yaml =
        "kind: construct\nanswer: dfa\nstatement: Take {description}.\nreference: |\n  type: properties\n  alphabet: a b\n  ends with ab";
    assertEquals(
        "Take the words over `{a, b}` that end with `ab`.",
        Exercise.parse("t", yaml).variant(0).statement().in(Voice.ENGLISH));
  }
}
