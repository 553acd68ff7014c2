package dev.nerode.lms.launch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Role;
import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Services;
import dev.nerode.lms.sync.GradeQueue;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Brings a course's members in line with the LMS, by its Names and Roles service. */
@Singleton
public final class LmsRosters {
  private static final String MEDIA_TYPE =
      "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

  /** Those who {@code joined} are new or have come back. Those who {@code left} keep their work. */
  public record Outcome(int members, int joined, int left) {}

  private record Source(long platformId, String membersUrl, boolean active) {}

  private record Present(String subject, long accountId, Role role) {}

  private final Sql sql;
  private final Access access;
  private final Platforms platforms;
  private final Services services;
  private final People people;
  private final GradeQueue grades;

  LmsRosters(
      Sql sql,
      Access access,
      Platforms platforms,
      Services services,
      People people,
      GradeQueue grades) {
    this.sql = sql;
    this.access = access;
    this.platforms = platforms;
    this.services = services;
    this.people = people;
    this.grades = grades;
  }

  /** Nothing changes unless the whole list was read. Members who were added here are left alone. */
  public Outcome read(User user, long courseId) {
    access.course(user, courseId, Role.INSTRUCTOR);
    Source source = source(courseId);
    // Taken first, so that someone who launches while the list is on its way is not seen as gone.
    Map<String, Present> unlisted = present(source.platformId(), courseId);
    Collection<Person> listed = fetch(source);
    int joined = 0;
    for (Person person : listed) {
      Present before = unlisted.remove(person.subject());
      Role role = person.role().orElseThrow();
      // Moodle's list calls a non-editing teacher a learner, so only a launch lowers a role.
      Role kept = before != null && before.role().includes(role) ? before.role() : role;
      grades.revive(courseId, people.enrol(source.platformId(), courseId, person, kept));
      joined += before == null ? 1 : 0;
    }
    int left =
        sql.update(
            "update member set active = false where course_id = ? and account_id = any (?) and account_id <> ?",
            courseId,
            unlisted.values().stream().mapToLong(Present::accountId).toArray(),
            user.id());
    sql.update("update lti_course set roster_read_at = now() where course_id = ?", courseId);
    return new Outcome(listed.size(), joined, left);
  }

  private Source source(long courseId) {
    Source source =
        sql.first(
                Source.class,
                """
                select p.id, c.members_url, p.active
                from lti_course c join lti_platform p on p.id = c.platform_id where c.course_id = ?""",
                courseId)
            .orElseThrow(() -> Refusal.conflict("sync.not-connected"));
    if (!source.active() || source.membersUrl().isEmpty()) {
      throw Refusal.conflict(source.active() ? "sync.no-roster" : "sync.switched-off");
    }
    return source;
  }

  private Map<String, Present> present(long platformId, long courseId) {
    return sql
        .list(
            Present.class,
            """
            select u.subject, m.account_id, m.role from member m join lti_user u on u.account_id = m.account_id
            where u.platform_id = ? and m.course_id = ? and m.active""",
            platformId,
            courseId)
        .stream()
        .collect(
            Collectors.toMap(Present::subject, member -> member, (one, same) -> one, HashMap::new));
  }

  private Collection<Person> fetch(Source source) {
    Map<String, Person> listed = new LinkedHashMap<>();
    try {
      Platform platform = platforms.get(source.platformId());
      for (JsonNode member :
          services.list(platform, Lti.READ_ROSTER, source.membersUrl(), MEDIA_TYPE, "/members")) {
        Person person =
            Person.of(
                Lti.text(member, "user_id"),
                member,
                Lti.texts(member, "roles"),
                Lti.text(member, "lis_person_sourcedid"),
                "");
        boolean active = member.path("status").asText("Active").equalsIgnoreCase("Active");
        if (active && person.role().isPresent() && !person.subject().isEmpty()) {
          listed.putIfAbsent(person.subject(), person);
        }
      }
    } catch (LmsFailure failure) {
      throw failure.refusal();
    }
    if (listed.isEmpty()) {
      throw Refusal.conflict("sync.empty-roster");
    }
    return listed.values();
  }
}
