package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class DrawingTest extends PageTest {
  @Test
  void aDfaIsDrawnByMouseReplayedAndMended() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    desk.clickCanvas(260, 200);
    desk.clickCanvas(500, 200);
    desk.state("q1").dblclick();
    desk.connect("q0", "q1", "a");
    desk.connect("q1", "q1", "a");
    desk.connect("q1", "q0", "b");
    assertThat(desk.find(".remarks")).containsText("No transition from q0 on b.");

    desk.submitAndExpect("Not correct");
    desk.button("Replay ba").click();
    assertThat(desk.state("q0")).hasClass(Pattern.compile("lit"));
    assertThat(desk.find(".run")).containsText("This word should be accepted.");
    assertThat(desk.find(".branches")).containsText("no transition applies");
    browser.check(desk.page(), "dfa-wrong");

    assertThat(desk.find(".outdated")).isHidden();
    desk.connect("q0", "q0", "b");
    assertThat(desk.find(".outdated")).isVisible();
    assertThat(desk.find(".simulator")).containsText("Accepted");
    desk.button("Go to the last step").click();
    assertThat(desk.find(".state.lit")).hasText("q1");
    desk.button("Step back").click();
    assertThat(desk.find(".state.lit")).hasText("q0");
    desk.expectFullMarks();
    assertThat(desk.find("#heading")).containsText("Solved");

    desk.find(".attempts > details > summary").last().click();
    desk.button("Open in the editor").click();
    assertThat(desk.find(".canvas .arrow")).hasCount(3);
    browser.check(desk.page(), "dfa-right");
  }

  @Test
  void aDfaIsDrawnReplayedAndMendedByKeyboardAlone() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    tabTo(desk, "Tab", ".canvas");
    desk.press("n n f t Enter a Enter");
    desk.press("t ArrowLeft Enter b Enter");
    desk.press("t ArrowRight Enter a Enter");
    tabTo(desk, "Tab", "[type=submit]");
    desk.press("Enter");
    desk.expectVerdict("Not correct");
    assertThat(desk.find("body > [role=status]")).containsText("Not correct");

    tabTo(desk, "Tab", "[data-replay=ba]");
    desk.press("Enter");
    assertThat(desk.button("Step forward")).isFocused();
    assertThat(desk.find("body > [role=status]")).containsText("Rejected");

    tabTo(desk, "Shift+Tab", ".canvas");
    desk.press("ArrowLeft t Enter b Enter");
    tabTo(desk, "Tab", "[type=submit]");
    desk.press("Enter");
    desk.expectVerdict("Correct");
  }

  @Test
  void aPdaIsDrawnAndItsStackIsShown() {
    Workspace desk =
        open(
            """
            kind: construct
            answer: pda
            title: Nested brackets
            statement: Build a pushdown automaton for `(`ⁿ`)`ⁿ, n ≥ 1.
            reference: |
              type: grammar
              S -> ( S ) | ( )
            """);
    desk.clickCanvas(180, 220);
    desk.clickCanvas(420, 220);
    desk.clickCanvas(660, 220);
    desk.state("q2").dblclick();
    desk.connect("q0", "q0", "(", "", "(");
    desk.connect("q0", "q1", ")", "(", "");
    desk.connect("q1", "q2", "", "Z", "Z");
    desk.submitAndExpect("Not correct");

    desk.button("Replay (())").click();
    desk.button("Step forward").click();
    desk.button("Step forward").click();
    assertThat(desk.find(".strip").last().locator(".cell"))
        .containsText(new String[] {"(", "(", "Z"});
    desk.find(".canvas [data-from=q0][data-to=q1] .plate").click();
    browser.check(desk.page(), "pda");
    desk.press("Escape");

    desk.connect("q1", "q1", ")", "(", "");
    desk.expectFullMarks();
  }

  @Test
  void aTuringMachineIsDrawnAndItsTapeIsShown() {
    Workspace desk =
        open(
            """
            kind: construct
            answer: tm
            title: Only a
            statement: Build a Turing machine that accepts the words with no `b`.
            reference: |
              type: tm
              alphabet: a b
              start: s
              accept: f
              s, a -> s, a, R
              s, _ -> f, _, S
            """);
    desk.clickCanvas(260, 220);
    desk.clickCanvas(540, 220);
    desk.state("q1").dblclick();
    desk.connect("q0", "q0", "a", "X", "R");
    desk.connect("q0", "q0", "b", "b", "R");
    desk.connect("q0", "q1", "", "", "S");
    desk.submitAndExpect("Not correct");

    desk.button("Replay b").click();
    desk.button("Step forward").click();
    assertThat(desk.find(".strip .cell")).containsText(new String[] {"b", "_"});
    assertThat(desk.find(".cell.marked")).containsText("_");
    desk.view("Table");
    browser.check(desk.page(), "turing-table");

    desk.button("Remove row 2").click();
    desk.expectFullMarks();
  }

  @Test
  void diagramTableAndTextStayInStep() {
    Workspace desk =
        open(
            """
            kind: convert
            answer: dfa
            title: From an NFA to a DFA
            given: |
              alphabet: a b
              start: p
              accept: q
              p, a -> p
              p, b -> p
              p, a -> q
            """);
    desk.button("Copy the given one").click();
    assertThat(desk.find(".remarks .warn")).containsText("deterministic");

    desk.view("Table");
    desk.field("From p on a").fill("{p, q}");
    desk.press("Enter");
    desk.field("From {p,q} on a").fill("{p,q}");
    desk.press("Tab p Enter");
    desk.field("Accepting: {p,q}").check();
    desk.button("Remove state q").click();
    browser.check(desk.page(), "dfa-table");

    desk.view("Text");
    assertThat(desk.field("Your answer as text")).hasValue(Pattern.compile("\\{p,q\\}, b -> p"));
    desk.field("Your answer as text").fill(desk.answer().replace("start: p", ""));
    assertThat(desk.find(".remarks .warn")).containsText("start");
    desk.view("Diagram");
    desk.state("p").click();
    desk.button("Start").click();
    desk.expectFullMarks();
  }

  @Test
  void statesAreMovedSelectedDeletedRestoredAndTidied() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    desk.write(Fixtures.RIGHT);
    desk.view("Diagram");
    assertThat(desk.find(".remarks .good")).isVisible();
    double[] p = desk.centre("p");
    double[] q = desk.centre("q");
    desk.drag(q[0], q[1], q[0] + 60, q[1] + 90);
    assertArrayEquals(new double[] {q[0] + 60, q[1] + 90}, desk.centre("q"), 2);

    desk.drag(p[0] - 90, p[1] - 90, q[0] + 130, q[1] + 130);
    assertThat(desk.find(".state.selected")).hasCount(2);
    desk.press("Delete");
    assertEquals("", desk.answer());
    desk.press("Control+z");
    assertThat(desk.find(".canvas .arrow")).hasCount(4);
    desk.press("Control+Shift+z");
    assertThat(desk.find(".canvas .state")).hasCount(0);
    desk.button("Undo").click();

    double apart = desk.centre("q")[0] - desk.centre("p")[0];
    desk.button("Zoom in").click();
    assertEquals(1.2 * apart, desk.centre("q")[0] - desk.centre("p")[0], 2);
    desk.button("Tidy").click();
    desk.page().waitForCondition(() -> Math.abs(desk.centre("p")[1] - desk.centre("q")[1]) < 1);
  }

  @Test
  void everyBranchOfANondeterministicRunIsShown() {
    Workspace desk = open(Fixtures.ENDS_IN_A.replace("answer: dfa", "answer: nfa"));
    desk.write("start: p\naccept: q\np, a -> p\np, b -> p\np, a -> q\n");
    desk.view("Diagram");
    desk.field("Try a word").fill("aa");
    desk.press("Enter");
    desk.button("Step forward").click();
    assertThat(desk.find(".state.lit")).hasCount(2);
    assertThat(desk.find(".trail")).hasText(new String[] {"p → p", "p → q"});
    assertThat(desk.find(".branches .badge")).hasText("no transition applies");
  }

  @Test
  void aNameThatLooksLikeMarkupStaysText() {
    String name = "<script>alert(\"x\")</script>";
    Workspace desk = open(Fixtures.ENDS_IN_A);
    desk.write(Fixtures.RIGHT);
    desk.view("Diagram");
    desk.state("q").click();
    desk.press("Enter");
    desk.label(name);
    desk.field("Try a word").fill("a");
    desk.press("Enter");
    desk.button("Step forward").click();
    assertThat(desk.find(".state.lit")).hasText(name);
    desk.expectFullMarks();
    assertThat(desk.find("main script")).hasCount(0);

    desk.page().getByText("Export", new Page.GetByTextOptions().setExact(true)).click();
    Download picture = desk.page().waitForDownload(() -> desk.button("Picture (.svg)").click());
    assertEquals("answer.svg", picture.suggestedFilename());
    String svg = assertDoesNotThrow(() -> Files.readString(picture.path()));
    assertTrue(svg.contains("&lt;script&gt;") && !svg.contains("<script"), svg);
  }

  @Test
  void aJflapFileThatIsDroppedOpensAsItWasDrawn() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    String file =
        """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?><structure><type>fa</type><automaton>
        <state id="0" name="no"><x>100.0</x><y>80.0</y><initial/></state>
        <state id="1" name="sí"><x>300.0</x><y>200.0</y><final/></state>
        <transition><from>0</from><to>1</to><read>a</read></transition>
        <transition><from>0</from><to>0</to><read>b</read></transition>
        <transition><from>1</from><to>1</to><read>a,b</read></transition>
        </automaton></structure>""";
    drop(desk, file);
    assertThat(desk.find(".editor .notice")).containsText("Opened mine.jff.");
    assertEquals(120, desk.centre("sí")[1] - desk.centre("no")[1], 1);
    desk.submitAndExpect("Not correct");
    desk.button("Replay ab").click();
    assertThat(desk.find(".simulator")).containsText("Accepted");

    desk.find(".canvas [data-from=sí][data-to=sí] .plate").click();
    desk.press("Control+a");
    desk.label("a");
    desk.connect("sí", "no", "b");
    desk.expectFullMarks();

    String mended = desk.answer();
    desk.find("[type=file]")
        .setInputFiles(
            new FilePayload("cut.jff", "text/xml", file.substring(0, 150).getBytes(UTF_8)));
    assertThat(desk.find(".editor .notice.bad")).containsText("cut.jff could not be opened");
    assertEquals(mended, desk.answer());
  }

  private static void drop(Workspace desk, String content) {
    Object files =
        desk.page()
            .evaluateHandle(
                "text => { const files = new DataTransfer(); files.items.add(new File([text], 'mine.jff')); return files; }",
                content);
    desk.find(".task").dispatchEvent("drop", Map.of("dataTransfer", files));
  }

  private static void tabTo(Workspace desk, String key, String selector) {
    for (int presses = 0; desk.find(selector + ":focus").count() == 0; presses++) {
      assertTrue(presses < 40, "the keyboard does not reach " + selector);
      desk.press(key);
    }
  }
}
