package dev.nerode.web.student;

import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;

/** What the browser tests of the problem page share. */
abstract class PageTest {
  @Inject Fixtures fixtures;
  @Inject Browser browser;

  Fixtures.Classroom room;
  long problemId;

  /** Assigns the exercise in a new course, and opens it as the student. */
  Workspace open(String yaml) {
    room = fixtures.classroom(fixtures.exercise(yaml));
    problemId = fixtures.problem(room.student(), room.assignmentId());
    return new Workspace(browser.open(room.student(), "/problems/" + problemId));
  }

  @AfterEach
  void closePages() {
    browser.closePages();
  }
}
