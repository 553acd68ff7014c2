package dev.nerode.exercise.grade;

import static dev.nerode.exercise.grade.regular.Graded.codes;
import static dev.nerode.exercise.grade.regular.Graded.said;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.grade.regular.Graded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Model-written answers at either end of fair credit. A semicolon stands for a line break. */
class WayTravelledTest {
  private static final String CHAIN = "start: x; accept: w; x, a -> y; y, b -> z; z, b -> w";
  private static final String MIRROR = "type: grammar; S -> a S a | b S b | c";
  private static final String MIRROR_PDA =
      "by: final-state; start: p; accept: f; p, a, Z -> p, A Z; p, b, Z -> p, B Z; p, a, A -> p, A A;"
          + " p, a, B -> p, A B; p, b, A -> p, B A; p, b, B -> p, B B; p, c, ε -> q, ε;"
          + " q, a, A -> q, ε; q, b, B -> q, ε; q, ε, Z -> f, Z";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "cfg # type: pattern; a^i b^j | i != j # S -> a S | S b | a | b # finite automaton",
        "cfg # type: pattern; a^i b^j | i != j # S -> a S b | a S | S b | a | b # order of the symbols",
        "cfg # type: pattern; a^i b^j | i <= j # S -> A B; A -> a A | ε; B -> b B | ε # finite automaton",
        "cfg # type: pattern; a^n b^n # S -> ε | a b | a a b b | a a a b b b # finitely many words",
        "regex # type: regex; a*(bb)*c* # a*b*c* # order of the symbols",
        "regex # type: regex; (ab)* # ε + ab + abab # finitely many words",
        "regex # type: regex; a(a+b)* # (a+b)(a+b)* # every long word",
        "pda # type: pattern; a^i b^j | i != j # start: p; accept: p q; p, a, Z -> p, Z; p, b, Z -> q, Z; q, b, Z -> q, Z # finite automaton",
        "dfa # type: regex; (a+b)*ab # start: p; accept:; p, a -> p; p, b -> p # accepts no word"
      })
  void aGuessEarnsLittleAndIsToldWhy(String type, String reference, String answer, String why) {
    Result result = wrong(construct(type, reference), answer, 0, 0.2);
    assertTrue(said(result, Result.CREDIT).contains(why), said(result, Result.CREDIT));
  }

  @Test
  void oneOfTwoCasesIsHalfTheWork() {
    wrong(construct("cfg", "type: pattern; a^i b^j | i != j"), "S -> a S b | a S | a", 0.35, 0.6);
  }

  @Test
  void oneSlipKeepsMostMarksThoughNothingIsAccepted() {
    wrong(
        construct("dfa", "type: dfa; " + CHAIN), CHAIN.replace("y, b -> z", "y, b -> y"), 0.6, 0.7);
    wrong(construct("dfa", "type: dfa; " + CHAIN), CHAIN.replace("accept: w", "accept:"), 0.6, 0.7);
    wrong(construct("pda", MIRROR), MIRROR_PDA.replace("accept: f", "accept:"), 0.6, 0.7);
    wrong(
        construct("cfg", "type: pattern; a^n b^m c^m d^n"),
        "S -> a S d | A; A -> b A c | A",
        0.6,
        0.7);
  }

  @Test
  void pushesWrittenTopLastAreOneSlip() {
    String answer = MIRROR_PDA.replaceAll("p, (\\w) (\\w)", "p, $2 $1");
    assertTrue(codes(wrong(construct("pda", MIRROR), answer, 0.6, 0.7)).contains("push-order"));
  }

  @Test
  void marksLeftOnTheTapeAreOneSlip() {
    String doubling =
        "start: s; accept: h; s, 1 -> r, X, R; r, 1 -> r, 1, R; r, Y -> r, Y, R; r, _ -> l, Y, L;"
            + " l, 1 -> l, 1, L; l, Y -> l, Y, L; l, X -> s, X, R; s, Y -> s, Y, R; s, _ -> k, _, L;"
            + " k, X -> k, 1, L; k, Y -> k, 1, L; k, _ -> h, _, R";
    Variant variant =
        Graded.variant(
            "kind: construct\nanswer: tm\ncomputes: true",
            "reference",
            lines("type: tm; alphabet: 1; " + doubling));

    Result result =
        wrong(variant, doubling.replaceAll("k, (\\w) -> k, 1", "k, $1 -> k, $1"), 0.6, 0.7);
    assertTrue(codes(result).contains("marks-left"));
  }

  @Test
  void eachStepOfAConversionEarnsMore() {
    Variant variant = convert("cnf", "type: grammar; S -> a S b | A; A -> c A d | c d");

    wrong(variant, "T -> S; S -> a S b | A; A -> c A d | c d", 0, 0);
    wrong(variant, "S -> a S b | c A d | c d; A -> c A d | c d", 0.3, 0.35);
    wrong(
        variant,
        "S -> P S Q | C A D | C D; A -> C A D | C D; P -> a; Q -> b; C -> c; D -> d",
        0.5,
        0.55);
    wrong(
        variant,
        "S -> P X | C Y | C D; X -> S Q; Y -> A D; A -> C A D | C D; P -> a; Q -> b; C -> c; D -> d",
        0.65,
        0.7);
  }

  @Test
  void strikingOutWhatHadToBeReplacedConvertsNothing() {
    String given = "start: p; accept: r; p, a -> p; p, b -> q; q, a -> r; r, b -> s; s, a -> r";
    wrong(convert("lambda-free-nfa", "type: nfa; " + given + "; p, ε -> s"), given, 0, 0);
  }

  @Test
  void aMistypedLabelIsASlipThoughItSpoilsTheForm() {
    String right =
        "start: 0; accept: 3; 0, a -> 1; 0, b -> 0; 1, a -> 1; 1, b -> 2; 2, a -> 3; 2, b -> 0; 3, a -> 3; 3, b -> 3";
    Variant variant = construct("dfa", "type: regex; (a+b)*aba(a+b)*");

    wrong(variant, right.replace("2, b -> 0", "2, a -> 0"), 0.6, 0.75);
    wrong(
        variant,
        "start: 0; accept: 3; 0, a -> 0; 0, b -> 0; 0, a -> 1; 1, b -> 2; 2, a -> 3; 3, a -> 3; 3, b -> 3",
        0.4,
        0.5);
  }

  @Test
  void aMinimizationEarnsItsCreditByMerging() {
    String reached = "start: p; accept: q r s; p, a -> q; q, a -> r; r, a -> s; s, a -> s";
    Variant variant =
        Graded.variant(
            "kind: minimize", "given", lines("type: dfa; " + reached + "; x, a -> y; y, a -> p"));

    wrong(variant, reached, 0.1, 0.15);
    wrong(variant, "start: p; accept: q r; p, a -> q; q, a -> r; r, a -> r", 0.5, 0.6);
  }

  @Test
  void aHintedMendKeepsTheAskedForm() {
    // Only S -> ε would mend it, and the start symbol of a normal form may not then recur.
    String answer = "S -> A X | A B; X -> S B; A -> a; B -> b";

    assertTrue(
        codes(construct("cfg", "type: pattern; a^n b^n").grade(lines(answer)))
            .contains("fault-location"));
    assertFalse(
        codes(construct("cnf", "type: pattern; a^n b^n").grade(lines(answer)))
            .contains("fault-location"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "type: pattern; a^n b^n # S -> a S b | b # true",
        "type: pattern; a^i b^j | i > j # S -> a S b | a S | a a # true",
        "type: pattern; a^n b^n # S -> b S a | b # false",
        "type: regex; (a+b)*ab(a+b)* # S -> a S | b S | a | b # false"
      })
  void aCountIsOffByOneOnlyWhereItIs(String reference, String answer, boolean named) {
    assertEquals(
        named, codes(construct("cfg", reference).grade(lines(answer))).contains("off-by-one"));
  }

  @Test
  void anExpressionIsToldWhichPartLetsTheWordInAndHowFarAWordGets() {
    Variant variant = construct("regex", "type: regex; (ab)*aa");

    assertTrue(
        said(variant.grade("(ab+b)*aa"), "your-run").contains("gives `b`"),
        said(variant.grade("(ab+b)*aa"), "your-run"));
    assertTrue(
        said(variant.grade("(ab)*bbbb"), "your-run").contains("begins with `aa`"),
        said(variant.grade("(ab)*bbbb"), "your-run"));
  }

  @Test
  void theTextbookPdaKeepsHalfThoughOneSlipEmptiesIt() {
    String right =
        "by: final-state; start: p; accept: f; p, a, Z -> p, A Z; p, a, A -> p, A A; p, b, A -> q, ε; q, b, A -> q, ε; q, ε, Z -> f, Z";
    Variant variant = construct("pda", "type: pattern; a^n b^n | n >= 1");

    wrong(variant, right.replace("accept: f", "accept:"), 0.5, 0.5);
    wrong(variant, right.replace("A Z", "Z A"), 0.5, 0.5);
  }

  @Test
  void aSubsetConstructionEarnsTheRowsThatItHas() {
    Variant variant =
        convert(
            "dfa",
            "type: nfa; start: p; accept: s; p, a -> p; p, b -> p; p, a -> q; q, b -> r; r, b -> s; s, a -> s; s, b -> s");
    String rows = "start: 1; 1, a -> 2; 1, b -> 1; 2, a -> 2; 2, b -> 3; 3, a -> 2; 3, b -> 4";

    wrong(variant, "accept: 4; " + rows.replace("; 3, a -> 2", ""), 0.4, 0.45);
    wrong(variant, "accept:; " + rows + "; 4, a -> 5; 4, b -> 4; 5, a -> 5; 5, b -> 4", 0.6, 0.7);
    wrong(
        variant,
        "start: p; accept: s; p, a -> q; p, b -> p; q, a -> x; q, b -> r; r, a -> x; r, b -> s; s, a -> s; s, b -> s; x, a -> x; x, b -> x",
        0,
        0);
  }

  @Test
  void mirroringALinearGrammarConvertsNothing() {
    wrong(
        convert("left-linear", "type: grammar; S -> a S | b A; A -> b A | c B; B -> a"),
        "S -> S a | A b; A -> A b | B c; B -> a",
        0,
        0);
  }

  @Test
  void operandsSideBySideAreNotCombined() {
    String first = "p, a -> q; q, b -> r; r, a -> r";
    String second = "x, b -> y; y, a -> z; z, b -> x";
    Variant variant =
        Graded.variant(
            "kind: combine\noperation: concatenation\nsecond: |\n"
                + lines("start: x; accept: z; " + second).indent(2),
            "given",
            lines("start: p; accept: r; " + first));

    wrong(variant, "start: p; accept: z; " + first + "; " + second, 0, 0);
    wrong(variant, "start: p; accept: z; " + first + "; " + second + "; q, ε -> x", 0.6, 0.8);
  }

  @Test
  void aComplementIsToldOfItsTrapAndNotOfASwapThatWasNeverMade() {
    String partial = "start: p; p, a -> q; q, b -> r; r, a -> s; s, b -> p";
    Variant variant =
        Graded.variant(
            "kind: combine\noperation: complement", "given", lines("accept: s; " + partial));

    assertTrue(
        said(wrong(variant, "accept: p q r; " + partial, 0.6, 0.7), "where")
            .contains("gets stuck"));
    assertFalse(codes(wrong(variant, "accept: s; " + partial, 0, 0)).contains("accepting-swapped"));
  }

  @Test
  void aRepairEarnsWhatItMends() {
    String right =
        "start: p; accept: f; p, a, Z -> p, A Z; p, a, A -> p, A A; p, b, A -> q, ε; q, b, A -> q, ε; q, ε, Z -> f, Z";
    String oneSlip = right.replace("A A", "A");
    Variant variant =
        Graded.variant(
            "kind: repair\ndescription: x\nreference: |\n" + lines(right).indent(2),
            "given",
            lines(oneSlip.replace("q, b, A -> q", "q, b, A -> p")));

    wrong(variant, oneSlip, 0.5, 0.5);
    wrong(variant, oneSlip.replace("; q, b, A -> q, ε", ""), 0, 0);
  }

  @Test
  void twoForgottenSkipsThatStopOneWordAreTwoSlips() {
    String answer =
        "start: s; accept: f; s, a -> p, X, R; p, a -> p, a, R; p, Y -> p, Y, R; p, b -> q, Y, R; q, b -> q, b, R;"
            + " q, c -> r, Z, L; r, a -> r, a, L; r, b -> r, b, L; r, Y -> r, Y, L; r, X -> s, X, R; s, Y -> t, Y, R; t, Y -> t, Y, R; t, Z -> t, Z, R; t, _ -> f, _, S";
    wrong(construct("tm", "type: pattern; a^n b^n c^n | n >= 1"), answer, 0.5, 0.5);
  }

  private static Variant construct(String type, String reference) {
    return Graded.construct(type, lines(reference));
  }

  private static Variant convert(String type, String given) {
    return Graded.variant("kind: convert\nanswer: " + type, "given", lines(given));
  }

  private static String lines(String text) {
    return text.replace("; ", "\n");
  }

  private static Result wrong(Variant variant, String answer, double least, double most) {
    Result result = variant.grade(lines(answer));
    String report =
        answer + " earned " + result.score() + ": " + said(result, Result.CREDIT) + codes(result);
    assertEquals(Verdict.INCORRECT, result.verdict(), report);
    assertTrue(least <= result.score() && result.score() <= most, report);
    return result;
  }
}
