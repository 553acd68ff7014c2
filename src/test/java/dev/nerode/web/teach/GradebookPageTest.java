package dev.nerode.web.teach;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.course.marking.Gradebooks;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GradebookPageTest {
  @Inject Fixtures fixtures;
  @Inject Gradebooks gradebooks;
  @Inject Sql sql;

  @Test
  void aThousandStudentsTakeAsManyQueriesAsOne() {
    Classroom room = fixtures.classroom();
    Runnable bothGradebooks =
        () -> {
          gradebooks.ofCourse(room.instructor(), room.courseId());
          gradebooks.ofAssignment(room.instructor(), room.assignmentId());
        };
    bothGradebooks.run();
    int forOne = queriesOf(bothGradebooks);
    sql.update(
        """
        with made as (insert into account (username, name)
            select 'crowd-' || n, 'Crowd ' || n from generate_series(1, 999) n returning id),
          enrolled as (insert into member (course_id, account_id, role) select ?, id, 'STUDENT' from made),
          stood as (insert into standing (account_id, item_id, attempts, score)
            select made.id, i.id, 1, 0.5 from made, item i where i.assignment_id = ?)
        insert into grade (assignment_id, account_id, points) select ?, id, 5 from made""",
        room.courseId(),
        room.assignmentId(),
        room.assignmentId());

    assertTrue(forOne > 0);
    assertEquals(forOne, queriesOf(bothGradebooks));
    String page =
        fixtures
            .browser(room.instructor())
            .get(CourseFrame.path(room.courseId()) + "/grades")
            .asString();
    List<String> cells = Jsoup.parse(page).select("tbody td a").eachText();
    assertEquals(List.of(1000, 999), List.of(cells.size(), Collections.frequency(cells, "5")));
  }

  /** Counts the selects that the driver itself runs for this thread. */
  private static int queriesOf(Runnable work) {
    Logger driver = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
    Thread caller = Thread.currentThread();
    AtomicInteger count = new AtomicInteger();
    Handler counter =
        new Handler() {
          @Override
          public void publish(LogRecord line) {
            boolean selected =
                String.valueOf(line.getMessage()).contains("CommandStatus")
                    && Arrays.toString(line.getParameters()).contains("SELECT");
            count.addAndGet(selected && Thread.currentThread() == caller ? 1 : 0);
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    driver.setUseParentHandlers(false);
    driver.setLevel(Level.FINEST);
    driver.addHandler(counter);
    try {
      work.run();
    } finally {
      driver.removeHandler(counter);
      driver.setLevel(null);
      driver.setUseParentHandlers(true);
    }
    return count.get();
  }
}
