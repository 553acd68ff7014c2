package dev.nerode.web.student;

import dev.nerode.course.Assignments;
import dev.nerode.course.Plan;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** What the browser tests of the problem page share. */
abstract class PageTest {
  @Inject Fixtures fixtures;
  @Inject Browser browser;
  @Inject Assignments assignments;

  Fixtures.Classroom room;
  long problemId;

  /** Assigns the exercise in a new course, and opens it as the student. */
  Workspace open(String yaml) {
    room = fixtures.classroom(fixtures.exercise(yaml));
    problemId = fixtures.problem(room.student(), room.assignmentId());
    return new Workspace(browser.open(room.student(), "/problems/" + problemId));
  }

  /** Sets the exercise on these terms, and returns the id of the student's problem. */
  long assign(
      Fixtures.Classroom course, String yaml, Integer attempts, String feedback, String solutions) {
    Plan plan =
        new Plan(
            "Quiz",
            List.of(fixtures.exercise(yaml)),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            attempts,
            null,
            feedback,
            solutions,
            null);
    return fixtures.problem(
        course.student(), assignments.create(course.instructor(), course.courseId(), plan).id);
  }

  @AfterEach
  void closePages() {
    browser.closePages();
  }
}
