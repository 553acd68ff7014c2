package dev.nerode.exercise.bank.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.YamlFields;
import dev.nerode.exercise.kind.Kinds;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GiveawaysTest {
  private static boolean share(Fields one, Fields other) {
    return !Collections.disjoint(Giveaways.asked(one), Giveaways.shown(other));
  }

  private static boolean share(String one, String other) {
    return share(YamlFields.read(one), YamlFields.read(other));
  }

  @Test
  void everyKindIsDecidedByFieldsThatItHas() {
    for (Kind kind : Kinds.all()) {
      assertTrue(kind.settings().containsAll(kind.decidedBy()), kind.name());
    }
  }

  @Test
  void everyBundledVariantIsKnownAgainWhenStoredAndReworded() {
    for (Exercise exercise : Bank.bundled().all()) {
      var variant = exercise.variant(0);
      Fields copy =
          YamlFields.read(variant.stored())
              .without("description", "explanation")
              .with("statement", "In my own words")
              .with("partialCredit", false);
      assertTrue(share(variant.fields(), copy), exercise.id());
    }
  }

  @Test
  void onlyTheseRandomExercisesShareAnAnswerWhateverIsDrawn() {
    assertEquals(
        List.of(
            "computability/beaver-exact-count",
            "computability/busy-beaver",
            "parsing/ll1-expressions"),
        Bank.bundled().all().stream()
            .filter(exercise -> exercise.isRandom() && !exercise.kind().equals("quiz"))
            .filter(exercise -> !Giveaways.asked(exercise.fields()).isEmpty())
            .map(Exercise::id)
            .sorted()
            .toList());
  }

  @Test
  void aQuizSharesAnswersOnlyWithThoseThatAskOneOfItsQuestions() {
    List<Exercise> quizzes =
        Bank.bundled().all().stream().filter(one -> one.kind().equals("quiz")).toList();
    for (Exercise quiz : quizzes) {
      String inSpanish = quiz.fields().sections("questions").get(1).section("ask").text("es");
      Fields borrowed =
          Fields.NONE
              .with("kind", "quiz")
              .with("questions", List.of(Fields.NONE.with("ask", inSpanish)));
      assertEquals(
          List.of(quiz),
          quizzes.stream().filter(other -> share(borrowed, other.fields())).toList());
      assertEquals(
          List.of(quiz),
          quizzes.stream().filter(other -> share(quiz.fields(), other.fields())).toList());
    }
  }

  @Test
  void aRegularLanguageIsKnownInAnyNotationAndKind() {
    String asked = "kind: construct\nanswer: dfa\nreference: \"type: regex\\n(a+b)*a\"";
    assertTrue(share(asked, "kind: words\ngiven: \"type: regex\\n(b*a)(b*a)*\""));
    assertFalse(share(asked, "kind: words\ngiven: \"type: regex\\n(b*a)*\""));
  }

  @Test
  void aSheetIsAboutItsVeryMachineAndNotItsLanguage() {
    String task = "kind: thompson\ngiven: \"type: regex\\n%s\"";
    assertTrue(share(task.formatted("(a+b)*"), task.formatted("(a | b)*")));
    assertFalse(share(task.formatted("(a+b)*"), task.formatted("(a*b*)*")));
  }

  @Test
  void anotherWordIsAnotherTaskUnlessTheGrammarHasAnswersOfItsOwn() {
    String task = "kind: %s\ngiven: S -> aSb | c\nword: %s";
    assertFalse(share(task.formatted("derive", "acb"), task.formatted("derive", "aacbb")));
    assertTrue(
        share(
            task.formatted("derive", "acb"), task.formatted("derive", "acb").replace(" | ", "|")));
    assertTrue(share(task.formatted("ll1", "acb"), task.formatted("ll1", "aacbb")));
    assertTrue(share(task.formatted("lr1", "acb"), task.formatted("lr1", "aacbb")));
  }
}
