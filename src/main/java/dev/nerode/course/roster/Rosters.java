package dev.nerode.course.roster;

import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Members;
import dev.nerode.course.Members.Person;
import dev.nerode.course.Role;
import dev.nerode.course.roster.RosterFile.Entry;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings a course's members in line with a roster file. Importing a file twice changes nothing. */
@ApplicationScoped
@Transactional
public class Rosters {
  public static final int LARGEST_FILE = 3_000_000;

  private static final int LONGEST_CELL = 200;

  /** What an import does with a line. */
  public enum Outcome {
    NEW_ACCOUNT,
    /** They have an account, and join the course. */
    ADDED,
    /** They keep their role; their section and numbers are brought up to date. */
    MEMBER,
    SKIPPED
  }

  /** One line of the file. The fault says why it is skipped. */
  public record Change(
      int line,
      String username,
      String name,
      String email,
      String section,
      Role role,
      Outcome outcome,
      @Nullable Text fault) {}

  /**
   * What an import does.
   *
   * @param missing the students of the course who are not in the file
   */
  public record Report(List<Change> changes, List<Person> missing) {
    public List<Change> faultsFirst() {
      return changes.stream()
          .sorted(Comparator.comparing(change -> change.fault() == null))
          .toList();
    }

    public long count(Outcome outcome) {
      return changes.stream().filter(change -> change.outcome() == outcome).count();
    }
  }

  private final Sql sql;
  private final Access access;
  private final Accounts accounts;
  private final Members members;

  Rosters(Sql sql, Access access, Accounts accounts, Members members) {
    this.sql = sql;
    this.access = access;
    this.accounts = accounts;
    this.members = members;
  }

  /** Changes nothing. */
  public Report preview(User user, long courseId, byte[] file) {
    return report(user, courseId, entries(user, courseId, file));
  }

  /** New accounts have no password until a {@link PasswordLinks link} is used. */
  public Report apply(User user, long courseId, byte[] file, boolean removeMissing) {
    List<Entry> entries = entries(user, courseId, file);
    members.lockForChange(user, courseId);
    Report report = report(user, courseId, entries);
    for (int at = 0; at < entries.size(); at++) {
      Change change = report.changes().get(at);
      if (change.outcome() != Outcome.SKIPPED) {
        long accountId = store(courseId, entries.get(at), change);
        if (change.outcome() != Outcome.MEMBER) {
          SecurityLog.record(
              Event.ROLE_SET,
              "account",
              accountId,
              "by",
              user.id(),
              "course",
              courseId,
              "role",
              change.role());
        }
      }
    }
    if (removeMissing) {
      report.missing().forEach(student -> members.remove(user, courseId, student.id()));
    }
    return report;
  }

  private List<Entry> entries(User user, long courseId, byte[] file) {
    access.course(user, courseId, Role.INSTRUCTOR);
    if (file.length > LARGEST_FILE) {
      throw Refusal.badInput("roster.too-large", LARGEST_FILE / 1_000_000);
    }
    return RosterFile.read(file);
  }

  private Report report(User user, long courseId, List<Entry> entries) {
    List<Person> active = members.of(user, courseId).stream().filter(Person::active).toList();
    Map<String, Role> roles =
        active.stream().collect(Collectors.toMap(Person::username, Person::role));
    Object usernames = entries.stream().map(Entry::username).toArray(String[]::new);
    Set<String> known =
        Set.copyOf(
            sql.list(
                String.class, "select username from account where username = any (?)", usernames));
    Map<String, Integer> firstLines = new HashMap<>();
    List<Change> changes = new ArrayList<>();
    for (Entry entry : entries) {
      Text fault = fault(entry, firstLines.putIfAbsent(entry.username(), entry.line()));
      Outcome outcome = known.contains(entry.username()) ? Outcome.ADDED : Outcome.NEW_ACCOUNT;
      if (fault != null) {
        outcome = Outcome.SKIPPED;
      } else if (roles.containsKey(entry.username())) {
        outcome = Outcome.MEMBER;
      }
      Role role = roles.getOrDefault(entry.username(), role(entry).orElse(Role.STUDENT));
      changes.add(
          new Change(
              entry.line(),
              entry.username(),
              entry.name(),
              entry.email(),
              entry.section(),
              role,
              outcome,
              fault));
    }
    return new Report(
        changes,
        active.stream()
            .filter(
                person ->
                    person.role() == Role.STUDENT && !firstLines.containsKey(person.username()))
            .toList());
  }

  private static @Nullable Text fault(Entry entry, @Nullable Integer earlierLine) {
    if (entry.username().isEmpty()) {
      return Text.of("roster.no-username");
    }
    if (Stream.of(
            entry.username(),
            entry.name(),
            entry.email(),
            entry.section(),
            entry.studentNumber(),
            entry.canvasId())
        .anyMatch(cell -> cell.length() > LONGEST_CELL)) {
      return Text.of("roster.long-cell", LONGEST_CELL);
    }
    if (Stream.of(entry.username(), entry.studentNumber())
        .anyMatch(cell -> cell.matches("(?i)\\d[.,]\\d+e\\+\\d+"))) {
      return Text.of("roster.rounded-number");
    }
    if (!Accounts.isUsername(entry.username())) {
      return Text.of("account.bad-username", entry.username());
    }
    if (role(entry).isEmpty()) {
      return Text.of("roster.unknown-role", entry.role());
    }
    return earlierLine == null ? null : Text.of("roster.repeated", earlierLine);
  }

  private static Optional<Role> role(Entry entry) {
    return switch (Heading.key(entry.role())) {
      case "", "student", "learner", "estudiante", "alumno", "alumna" -> Optional.of(Role.STUDENT);
      case "assistant",
          "ta",
          "teachingassistant",
          "noneditingteacher",
          "ayudante",
          "profesorsinpermisodeedicion" ->
          Optional.of(Role.ASSISTANT);
      case "instructor", "teacher", "editingteacher", "profesor", "profesora", "docente" ->
          Optional.of(Role.INSTRUCTOR);
      default -> Optional.empty();
    };
  }

  private long store(long courseId, Entry entry, Change change) {
    boolean isNew = change.outcome() == Outcome.NEW_ACCOUNT;
    if (isNew) {
      accounts.register(entry.username(), entry.name(), entry.email(), null, CreatesCourses.NO);
    }
    return sql.one(
        Long.class,
        """
        insert into member as m (course_id, account_id, role, section, student_number, canvas_id, made_here)
        select ?, id, ?, ?, ?, ?, ? from account where username = ?
        on conflict (course_id, account_id) do update set active = true,
          role = case when m.active then m.role else excluded.role end,
          section = coalesce(nullif(excluded.section, ''), m.section),
          student_number = coalesce(nullif(excluded.student_number, ''), m.student_number),
          canvas_id = coalesce(nullif(excluded.canvas_id, ''), m.canvas_id)
        returning account_id""",
        courseId,
        change.role(),
        entry.section(),
        entry.studentNumber(),
        entry.canvasId(),
        isNew,
        entry.username());
  }
}
