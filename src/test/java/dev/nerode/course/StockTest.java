package dev.nerode.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.server.Outage;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StockTest {
  private static final String DFA = "regular/minimize-dfa";
  private static final String NFA = "regular/nfa-to-dfa";

  @Inject Fixtures fixtures;
  @Inject Stock stock;
  @Inject Problems problems;
  @Inject Assignments assignments;
  @Inject Sql sql;

  @Test
  void aClassTakesWhatWasMadeForItAndALateJoinerGetsOneToo() {
    Classroom room = fixtures.classroom(DFA, NFA);
    List<User> students = new ArrayList<>(List.of(room.student()));
    Stream.generate(() -> fixtures.member(room.courseId(), Role.STUDENT))
        .limit(4)
        .forEach(students::add);
    fill(room);
    Set<String> made = spares(room);
    assertEquals(10, made.size());
    assertEquals(List.of(), shortages(room));

    students.add(fixtures.member(room.courseId(), Role.STUDENT));
    Set<String> dealt =
        students.stream()
            .map(
                student ->
                    CompletableFuture.supplyAsync(() -> problems.of(student, room.assignmentId())))
            .toList()
            .stream()
            .flatMap(own -> own.join().stream())
            .map(problem -> problem.variant().fingerprint())
            .collect(Collectors.toSet());
    assertEquals(12, dealt.size());
    assertTrue(dealt.containsAll(made));
    assertEquals(Set.of(), spares(room));
  }

  @Test
  void itRestsAfterTheDatabaseHasFailedIt() {
    Classroom room = fixtures.classroom(DFA);
    Outage.during(() -> assertThrows(PersistenceException.class, stock::fillUnlessResting));

    assertFalse(stock.fillUnlessResting());
    assertEquals(1, shortages(room).size());
  }

  @Test
  void staffSeeNothingOfItAndMayStillChangeEverything() {
    Classroom room = fixtures.classroom(DFA);
    List<String> pages =
        List.of(
            "/teach/courses/" + room.courseId() + "/grades",
            "/teach/assignments/" + room.assignmentId());
    RequestSpecification browser = fixtures.browser(room.instructor());
    Supplier<List<String>> seen =
        () ->
            pages.stream()
                .map(page -> browser.get(page).then().statusCode(200).extract().asString())
                .toList();
    List<String> before = seen.get();
    fill(room);
    assertEquals(before, seen.get());
    assertEquals(
        List.of(), problems.ofStudent(room.instructor(), room.assignmentId(), room.student().id()));

    assignments.change(room.instructor(), room.assignmentId(), Plan.of("Other", List.of(NFA)));
    assertEquals(Set.of(), spares(room));
    fill(room);
    assignments.delete(room.instructor(), room.assignmentId());
  }

  @Test
  void aSpareOfAnOlderVersionIsNeverDealt() {
    Classroom room = fixtures.classroom(DFA);
    fill(room);
    sql.update(
        "update item set version_id = (select version_id from item where assignment_id = ?) where assignment_id = ?",
        fixtures.classroom().assignmentId(),
        room.assignmentId());

    assertEquals(
        "construct", problems.of(room.student(), room.assignmentId()).get(0).variant().kind());
    stock.tidy();
    assertEquals(Set.of(), spares(room));
  }

  @Test
  void aDrawnPoolGivesOnlySoMany() {
    Classroom room = fixtures.classroom(DFA, NFA);
    fill(room);
    sql.update(
        """
        with made as (insert into pool (assignment_id, choose, drawn) values (?, 1, true) returning id)
        update item set pool_id = (select id from made) where assignment_id = ?""",
        room.assignmentId(),
        room.assignmentId());

    assertEquals(1, problems.of(room.student(), room.assignmentId()).size());
  }

  @Test
  void thePageShowsWhatWasDrawnAheadAndDrawsWhatWasNot() {
    Classroom room = fixtures.classroom(DFA);
    fill(room);
    String address = "/problems/" + fixtures.problem(room.student(), room.assignmentId());
    String drawings =
        "drawn_task where name like (select p.fingerprint from problem p where account_id = ?) || '%'";
    Supplier<String> task =
        () ->
            Jsoup.parse(
                    fixtures
                        .browser(room.student())
                        .header("Accept-Language", "es")
                        .get(address)
                        .asString())
                .select(".task")
                .html();
    String ahead = task.get();

    sql.update(
        "update " + drawings.replace(" where name", " set html = 'stored' where name"),
        room.student().id());
    assertFalse(task.get().contains("<svg"));
    assertEquals(2, sql.update("delete from " + drawings, room.student().id()));
    assertEquals(ahead, task.get());
    assertTrue(ahead.contains("<svg"));
  }

  private void fill(Classroom room) {
    stock.fill(shortages(room), Instant.MAX);
  }

  private List<Stock.Shortage> shortages(Classroom room) {
    return stock.shortages().stream()
        .filter(one -> one.slot().assignmentId() == room.assignmentId())
        .toList();
  }

  private Set<String> spares(Classroom room) {
    return Set.copyOf(
        sql.list(
            String.class,
            "select fingerprint from spare_variant join item i on i.id = item_id where assignment_id = ?",
            room.assignmentId()));
  }
}
