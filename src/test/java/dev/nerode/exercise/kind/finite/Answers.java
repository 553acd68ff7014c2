package dev.nerode.exercise.kind.finite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.stream.Collectors;

/** Sets fixed exercises, and checks what is said of answers to them. */
final class Answers {
  /** From the notes: r and q are equivalent, and so are s and t. */
  static final String FIVE_STATES =
      dfa(
          "0 1",
          "p",
          "s t",
          "p,0->r p,1->q r,0->q r,1->s q,0->q q,1->t s,0->s s,1->s t,0->t t,1->t");

  /** Accepts aaa a*. Each round splits one more state off. */
  static final String CHAIN = dfa("a", "A", "D E", "A,a->B B,a->C C,a->D D,a->E E,a->D");

  private Answers() {}

  static String dfa(String alphabet, String start, String accept, String transitions) {
    return "type: dfa\nalphabet: %s\nstart: %s\naccept: %s\n%s\n"
        .formatted(alphabet, start, accept, transitions.replace(' ', '\n'));
  }

  static String nfa(String alphabet, String start, String accept, String transitions) {
    return dfa(alphabet, start, accept, transitions).replace("type: dfa", "type: nfa");
  }

  static Variant task(String fields, String given) {
    return task(fields + "\ngiven: |\n" + given.indent(2));
  }

  static Variant task(String yaml) {
    return Exercise.parse("test", yaml).variant(0);
  }

  static void assertRight(Variant task, String... answers) {
    for (String answer : answers) {
      Result result = task.grade(answer);
      assertTrue(result.isCorrect(), answer + "\n" + said(result));
    }
  }

  /** Returns the score. */
  static double assertWrong(Variant task, String answer, String... remarks) {
    return assertSays(Verdict.INCORRECT, task.grade(answer), remarks).score();
  }

  static void assertUnreadable(Variant task, String answer, String remark) {
    assertSays(Verdict.INVALID, task.grade(answer), remark);
  }

  private static Result assertSays(Verdict verdict, Result result, String... remarks) {
    assertEquals(verdict, result.verdict(), said(result));
    for (String remark : remarks) {
      assertTrue(said(result).contains(remark), said(result));
    }
    result.remarks().forEach(remark -> assertFalse(remark.message().in(Voice.SPANISH).isBlank()));
    return result;
  }

  private static String said(Result result) {
    return result.remarks().stream()
        .map(remark -> remark.message().in(Voice.ENGLISH))
        .collect(Collectors.joining("\n"));
  }
}
