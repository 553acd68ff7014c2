package dev.nerode.store;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.Accounts;
import dev.nerode.account.User;
import dev.nerode.course.Courses;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.roster.Joining;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Races;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

/** Two changes to different columns of one row both hold, however they overlap. */
@QuarkusTest
class OverlappingChangesTest {
  @Inject Fixtures fixtures;
  @Inject Races races;
  @Inject Sql sql;
  @Inject Accounts accounts;
  @Inject Courses courses;
  @Inject Joining joining;
  @Inject Banks banks;

  @Test
  void neitherANewPasswordNorANewNameUndoesADeactivation() {
    User admin = fixtures.admin();
    long one = fixtures.user().id();
    long other = fixtures.user().id();
    Accounts.Change off = new Accounts.Change(null, null, false, null);
    races.overlap(() -> accounts.change(admin, one, off), () -> accounts.setPassword(one, "new"));
    races.overlap(
        () -> accounts.change(admin, other, off),
        () -> accounts.change(admin, other, new Accounts.Change("Ana", null, null, null)));
    assertTrue(
        sql.exists(
            "select from account where id = ? and not active and password_hash = 'new'", one));
    assertTrue(
        sql.exists("select from account where id = ? and not active and name = 'Ana'", other));
  }

  @Test
  void renamingACourseAndClosingItsCodeBothHold() {
    User teacher = fixtures.instructor();
    long course = fixtures.course(teacher);
    joining.open(teacher, course);
    races.overlap(
        () -> joining.close(teacher, course),
        () -> courses.change(teacher, course, Courses.Setup.named("One")));
    assertTrue(
        sql.exists(
            "select from course where id = ? and name = 'One' and join_code is null", course));
    races.overlap(
        () -> courses.change(teacher, course, Courses.Setup.named("Two")),
        () -> joining.open(teacher, course));
    assertTrue(
        sql.exists(
            "select from course where id = ? and name = 'Two' and join_code is not null", course));
  }

  @Test
  void retitlingABankDoesNotShareItAgain() {
    User author = fixtures.instructor();
    long bank = banks.create(author, "Overlap").id();
    banks.change(author, bank, null, true);
    races.overlap(
        () -> banks.change(author, bank, null, false),
        () -> banks.change(author, bank, "Mine", null));
    assertTrue(sql.exists("select from bank where id = ? and title = 'Mine' and not shared", bank));
  }
}
