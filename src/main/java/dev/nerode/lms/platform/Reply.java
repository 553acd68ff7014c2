package dev.nerode.lms.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What an LMS answered. */
public record Reply(int status, HttpHeaders headers, String body) {
  private static final Pattern LINK = Pattern.compile("<([^>]*)>([^<]*)");

  /** Moodle puts some in curly quotes, which arrive as several odd characters. */
  private static final Pattern NEXT = Pattern.compile("(?i)rel\\s*=[^a-z]*next(?![a-z-])");

  private static final Pattern PAGE = Pattern.compile("(?i)\\s*<(!doctype|html)");
  private static final Duration LONGEST_REST = Duration.ofHours(1);
  private static final int LITTLE_QUOTA = 50;

  /** Itself if it is a success. A web page is none: it comes from a proxy, or from a fault. */
  public Reply orThrow() {
    if (status / 100 == 2 && !isPage()) {
      return this;
    }
    throw new LmsFailure(trouble(), summary(), retryAfter());
  }

  /** Whether it is the service's own "no", and not a failure on the way to it. */
  public boolean isRejection() {
    return trouble() == Trouble.REFUSED || trouble() == Trouble.GONE;
  }

  /** Canvas counts down to the point at which it throttles. */
  public boolean isNearLimit() {
    return headers
        .firstValue("X-Rate-Limit-Remaining")
        .filter(left -> left.matches("-?\\d+(\\.\\d+)?") && Double.parseDouble(left) < LITTLE_QUOTA)
        .isPresent();
  }

  public JsonNode json() {
    JsonNode json = Lti.read(body);
    if (!json.isContainerNode()) {
      throw new LmsFailure(Trouble.UNREADABLE, summary());
    }
    return json;
  }

  public String summary() {
    return "HTTP " + status + (isPage() ? "" : " " + body);
  }

  boolean isPage() {
    return PAGE.matcher(body).lookingAt();
  }

  Optional<String> nextPage() {
    return LINK.matcher(String.join(",", headers.allValues("Link")))
        .results()
        .filter(link -> NEXT.matcher(link.group(2)).find())
        .map(link -> link.group(1).replace("&amp;", "&"))
        .findFirst();
  }

  private Trouble trouble() {
    if (status == 429 || (status == 403 && body.contains("Rate Limit Exceeded"))) {
      return Trouble.THROTTLED;
    }
    if (status == 408 || (status >= 502 && status <= 504)) {
      return Trouble.NO_ANSWER;
    }
    if (status == 401) {
      return Trouble.NOT_ALLOWED;
    }
    if (status / 100 != 4 || isPage()) {
      return Trouble.LMS_ERROR;
    }
    return status == 404 || status == 410 ? Trouble.GONE : Trouble.REFUSED;
  }

  private Duration retryAfter() {
    String value = headers.firstValue("Retry-After").orElse("0").strip();
    try {
      Duration asked =
          value.matches("\\d{1,9}")
              ? Duration.ofSeconds(Long.parseLong(value))
              : Duration.between(
                  Instant.now(), ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME));
      return Collections.min(List.of(asked, LONGEST_REST));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
