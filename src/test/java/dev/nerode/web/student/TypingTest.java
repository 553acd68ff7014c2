package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class TypingTest extends PageTest {
  @Test
  void aGrammarIsTypedReplayedAndMended() {
    Workspace desk =
        open(
            """
            kind: construct
            answer: cfg
            title: Matching counts
            statement: Write a grammar for aⁿbⁿ, n ≥ 0.
            reference: |
              type: grammar
              S -> a S b | ε
            """);
    desk.write("S ");
    desk.button("Insert →").click();
    desk.page().keyboard().type(" aSb | aS | ");
    desk.button("Insert ε").click();
    assertThat(desk.find(".read-as")).containsText("S -> a S b | a S | ε");
    desk.submitAndExpect("Not correct");

    desk.button("Replay a").click();
    assertThat(desk.find(".run svg text")).hasText(new String[] {"S", "a", "S", "ε"});
    desk.page().getByText("Test a list of words").click();
    desk.find(".word-list textarea").fill("λ\na a b\nba");
    desk.button("Test them").click();
    assertThat(desk.find(".trials li"))
        .hasText(new String[] {"εAccepted", "aabAccepted", "baRejected"});
    browser.check(desk.page(), "grammar");

    desk.write("S → aSb | ε");
    assertThat(desk.find(".trials li").nth(1)).hasText("aabRejected");
    desk.expectFullMarks();
  }

  @Test
  void anUnreadableExpressionShowsItsFaultAndCostsNothing() {
    Workspace desk = open(Fixtures.ENDS_IN_A.replace("answer: dfa", "answer: regex"));
    desk.write("(a+b*a");
    assertThat(desk.find(".remarks .bad")).containsText("Line 1, column");
    desk.submitAndExpect("Could not be read");
    assertThat(desk.find("#result")).containsText("This costs no attempt.");
    desk.write("(a|b)*a");
    assertThat(desk.find(".read-as")).containsText("(a+b)*a");
    desk.expectFullMarks();
  }
}
