package dev.nerode.account;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import dev.nerode.course.Drafts;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PersonalDataTest {
  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Accounts accounts;
  @Inject Submissions submissions;
  @Inject Drafts drafts;
  @Inject Browser browser;

  @AfterEach
  void closePages() {
    browser.closePages();
  }

  @Test
  void everyTableThatLeadsToAPersonIsExportedOrWithheld() {
    List<String> personal =
        sql.list(
            String.class,
            """
            with recursive personal (id) as (
              select attrelid from pg_attribute join pg_class c on c.oid = attrelid
              where c.relkind = 'r' and c.relnamespace = current_schema()::regnamespace
                and attname ~ 'username|email|(account|user|student|actor|owner|author)_id'
              union select conrelid from pg_constraint join personal on confrelid = personal.id)
            select id::regclass::text from personal""");
    Set<String> covered = new TreeSet<>(PersonalTables.WITHHELD);
    PersonalTables.EXPORTED.forEach(part -> covered.add(part.table()));

    assertEquals(new TreeSet<>(personal), covered, "PersonalTables must list exactly these");
  }

  @Test
  void nothingThatRefersToAPersonCanBlockOrOutliveTheirErasure() {
    List<String> blocking =
        sql.list(
            String.class,
            """
            with recursive erased (id) as (
              select 'account'::regclass::oid
              union select conrelid from pg_constraint join erased on confrelid = erased.id where confdeltype = 'c')
            select conname::text from pg_constraint join erased on confrelid = erased.id where confdeltype not in ('c', 'n')
            union all
            select c.relname || '.' || attname from pg_attribute join pg_class c on c.oid = attrelid
            where c.relkind = 'r' and c.relnamespace = current_schema()::regnamespace
              and attname ~ '(account|user|student|actor|owner|author)_id'
              and not exists (select from pg_constraint where conrelid = attrelid and contype = 'f' and attnum = any (conkey))""");

    assertEquals(
        List.of(), blocking, "these need a foreign key with on delete cascade or set null");
  }

  @Test
  void anExportHasThePersonsWorkAndNoSecretReferenceOrClassmate() {
    Fixtures.Classroom room = fixtures.classroom();
    User classmate = fixtures.member(room.courseId(), Role.STUDENT);
    work(classmate, room, "by a classmate");
    long problem = work(room.student(), room, "\"mine\" \\ ε");
    String session = fixtures.session(room.student());

    Response export = export(room.student());

    export
        .then()
        .body("account.username", contains(room.student().username()))
        .body("submission.answer", contains("# \"mine\" \\ ε\n" + Fixtures.WRONG))
        .body("grading.verdict", contains("INCORRECT"))
        .body("draft.answer", contains("\"mine\" \\ ε"))
        .body("audit_entry.note.size()", equalTo(1))
        .body("grade.points", contains(7));
    String seed = sql.one(String.class, "select seed::text from problem where id = ?", problem);
    for (String secret :
        List.of(seed, "(a+b)*a", "$2a$", Secrets.digest(session), "classmate", "\"ba\"")) {
      assertFalse(export.asString().contains(secret), secret);
    }
    assertFalse(export(room.instructor()).asString().contains("classmate"));
  }

  @Test
  void erasingLeavesNoTraceInAnyTableAndTouchesNobodyElse() {
    Fixtures.Classroom room = fixtures.classroom();
    String mark = Secrets.readable(12);
    User leaver =
        accounts.register(mark, mark, mark + "@example.edu", null, Account.CreatesCourses.NO);
    fixtures
        .api(room.instructor())
        .body(Map.of("username", mark, "role", "student"))
        .post("/api/v1/courses/" + room.courseId() + "/members");
    work(leaver, room, mark);
    work(room.student(), room, "stays");
    fixtures.visitor().formParams("username", mark, "password", "a wrong guess").post("/login");
    String classmatesData = export(room.student()).asString();
    assertEquals(
        List.of("account", "audit_entry", "draft", "sign_in_failure", "standing", "submission"),
        tablesWith(mark));

    erase(leaver, room.student().username()).statusCode(400);
    erase(fixtures.admin(), "admin").statusCode(409);
    erase(leaver, mark).statusCode(204);
    erase(room.instructor(), room.instructor().username()).statusCode(204);

    assertEquals(List.of(), tablesWith(mark));
    assertEquals(classmatesData, export(room.student()).asString());
    fixtures
        .browser(fixtures.admin())
        .get("/teach/courses/" + room.courseId() + "/log")
        .then()
        .statusCode(200);
  }

  @Test
  void anAdminErasesAPersonFromTheirPage() {
    User user = fixtures.user();
    Page page = browser.open(fixtures.admin(), "/admin/users/" + user.id());
    browser.check(page, "admin-person");

    page.getByLabel("To erase this person").fill(user.username());
    page.getByText("Erase for good").click();

    page.getByText("The person is erased.").waitFor();
    assertTrue(accounts.named(user.username()).isEmpty());
  }

  /** Leaves the text in a draft, an answer and the instructor's comment. */
  private long work(User student, Fixtures.Classroom room, String text) {
    long problem = fixtures.problem(student, room.assignmentId());
    submissions.submit(student, problem, "# " + text + "\n" + Fixtures.WRONG, null, Instant.now());
    drafts.save(student, problem, new Drafts.Draft(text, "", System.currentTimeMillis()));
    long item = sql.one(Long.class, "select item_id from problem where id = ?", problem);
    fixtures
        .api(room.instructor())
        .body(Map.of("points", 7, "comment", text))
        .put("/api/v1/items/" + item + "/overrides/" + student.id());
    return problem;
  }

  private List<String> tablesWith(String text) {
    return sql
        .list(
            String.class,
            "select tablename::text from pg_tables where schemaname = current_schema() order by 1")
        .stream()
        .filter(
            table -> sql.exists("select from " + table + " t where strpos(t::text, ?) > 0", text))
        .toList();
  }

  private Response export(User user) {
    return fixtures.api(fixtures.admin()).get("/api/v1/users/" + user.id() + "/export");
  }

  private ValidatableResponse erase(User user, String username) {
    return fixtures
        .api(fixtures.admin())
        .body(Map.of("username", username))
        .post("/api/v1/users/" + user.id() + "/erase")
        .then();
  }
}
