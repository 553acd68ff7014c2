package dev.nerode.lms.fake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.lms.fake.FakeServer.Request;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** A course of a fake LMS: its roster and its gradebook, with the habits of the real ones. */
public final class FakeCourse {
  private static final String MEDIA = "application/vnd.ims.";
  private static final int CANVAS_PAGE = 50;

  /** A link to the tool. It has no column if the LMS keeps no grade for it. */
  public record Activity(
      FakeCourse course, String id, String title, Map<String, String> custom, Column column) {}

  /** A grade column. It remembers every grade that it ever held. */
  public static final class Column {
    public final double maximum;
    public volatile boolean published = true;
    final String resourceId;
    final String linkId;
    final Map<String, Instant> stamps = new ConcurrentHashMap<>();
    final Map<String, List<Double>> grades = new ConcurrentSkipListMap<>();

    Column(double maximum, String resourceId, String linkId) {
      this.maximum = maximum;
      this.resourceId = resourceId;
      this.linkId = linkId;
    }

    public List<Double> history(String user) {
      return grades.computeIfAbsent(user, unused -> new CopyOnWriteArrayList<>());
    }

    public Double grade(String user) {
      List<Double> history = history(user);
      return history.isEmpty() ? null : history.get(history.size() - 1);
    }

    public void set(String user, Double grade, Instant stamp) {
      history(user).add(grade);
      stamps.put(user, stamp);
    }
  }

  public final String id;

  /** Short roles by user id. */
  public final Map<String, String> members = new ConcurrentSkipListMap<>();

  public final List<Column> columns = new CopyOnWriteArrayList<>();
  public volatile boolean concluded;
  final String history;
  private final FakeLms lms;

  FakeCourse(FakeLms lms, String id, String history) {
    this.lms = lms;
    this.id = id;
    this.history = history;
  }

  /** As the LMS makes one from an item of a Deep Linking response. */
  public Activity add(JsonNode item) {
    Map<String, String> custom = new HashMap<>();
    item.path("custom").forEachEntry((name, value) -> custom.put(name, value.asText()));
    JsonNode column = item.path("lineItem");
    return add(
        item.path("title").asText(),
        custom,
        column.path("scoreMaximum").asDouble(),
        column.path("resourceId").asText());
  }

  /** With no column if the maximum is 0. */
  public Activity add(String title, Map<String, String> custom, double maximum, String resourceId) {
    String linkId = lms.nextId();
    Column column = maximum == 0 ? null : new Column(maximum, resourceId, linkId);
    if (column != null) {
      columns.add(column);
    }
    return new Activity(this, linkId, title, custom, column);
  }

  public Activity addCopyOf(Activity other) {
    return add(other.title(), other.custom(), other.column().maximum, other.column().resourceId);
  }

  String address(String below) {
    return lms.site() + "/services/" + id + below + (lms.isMoodle() ? "?type_id=7" : "");
  }

  String address(Column column) {
    return address("/lineitems/" + columns.indexOf(column));
  }

  /** The scope that a request needs. */
  static String scopeOf(Request request) {
    String last = request.path().replaceFirst(".*/", "");
    return switch (last) {
      case "scores" -> FakeLms.AGS + "scope/score";
      case "results" -> FakeLms.AGS + "scope/result.readonly";
      case "members" -> FakeLms.NRPS + "scope/contextmembership.readonly";
      default ->
          FakeLms.AGS + "scope/lineitem" + (request.method().equals("GET") ? ".readonly" : "");
    };
  }

  Answer serve(Request request, List<String> path) throws IOException {
    boolean post = request.method().equals("POST");
    String call =
        request.method()
            + " "
            + path.get(path.size() - 1)
            + " "
            + request.header(post ? "Content-Type" : "Accept");
    if (lms.isMoodle() && !request.field("type_id").equals("7")) {
      return Answer.of(400, "");
    }
    return switch (call.replace(MEDIA, "")) {
      case "POST scores lis.v1.score+json" ->
          score(columns.get(Integer.parseInt(path.get(1))), request.json());
      case "GET results lis.v2.resultcontainer+json" ->
          results(columns.get(Integer.parseInt(path.get(1))), request);
      case "GET lineitems lis.v2.lineitemcontainer+json" ->
          page(columns.stream().map(this::describe).toList(), request, 2, list -> list);
      case "POST lineitems lis.v2.lineitem+json" -> addColumn(request.json());
      case "GET members lti-nrps.v2.membershipcontainer+json" -> roster(request);
      default -> Answer.of(400, "");
    };
  }

  private synchronized Answer score(Column column, JsonNode score) {
    String user = score.path("userId").asText();
    Instant stamp = OffsetDateTime.parse(score.path("timestamp").asText()).toInstant();
    Instant held = column.stamps.getOrDefault(user, Instant.EPOCH);
    boolean student = "Learner".equals(members.get(user));
    boolean unscaled = score.has("scoreGiven") && score.path("scoreMaximum").asDouble() <= 0;
    if (lms.isMoodle()) {
      if (!student || unscaled) {
        return Answer.of(400, "[]");
      }
      if (held.getEpochSecond() >= stamp.getEpochSecond()) {
        return Answer.of(409, "[]");
      }
    } else if (concluded || !student || !column.published || unscaled) {
      return canvasError(
          422,
          concluded
              ? "This course has concluded"
              : !student
                  ? "User not found in course or is not a student"
                  : unscaled
                      ? "ScoreMaximum not supplied"
                      : "This assignment is still unpublished");
    } else if (held.isAfter(stamp)) {
      return canvasError(
          400, "Provided timestamp of " + stamp + " before last updated timestamp of " + held);
    } else if (column.stamps.containsKey(user)
        && score
            .path("https://canvas.instructure.com/lti/submission")
            .path("new_submission")
            .asBoolean(true)) {
      return canvasError(
          422, "The maximum number of allowed attempts has been reached for this submission");
    }
    boolean counts =
        score.has("scoreGiven") && score.path("gradingProgress").asText().equals("FullyGraded");
    column.set(
        user,
        counts
            ? score.path("scoreGiven").asDouble()
                * column.maximum
                / score.path("scoreMaximum").asDouble()
            : null,
        lms.isMoodle() ? Instant.now().truncatedTo(ChronoUnit.SECONDS) : stamp);
    return Answer.of(200, lms.isMoodle() ? "" : "{}");
  }

  private Answer results(Column column, Request request) {
    if (lms.isMoodle() && !request.field("limit").isEmpty()) {
      return Answer.of(404, "<!DOCTYPE html>");
    }
    List<Map<String, Object>> results =
        column.stamps.keySet().stream()
            .sorted()
            .filter(user -> List.of("", user).contains(request.field("user_id")))
            .map(
                user ->
                    column.grade(user) == null
                        ? Map.<String, Object>of("userId", user)
                        : Map.<String, Object>of(
                            "userId",
                            user,
                            "resultScore",
                            column.grade(user),
                            "resultMaximum",
                            column.maximum))
            .toList();
    return page(results, request, lms.isMoodle() ? Integer.MAX_VALUE : 2, list -> list);
  }

  private Answer addColumn(JsonNode wanted) {
    Column column =
        new Column(
            wanted.path("scoreMaximum").asDouble(),
            wanted.path("resourceId").asText(),
            wanted.path("resourceLinkId").asText());
    columns.add(column);
    return Answer.json(201, describe(column));
  }

  private Map<String, Object> describe(Column column) {
    return Map.of(
        "id",
        address(column),
        "resourceId",
        column.resourceId,
        "resourceLinkId",
        column.linkId,
        "scoreMaximum",
        column.maximum);
  }

  private Answer roster(Request request) {
    List<Map<String, Object>> people =
        members.entrySet().stream()
            .map(
                member ->
                    Map.<String, Object>of(
                        "user_id",
                        member.getKey(),
                        "status",
                        "Active",
                        "name",
                        "Member " + member.getKey(),
                        "lis_person_sourcedid",
                        "s" + member.getKey(),
                        "roles",
                        lms.isMoodle()
                            ? List.of(member.getValue())
                            : FakeLms.roles(member.getValue())))
            .toList();
    return page(people, request, CANVAS_PAGE, list -> Map.of("members", list));
  }

  private Answer page(List<?> all, Request request, int size, Function<List<?>, Object> wrap) {
    int from = request.field("from").isEmpty() ? 0 : Integer.parseInt(request.field("from"));
    List<?> page = all.stream().skip(from).limit(size).toList();
    Answer answer = Answer.json(200, wrap.apply(page));
    if (from + page.size() >= all.size()) {
      return answer;
    }
    String here = lms.server.origin() + request.path() + "?type_id=7";
    String links =
        "<" + here + ">; rel=\"first\", <" + here + "&from=" + (from + size) + ">; rel=\"next\"";
    if (lms.isMoodle() && request.path().endsWith("lineitems")) {
      String curly = links.replace("&", "&amp;").replaceAll("\"(\\w+)\"", "“$1”");
      links = new String(curly.getBytes(UTF_8), ISO_8859_1);
    }
    return answer.with("Link", links);
  }

  private static Answer canvasError(int status, String message) {
    return Answer.json(status, Map.of("errors", Map.of("message", message)));
  }
}
