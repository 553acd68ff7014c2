package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.course.Workers;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class TypingTest extends PageTest {
  @Inject Workers workers;

  @Test
  void aBusyServerPlacesTypedStatesPlainlyButTidiesWithCare() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    int others = Runtime.getRuntime().availableProcessors();
    CompletableFuture<Void> done = new CompletableFuture<>();
    try {
      for (int other = 0; other < others; other++) {
        String who = "other " + other;
        new Thread(() -> workers.run(who, budget -> done.join())).start();
      }
      await().until(() -> workers.load() >= others);

      desk.write("start: p\naccept: s\np, a -> q\np, b -> p\nq, a -> r\nr, b -> s");
      assertThat(desk.find(".read-as")).containsText("r, b -> s");
      desk.view("Diagram");
      assertTrue(
          desk.centre("p")[0] < desk.centre("q")[0] && desk.centre("p")[1] < desk.centre("q")[1]);
      browser.check(desk.page(), "plain-layout");

      desk.button("Tidy").click();
      desk.page().waitForCondition(() -> Math.abs(desk.centre("p")[1] - desk.centre("q")[1]) < 1);
    } finally {
      done.complete(null);
    }
  }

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
