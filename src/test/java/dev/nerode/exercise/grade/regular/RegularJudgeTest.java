package dev.nerode.exercise.grade.regular;

import static dev.nerode.exercise.grade.regular.Graded.codes;
import static dev.nerode.exercise.grade.regular.Graded.construct;
import static dev.nerode.exercise.grade.regular.Graded.said;
import static dev.nerode.exercise.grade.regular.Graded.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegularJudgeTest {
  private static final String ENDS_IN_ABB = "type: regex\n(a+b)*abb";
  private static final String RIGHT =
      """
      start: A
      accept: D
      A, a -> B
      A, b -> A
      B, a -> B
      B, b -> C
      C, a -> B
      C, b -> D
      D, a -> B
      D, b -> A
      """;
  private static final String GUESSING =
      "start: p\naccept: s\np, a -> p\np, b -> p\np, a -> q\nq, b -> r\nr, b -> s\n";

  @Test
  void provesARightAnswerOfEachFormalism() {
    Map.of(
            "dfa", RIGHT,
            "nfa", GUESSING,
            "regex", "(b*a)(a+ba+bbb*a)*bb",
            "right-linear", "S -> aS | bS | abb",
            "left-linear", "S -> Tabb\nT -> Ta | Tb | ε")
        .forEach(
            (type, answer) -> {
              Result result = construct(type, ENDS_IN_ABB).grade(answer);
              assertEquals(Verdict.CORRECT, result.verdict(), type);
              assertEquals(Optional.of("proved"), result.certainty(), type);
            });
  }

  @Test
  void showsAWordInEachDirectionWithTheRunAndThePlace() {
    Result result = construct("dfa", ENDS_IN_ABB).grade(RIGHT.replace("C, a -> B", "C, a -> C"));
    assertEquals(
        List.of(Counterexample.of("abab", false), Counterexample.of("ababb", true)),
        result.counterexamples());
    assertTrue(
        said(result, "your-run").endsWith("It ends in `D`, which accepts."),
        said(result, "your-run"));
    assertEquals(
        "One change would mend it. A transition out of `C` is wrong or missing.",
        said(result, "where"));
    assertEquals(
        "`ab` and `aba` both lead to `C`, but `b` after them tells them apart, so they need different states.",
        said(result, "confused-words"));
    assertEquals(0.63, result.score());
  }

  @Test
  void tellsWhereARunStops() {
    assertTrue(
        said(construct("dfa", ENDS_IN_ABB).grade(RIGHT.replace("A, b -> A\n", "")), "your-run")
            .endsWith("`A` has no transition on `b`."));
    assertTrue(
        said(
                construct("nfa", ENDS_IN_ABB)
                    .grade(GUESSING.replace("r, b", "r, a").replace("accept: s", "accept:")),
                "your-run")
            .contains("{p} –a→ {p,q} –b→ {p,r} –b→ {p}"));
  }

  @ParameterizedTest
  @CsvSource({
    "(ab)*, ab(ab)*, only-empty-word",
    "(a+b)*a, ε+(a+b)*b, accepting-swapped",
    "(a+b)*aab, baa(a+b)*, reversed-language",
    "(a+b)*aab, (a+b)*bba, symbols-swapped",
    "b*ab*ab*, b*ab*ab*ab*, off-by-one",
    "(a+b)(a+b)(a+b)(a+b)*, (a+b)(a+b)(a+b)*, off-by-one",
    "(a+b)*a(a+b)(a+b), (a+b)*a(a+b), off-by-one",
    "(a+b)*aaa(a+b)*, (a+b)*aa(a+b)*, off-by-one",
    "b*(ε+a)b*(ε+a)b*, b*(ε+a)b*, off-by-one",
    "(a+b)*ab(a+b)*, (a+b)(a+b)*, ''",
    "(a+b)*(ab+ba)(a+b)*, (a+b)(a+b)*, ''",
    "a(a+b)*b, a(a+b)*+(a+b)*b, ''",
    "a(a+b)*+(a+b)*b, a(a+b)*b, ''",
    "(a+b)*abb, (a+b)*aba, ''"
  })
  void namesAKnownSlipOnlyWhereItWasMade(String reference, String answer, String slip) {
    List<String> named =
        new ArrayList<>(codes(construct("regex", "type: regex\n" + reference).grade(answer)));
    named.removeAll(
        List.of("accepts-too-much", "rejects-too-much", "your-run", "where", Result.CREDIT));
    assertEquals(slip, String.join(" ", named));
  }

  @Test
  void namesAForgottenClosure() {
    Variant variant =
        variant(
            "kind: convert\nanswer: dfa",
            "given",
            "type: nfa\nstart: p\naccept: r\np, a -> q\nq, ε -> r\nr, b -> p\nq, a -> r");
    assertTrue(
        codes(variant.grade("start: p\naccept: r\np, a -> q\nr, b -> p\nq, a -> r"))
            .contains("closure-forgotten"));
  }

  @ParameterizedTest
  @CsvSource({
    "a+b*abb, parentheses",
    "(a+b)*ab*b, symbol",
    "(a+b)abb, symbol",
    "(a+b)*abbb, symbol",
    "(ab)*abb, symbol"
  })
  void saysWhatSortOfSlipAnExpressionHas(String answer, String sort) {
    Result result = construct("regex", ENDS_IN_ABB).grade(answer);
    assertTrue(said(result, "where").contains(sort), said(result, "where"));
    assertTrue(result.score() >= 0.6);
  }

  @Test
  void checksTheFormApartFromTheLanguage() {
    Variant strict =
        variant(
            "kind: construct\nanswer: dfa\ncomplete: true\nminimal: true",
            "reference",
            "type: regex\nalphabet: a b\naa*");
    String partial = "start: p\naccept: q\np, a -> q\nq, a -> q\n";
    String dead = "p, b -> x\nq, b -> x\nx, a -> x\nx, b -> x\n";
    assertTrue(strict.grade(partial + dead).isCorrect());
    assertTrue(
        said(strict.grade(partial), "not-complete").contains("`p` has no transition on `b`"));
    assertEquals(
        "`x` and `y` can merge: no word tells them apart.",
        said(
            strict.grade(partial + dead.replace("x, a -> x", "x, a -> y") + "y, a -> y\ny, b -> y"),
            "not-minimal"));
    Result guessed = construct("dfa", ENDS_IN_ABB).grade("type: dfa\n" + GUESSING);
    assertEquals(
        "It is not deterministic: `p` has more than one transition on `a`.",
        said(guessed, "not-deterministic"));
    assertEquals(List.of(), guessed.counterexamples());
    assertTrue(
        codes(construct("lambda-free-nfa", ENDS_IN_ABB).grade(GUESSING + "s, ε -> s"))
            .contains("wrong-form"));
    assertTrue(
        codes(construct("right-linear", ENDS_IN_ABB).grade("S -> Tabb\nT -> Ta | Tb | ε"))
            .contains("wrong-form"));
  }

  @Test
  void aLongFirstErrorIsFoundAndNeverGetsFullMarks() {
    Result result = construct("regex", "type: regex\n(aa)*").grade("(aa)*+" + "a".repeat(301));
    assertEquals(List.of(Counterexample.of("a".repeat(301), false)), result.counterexamples());
    assertEquals(0.95, result.score());
  }

  @Test
  void aLargeNfaWithOneSlipGetsItsWordAndItsCredit() {
    String chain =
        IntStream.range(1, 30)
            .mapToObj(at -> "q%d, a -> q%d\nq%1$d, b -> q%2$d\n".formatted(at, at + 1))
            .collect(Collectors.joining());
    String right =
        "type: nfa\nstart: q0\naccept: q30\nq0, a -> q0\nq0, b -> q0\nq0, a -> q1\n" + chain;
    Result result = construct("nfa", right).grade(right.replace("q29, b -> q30\n", ""));
    assertEquals(List.of(Counterexample.of("a".repeat(29) + "b", true)), result.counterexamples());
    assertTrue(result.score() >= 0.6, said(result, Result.CREDIT));
    for (String slip :
        List.of(
            "q20, a -> q22",
            "q20, b -> q21",
            "q20, a -> q20",
            "q20, a -> q3",
            "q20, a -> q21\nq20, a -> q25")) {
      assertTrue(
          construct("nfa", right).grade(right.replace("q20, a -> q21", slip)).score() >= 0.6, slip);
    }
  }

  @Test
  void aSmallBudgetCostsTheHintsOrTheVerdictButNeverMakesItWrong() {
    Variant variant = construct("dfa", ENDS_IN_ABB);
    String slipped = RIGHT.replace("C, a -> B", "C, a -> C");
    Set<Verdict> onRight = new TreeSet<>();
    Set<Verdict> onSlipped = new TreeSet<>();
    for (long units = 1; units < 100_000; units += 1 + units / 4) {
      onRight.add(variant.grade(RIGHT, Budget.of(units)).verdict());
      Result result = variant.grade(slipped, Budget.of(units));
      onSlipped.add(result.verdict());
      assertFalse(codes(result).contains("grader-failed"));
    }
    assertEquals(Set.of(Verdict.UNDECIDED, Verdict.CORRECT), onRight);
    assertEquals(Set.of(Verdict.UNDECIDED, Verdict.INCORRECT), onSlipped);
  }
}
