package dev.nerode.exercise.grade.contextfree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.LengthComparison;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.WordTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextFreeJudgeTest {
  private static final String COUNTING = "S -> a S b | ε";

  @ParameterizedTest
  @CsvSource({"right-answers.txt, 56, 63", "later-right-answers.txt, 21, 24"})
  void rightAnswersAreCorrectAndMostAreProved(String file, int proved, int all) {
    List<SampleAnswer> samples = SampleAnswer.in(file);
    List<String> onlyTested = new ArrayList<>();
    for (SampleAnswer sample : samples) {
      Result result = sample.grade(Budget.standard());
      assertTrue(result.isCorrect(), sample.name());
      result.testedUpTo().ifPresent(length -> onlyTested.add(sample.name()));
      assertTrue(result.testedUpTo().orElse(60) >= 22, sample.name());
    }
    assertEquals(
        List.of(proved, all),
        List.of(samples.size() - onlyTested.size(), samples.size()),
        onlyTested.toString());
  }

  @Test
  void hardAnswersAreSettledWithProof() {
    for (SampleAnswer sample : SampleAnswer.in("hard-answers.txt")) {
      Result result = sample.grade(Budget.standard());
      assertEquals(sample.name().startsWith("correct"), result.isCorrect(), sample.name());
      assertEquals(Optional.of("proved"), result.certainty(), sample.name());
    }
  }

  @Test
  void wrongAnswersGetTheirCreditAndTheirHint() {
    Map<String, Result> results = new HashMap<>();
    for (SampleAnswer sample : SampleAnswer.in("wrong-answers.txt")) {
      Result result = sample.grade(Budget.standard());
      assertEquals(Verdict.INCORRECT, result.verdict(), sample.name());
      assertTrue(result.score() <= 0.95, sample.name());
      assertTrue(!sample.name().contains("slip in") || result.score() >= 0.6, sample.name());
      results.put(sample.name().replaceAll(".*: ", ""), result);
    }
    assertEquals(0, results.get("everything").score());
    assertEquals(0, results.get("no base case").score());
    assertEquals(0.63, results.get("never gets to accept").score());
    Map.ofEntries(
            Map.entry("no empty word", "only the empty word is wrong"),
            Map.entry("reversed", "exactly the reversed language"),
            Map.entry("complement", "accepting and rejecting are swapped"),
            Map.entry("one b too many", "one `b` more than the language"),
            Map.entry("no base case", "No derivation from `S` ever ends"),
            Map.entry("stack never checked", "back at the bottom of its stack"),
            Map.entry("other acceptance", "right if it accepted by empty stack"),
            Map.entry("never gets to accept", "out of `q`"),
            Map.entry("slip in a pop", "changes a transition out of `l`"),
            Map.entry("slip in the brackets", "changes a rule of `F`"),
            Map.entry("slip in a push", "(s, ab, Z) ⊢ (p, b, ZA)"),
            Map.entry("slip in a rule", "S ⇒ b S a ⇒ b a"),
            Map.entry("no concatenation", "begins with `()(`"),
            Map.entry("a long stray middle", "There may be a shorter wrong word"))
        .forEach(
            (name, said) ->
                assertTrue(
                    said(results.get(name)).contains(said), name + ": " + said(results.get(name))));
  }

  @Test
  void oneSlipInAnAutomatonOfFourStatesKeepsMostOfTheMarks() {
    int slips = 0;
    for (String id : List.of("pda-anbn", "pda-many-blocks", "pda-mirrors", "dpda-symbol-counts")) {
      Exercise exercise = Bank.bundled().find("context-free/" + id).orElseThrow();
      for (long seed = 0; seed < 6; seed++) {
        Pda right = (Pda) MachineReader.read(exercise.variant(seed).solution().in(Voice.ENGLISH));
        SeededRandom random = new SeededRandom(seed);
        for (int round = 0; round < 5 && right.states().size() >= 4; round++) {
          Machine slipped = Slips.in(right, random);
          if (!new LengthComparison(right, slipped, Budget.standard()).agreesSoFar(14)) {
            Result result = Judges.compare(right, slipped, Budget.standard());
            boolean acceptsNothing =
                WordTable.of(slipped, Budget.standard()).shortest(1, 30).isEmpty();
            assertTrue(
                result.score() >= 0.6
                    || (acceptsNothing && ((Pda) slipped).moves().equals(right.moves())),
                TextWriter.write(right) + "\n" + TextWriter.write(slipped) + said(result));
            slips++;
          }
        }
      }
    }
    assertTrue(slips > 40, slips + " slips");
  }

  @Test
  void paddingWithUselessRulesEarnsNothing() {
    String padding = "\nX -> a X a | b X b | a b | b a";
    assertEquals(
        grade("answer: cfg", COUNTING, "S -> ε").score(),
        grade("answer: cfg", COUNTING, "S -> ε" + padding).score());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "cnf # S -> A S B | A B; A -> a; B -> b # `S -> A S B` is not in Chomsky",
        "cnf # S -> A T | ε; T -> S B; A -> a; B -> b # on no right side",
        "gnf # S -> a S b | a b # `S -> a S b` is not in Greibach",
        "clean-cfg # S -> T; T -> a T b | a b # `S -> T` is a unit rule",
        "clean-cfg # S -> a T b; T -> a T b | ε # only the start symbol may have",
        "clean-cfg # S -> a S b | a b | a T; T -> a T # `T` is useless: it derives no word",
        "clean-cfg # S -> a S b | a b; T -> a # `T` is useless: no derivation",
        "right-linear # S -> a S b | a b # is not right-linear",
        "left-linear # S -> a S | b # is not left-linear",
        "dpda # start: p; accept: p; p, a, Z -> p, Z; p, ε, ε -> p, A # can both apply"
      })
  void faultsOfFormAreNamed(String type, String answer, String said) {
    Result result = grade("answer: " + type, "S -> a S b | a b", answer.replace("; ", "\n"));
    assertEquals(Verdict.INCORRECT, result.verdict());
    assertTrue(said(result).contains(said), said(result));
  }

  @Test
  void theModeOfAcceptanceIsCheckedAndIsAssumedWhereItIsNotSaid() {
    String moves = "start: p\np, a, ε -> p, A\np, ε, ε -> q, ε\nq, b, A -> q, ε\nq, ε, Z -> f, ε";
    assertTrue(grade("answer: pda\nby: empty-stack", COUNTING, moves).isCorrect());
    Result other =
        grade("answer: pda\nby: empty-stack", COUNTING, "by: final-state\naccept: f\n" + moves);
    assertEquals("wrong-form", other.feedback().get(0).code());
    assertEquals(List.of(), other.counterexamples());
  }

  @Test
  void tooLittleEvidenceIsUndecidedAndNeverCorrect() {
    String reference = "S -> a S a | b S b | a T b | b T a\nT -> a T | b T | ε";
    String answer = "S -> X S X | a T b | b T a\nT -> X T X | X | ε\nX -> a | b";
    assertEquals(
        Verdict.UNDECIDED, grade("answer: cfg\ntestAtLeast: 50", reference, answer).verdict());
    assertEquals(
        OptionalInt.of(15), grade("answer: cfg\ntestUpTo: 15", reference, answer).testedUpTo());
  }

  private static Result grade(String settings, String reference, String answer) {
    return Exercise.parse(
            "test", "kind: construct\n" + settings + "\nreference: |\n" + reference.indent(2))
        .variant(0)
        .grade(answer);
  }

  private static String said(Result result) {
    return result.remarks().stream()
        .map(remark -> remark.message().in(Voice.ENGLISH))
        .collect(Collectors.joining("\n"));
  }
}
