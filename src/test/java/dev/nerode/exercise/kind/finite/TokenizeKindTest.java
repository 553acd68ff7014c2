package dev.nerode.exercise.kind.finite;

import static dev.nerode.exercise.kind.finite.Answers.assertRight;
import static dev.nerode.exercise.kind.finite.Answers.assertUnreadable;
import static dev.nerode.exercise.kind.finite.Answers.assertWrong;
import static dev.nerode.exercise.kind.finite.Answers.task;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class TokenizeKindTest {
  private final Variant task =
      task("kind: tokenize\ntokens: {A: a, ABB: abb, B: a*bb*}\ntext: abb aabaac");

  @Test
  void takesTheLongestMatchThenTheFirstRule() {
    assertRight(
        task,
        "abb ABB\naab B\na A\na A\nc error",
        "Lexema;Componente\n\"abb\";abb\naab;b\na;a\na;a\nc;ERROR");
  }

  @Test
  void tellsAWrongNameFromAWrongCut() {
    assertWrong(
        task, "abb B\naab B\na A\na A\nc error", "Token 1, `abb`, is cut well", "earlier rule");
    assertWrong(
        task,
        "abb ABB\naab B\naa A\nc error",
        "Token 3, `aa`, is cut in the wrong place",
        "No rule matches");
    assertWrong(task, "abb ABB\naab B", "left over: `aac`");
    assertWrong(task, "abb ABB\naab B\na A\na A\nc error\na A", "after the end");
    assertUnreadable(task, "| aab | WORD |", "`WORD` is none");
  }

  @Test
  void afterAWrongCutTheRestIsJudgedFromThere() {
    String begun = "abb ABB\na A\n";
    assertTrue(
        assertWrong(task, begun + "ab B\na A\na A\nc error", "Token 2")
            > assertWrong(task, begun + "ab A\na A\na A\nc error"));
  }
}
