package dev.nerode.lms.sync;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.lms.platform.Addresses;
import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Reply;
import dev.nerode.lms.platform.Services;
import dev.nerode.lms.platform.Trouble;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** LTI's Assignment and Grade Services, and what each platform means by its refusals. */
@Singleton
final class GradeService {
  private static final String MEDIA = "application/vnd.ims.lis.";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** The words of Canvas and of Open edX, which answer 400 where Moodle answers 409. */
  private static final Pattern OUT_OF_ORDER =
      Pattern.compile(
          "before last updated timestamp|later point in time|exists for the provided timestamp");

  /** Moodle says no more than {@code []}. */
  private static final Pattern NOT_ENROLLED = Pattern.compile("^\\s*\\[]\\s*$|not a student|enrol");

  private final Services services;

  GradeService(Services services) {
    this.services = services;
  }

  Reply send(Platform platform, String column, String subject, Score score, Instant stamp) {
    Map<String, Object> body = new TreeMap<>();
    Double points = score.points();
    body.put("userId", subject);
    body.put("timestamp", STAMP.format(stamp));
    // Anything but FullyGraded erases the grade, so a grade that may still rise is sent as final.
    body.put("gradingProgress", points == null ? "NotReady" : "FullyGraded");
    body.put("activityProgress", points == null ? "Initialized" : "Completed");
    if (points != null) {
      body.put("scoreGiven", points);
      body.put("scoreMaximum", score.maximum());
    }
    // Or Canvas spends one of the student's attempts on each score, and judges lateness by it.
    body.put("https://canvas.instructure.com/lti/submission", Map.of("new_submission", false));
    Reply reply =
        services.post(
            platform,
            Lti.WRITE_SCORES,
            Addresses.below(column, "scores"),
            MEDIA + "v1.score+json",
            body);
    Optional<Trouble> meaning = reply.isRejection() ? meaningOf(reply) : Optional.empty();
    if (meaning.isPresent()) {
      throw new LmsFailure(meaning.get(), reply.summary());
    }
    return reply.orThrow();
  }

  Score result(Platform platform, String column, String subject) {
    String address = Addresses.with(Addresses.below(column, "results"), Map.of("user_id", subject));
    return read(platform, address).getOrDefault(subject, Score.NONE);
  }

  /** By the LMS's ids of the students. */
  Map<String, Score> results(Platform platform, String column) {
    return read(platform, Addresses.below(column, "results"));
  }

  List<JsonNode> columns(Platform platform, String address) {
    return services.list(
        platform, Lti.READ_COLUMNS, address, MEDIA + "v2.lineitemcontainer+json", "");
  }

  /** Returns the new column's address. */
  String addColumn(Platform platform, String address, Map<String, ?> column) {
    Reply reply =
        services.post(platform, Lti.WRITE_COLUMNS, address, MEDIA + "v2.lineitem+json", column);
    return Lti.text(reply.orThrow().json(), "id");
  }

  private Map<String, Score> read(Platform platform, String address) {
    Map<String, Score> results = new LinkedHashMap<>();
    for (JsonNode result :
        services.list(platform, Lti.READ_RESULTS, address, MEDIA + "v2.resultcontainer+json", "")) {
      if (result.hasNonNull("resultScore")) {
        results.put(
            Lti.text(result, "userId"),
            new Score(
                result.path("resultScore").asDouble(), result.path("resultMaximum").asDouble(1)));
      }
    }
    return results;
  }

  private static Optional<Trouble> meaningOf(Reply rejection) {
    String said = rejection.body().toLowerCase(Locale.ROOT);
    int status = rejection.status();
    if (status == 409 || OUT_OF_ORDER.matcher(said).find()) {
      return Optional.of(Trouble.OUT_OF_ORDER);
    }
    if (said.contains("unpublished")) {
      return Optional.of(Trouble.UNPUBLISHED);
    }
    if (said.contains("concluded")) {
      return Optional.of(Trouble.CONCLUDED);
    }
    boolean aboutStudent = status == 400 || !said.strip().equals("[]");
    return aboutStudent && NOT_ENROLLED.matcher(said).find()
        ? Optional.of(Trouble.NOT_ENROLLED)
        : Optional.empty();
  }
}
