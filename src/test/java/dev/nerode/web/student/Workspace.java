package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.stream.Stream;

/** The problem page, as a student works it. */
record Workspace(Page page) {
  private static final int RING = 31;

  Workspace {
    page.waitForSelector("body[data-ready]");
  }

  Locator find(String selector) {
    return page.locator(selector);
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  Locator state(String name) {
    return find(".canvas [data-state='" + name + "']");
  }

  /** The text that would be submitted. */
  String answer() {
    return find("textarea[name=answer]").inputValue();
  }

  void view(String name) {
    page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name)).click();
  }

  void write(String text) {
    view("Text");
    field("Your answer as text").fill(text);
  }

  void press(String keys) {
    Stream.of(keys.split(" ")).forEach(page.keyboard()::press);
  }

  void clickCanvas(int x, int y) {
    find(".canvas").click(new Locator.ClickOptions().setPosition(x, y));
  }

  /** Drags from one state to another, or from its ring into it, and types the label's fields. */
  void connect(String from, String to, String... fields) {
    find(".canvas").scrollIntoViewIfNeeded();
    double[] start = centre(from);
    double[] end = centre(to);
    drag(start[0], start[1] + (from.equals(to) ? RING : 0), end[0], end[1]);
    label(fields);
  }

  /** Fills in the open label, and keeps it. */
  void label(String... fields) {
    for (int index = 0; index < fields.length; index++) {
      page.keyboard().type(fields[index]);
      press(index < fields.length - 1 ? "Tab" : "Enter");
    }
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    page.mouse().move(fromX, fromY);
    page.mouse().down();
    page.mouse().move(toX, toY, new Mouse.MoveOptions().setSteps(2));
    page.mouse().up();
  }

  double[] centre(String state) {
    BoundingBox box = state(state).locator(".body").boundingBox();
    return new double[] {box.x + box.width / 2, box.y + box.height / 2};
  }

  void submitAndExpect(String verdict) {
    find("#answer-form [type=submit]").click();
    expectVerdict(verdict);
  }

  void expectVerdict(String verdict) {
    assertThat(find("#answer-form:not([data-busy]) ~ * #result h2")).hasText(verdict);
  }

  void expectFullMarks() {
    submitAndExpect("Correct");
    assertThat(find("#result .score")).hasText("100%");
  }
}
