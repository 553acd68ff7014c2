package dev.nerode.lms.launch;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Tool;
import dev.nerode.lms.platform.ToolKeys;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An instructor chooses what an activity opens: by Deep Linking, or on opening one that has no
 * assignment. A ticket stands in for a session, since the LMS's dialogue may get no cookies.
 */
@ApplicationScoped
@Transactional
public class Pickers {
  private static final Duration LIFETIME = Duration.ofHours(2);

  /** Moodle's form takes only whole maximum grades, and by default none above this. */
  private static final int MOODLE_MOST_POINTS = 100;

  /** A choice that is being made. */
  public record Session(String ticket, User user, long courseId, Launch launch) {}

  /** What the browser carries back to the LMS. */
  public record Return(String url, String jwt) {}

  private record Stored(long platformId, long courseId, long accountId, String claims) {}

  private final Sql sql;
  private final Access access;
  private final Assignments assignments;
  private final Platforms platforms;
  private final People people;
  private final Links links;
  private final Tool tool;
  private final ToolKeys keys;

  Pickers(
      Sql sql,
      Access access,
      Assignments assignments,
      Platforms platforms,
      People people,
      Links links,
      Tool tool,
      ToolKeys keys) {
    this.sql = sql;
    this.access = access;
    this.assignments = assignments;
    this.platforms = platforms;
    this.people = people;
    this.links = links;
    this.tool = tool;
    this.keys = keys;
  }

  public Session open(Launch launch, Arrivals.Arrival arrival) {
    String ticket = Secrets.random();
    sql.update(
        "insert into lti_picker (digest, course_id, account_id, claims, expires_at) values (?, ?, ?, ?, ?)",
        Secrets.digest(ticket),
        arrival.courseId(),
        arrival.user().id(),
        launch.claims().toString(),
        Instant.now().plus(LIFETIME));
    return new Session(ticket, arrival.user(), arrival.courseId(), launch);
  }

  public Session get(String ticket) {
    Stored stored =
        sql.first(
                Stored.class,
                """
                select p.id, k.course_id, k.account_id, k.claims from lti_picker k
                join lti_course c on c.course_id = k.course_id join lti_platform p on p.id = c.platform_id
                where k.digest = ? and k.expires_at > now() and p.active""",
                Secrets.digest(ticket))
            .orElseThrow(Pickers::closed);
    Launch launch = new Launch(platforms.get(stored.platformId()), Lti.read(stored.claims()));
    return new Session(ticket, people.user(stored.accountId()), stored.courseId(), launch);
  }

  /** Makes a new assignment, and chooses it. */
  public Assignment create(Session session, Plan plan) {
    return choose(session, assignments.create(session.user(), session.courseId(), plan).id);
  }

  /** Uses the ticket up, so a form that is sent twice makes one assignment. */
  public Assignment choose(Session session, long assignmentId) {
    Assignment assignment = access.assignment(session.user(), assignmentId, Role.INSTRUCTOR);
    if (assignment.courseId != session.courseId()) {
      throw Refusal.notFound();
    }
    people.lock(session.launch().platform().id());
    if (sql.update("delete from lti_picker where digest = ?", Secrets.digest(session.ticket()))
        == 0) {
      throw closed();
    }
    links.keyOf(session.courseId(), assignmentId);
    if (session.launch().isDeepLinking()) {
      links.expect(session.courseId(), assignmentId);
    } else {
      links.attach(session.launch(), session.courseId(), assignmentId);
    }
    return assignment;
  }

  /** The Deep Linking response, with the chosen assignment or with none. */
  public Return respond(Session session, Optional<Assignment> chosen) {
    Launch launch = session.launch();
    Map<String, Object> claims = new HashMap<>();
    claims.put("nonce", Secrets.random());
    claims.put(Lti.CLAIM + "message_type", "LtiDeepLinkingResponse");
    claims.put(Lti.CLAIM + "version", Lti.VERSION);
    claims.put(Lti.CLAIM + "deployment_id", launch.deployment());
    claims.put(
        Lti.DEEP_LINKING + "content_items",
        chosen.map(assignment -> item(launch, assignment)).stream().toList());
    if (launch.deepLinking().hasNonNull("data")) {
      claims.put(Lti.DEEP_LINKING + "data", launch.deepLinking().path("data"));
    }
    return new Return(
        launch.returnUrl(), keys.sign(launch.platform(), launch.platform().issuer(), claims));
  }

  private Map<String, Object> item(Launch launch, Assignment assignment) {
    String key = links.keyOf(assignment.courseId, assignment.id);
    Map<String, String> custom = new TreeMap<>(Tool.VARIABLES);
    custom.put(Launch.ASSIGNMENT, key);
    Map<String, Object> item =
        new TreeMap<>(
            Map.of(
                "type",
                "ltiResourceLink",
                "title",
                assignment.title,
                "url",
                tool.launchUrl(),
                "custom",
                custom));
    double points = assignment.maxPoints;
    if (points > 0) {
      boolean whole = points == Math.rint(points);
      Number maximum = whole ? (Number) Math.round(points) : (Number) points;
      boolean fits = !launch.isFromMoodle() || (whole && points <= MOODLE_MOST_POINTS);
      item.put(
          "lineItem",
          Map.of(
              "label",
              assignment.title,
              "scoreMaximum",
              fits ? maximum : MOODLE_MOST_POINTS,
              "resourceId",
              key,
              "tag",
              "nerode"));
    }
    return item;
  }

  private static Refusal closed() {
    return Refusal.forbidden("launch.picker-closed");
  }
}
