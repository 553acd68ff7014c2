package dev.nerode.web.teach;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.User;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.course.marking.Adjustments;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every list of people, and both the server's search and the pages' filters, follow one rule. */
@QuarkusTest
class NamesEverywhereTest {
  private static final List<String> IN_ORDER =
      List.of("Álvarez", "de Blas", "Munzer", "Muñoz", "Ødegaard", "O’Neil", "Zapata");
  private static final Map<String, List<String>> FOUND =
      Map.of(
          "álvarez", List.of("Álvarez"),
          "alvarez", List.of("Álvarez"),
          "A\u0301LVAREZ", List.of("Álvarez"),
          "blas  de", List.of("de Blas"),
          "mun", List.of("Munzer", "Muñoz"),
          "odeg", List.of("Ødegaard"),
          "o'neil", List.of("O’Neil"),
          "%", List.of());

  @Inject Browser browser;

  @Inject Fixtures fixtures;
  @Inject Accounts accounts;
  @Inject Members members;
  @Inject Adjustments adjustments;
  @Inject Submissions submissions;
  @Inject Sql sql;

  @Test
  void peopleSortAndMatchAlikeEverywhere() {
    Fixtures.Classroom room = fixtures.classroom();
    User teacher = room.instructor();
    String tag = "named" + room.courseId() + "x";
    for (int index : List.of(6, 3, 0, 5, 2, 4, 1)) {
      User student =
          accounts.register(tag + (9 - index), IN_ORDER.get(index), "", null, CreatesCourses.NO);
      members.enrol(room.courseId(), student.id(), Role.STUDENT);
      adjustments.extend(teacher, room.assignmentId(), student.id(), null, 1);
      submissions.submit(
          student,
          fixtures.problem(student, room.assignmentId()),
          Fixtures.WRONG,
          null,
          Instant.now());
    }
    sql.update("update member set made_here = true where course_id = ?", room.courseId());
    long item =
        sql.one(Long.class, "select id from item where assignment_id = ?", room.assignmentId());
    String course = "/courses/" + room.courseId();
    for (String address :
        List.of(
            "/api/v1" + course + "/members",
            "/api/v1" + course + "/gradebook.csv",
            "/api/v1/assignments/" + room.assignmentId() + "/extensions",
            "/api/v1/items/" + item + "/insight",
            "/api/v1/users?q=" + tag,
            "/admin?q=" + tag,
            "/teach" + course + "/people",
            "/teach" + course + "/grades",
            "/teach/assignments/" + room.assignmentId())) {
      assertEquals(
          IN_ORDER, namesIn(fixtures.browser(fixtures.admin()).get(address).asString()), address);
    }
    assertEquals(
        IN_ORDER,
        namesIn(fixtures.api(teacher).post("/api/v1" + course + "/password-links").asString()));

    FOUND.forEach(
        (query, names) ->
            assertEquals(
                names,
                fixtures
                    .api(fixtures.admin())
                    .queryParam("q", tag + " " + query)
                    .get("/api/v1/users")
                    .path("name"),
                query));
    Page page = browser.open(teacher, "/teach" + course + "/people");
    FOUND.forEach(
        (query, names) -> {
          page.locator("[data-filters]").fill(query);
          assertEquals(
              names,
              namesIn(String.join(" ", page.locator("tr[data-words]:visible").allInnerTexts())),
              query);
        });
  }

  private static List<String> namesIn(String text) {
    return IN_ORDER.stream()
        .filter(text::contains)
        .sorted(Comparator.comparing(text::lastIndexOf))
        .toList();
  }
}
