package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class SheetsTest extends PageTest {
  @Test
  void aTableIsFilledInAndMended() {
    Workspace desk =
        open(
            """
            kind: pair-table
            title: Distinguishable pairs
            given: |
              type: dfa
              start: p
              accept: q r
              p, a -> q
              q, a -> r
              r, a -> q
            """);
    assertThat(desk.find(".question input")).hasCount(3);
    desk.field("Row q, p").click();
    desk.press("X Enter X Tab X");
    assertEquals(0, desk.find("#result h2").count());
    desk.submitAndExpect("Not correct");
    browser.check(desk.page(), "pair-table");

    desk.field("Row r, q").fill("=");
    desk.expectFullMarks();
  }

  @Test
  void aTreeIsDrawnAsItIsTyped() {
    Workspace desk =
        open(
            """
   kind: derive
   title: A parse tree
   ask: tree
   word: ab
   given: |
     S -> a S b | ε
   """);
    desk.find(".question input").fill("S(a S");
    assertThat(desk.find(".tree-figure text")).hasText(new String[] {"S", "a", "S", "…"});
    desk.find(".question input").fill("S(a S(ε) b)");
    assertThat(desk.find(".tree-figure text")).hasText(new String[] {"S", "a", "S", "b", "ε"});
    desk.expectFullMarks();
  }

  @Test
  void thePumpingGameIsPlayedInTurns() {
    Workspace desk =
        open(
            """
            kind: pumping
            title: The pumping game
            n: 4
            witness: a^n b^n
            reference: |
              type: pattern
              a^m b^m | m >= 0
            """);
    assertThat(desk.find(".question")).hasCount(1);
    desk.field("not regular").check();
    desk.button("Make this move").click();
    assertThat(desk.field("Word")).isFocused();
    desk.label("aaab");
    assertThat(desk.find(".remarks")).containsText("is not in L");
    desk.press("Control+a");
    desk.label("a^n b^n");
    assertThat(desk.find(".turn").last()).containsText("Submit your answer as it is");
    assertThat(desk.find("main")).not().containsText("I split it into");
    desk.submitAndExpect("Your turn");
    assertThat(desk.find(".attempts .verdict")).hasText("Your turn");
    assertThat(desk.find("#result")).containsText("I split it into");
    browser.check(desk.page(), "pumping-reply");
    desk.field("i").click();
    desk.label("1");
    assertThat(desk.find(".turn").last()).containsText("The game is over.");
    desk.submitAndExpect("Not correct");
    browser.check(desk.page(), "pumping");

    desk.field("i").fill("0");
    desk.expectFullMarks();
  }

  @Test
  void submittingAMoveOpensTheNext() {
    Workspace desk = open("kind: pumping\ntitle: Regular\nreference: \"type: regex\\na(bb)*a\"");
    desk.field("regular").check();
    desk.button("Make this move").click();
    desk.field("Pumping length").fill("4");
    desk.submitAndExpect("Your turn");
    desk.field("x").fill("a");
    desk.field("y").fill("bb");
    desk.expectFullMarks();
  }
}
