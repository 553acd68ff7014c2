package dev.nerode.http.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds, in whatever was thrown, a reason that the request's sender can understand. */
public final class Causes {
  private Causes() {}

  public static Refusal databaseAway() {
    return Refusal.unavailable("refusal.database-away", 3);
  }

  /** What a page to wait on says of a refusal that will pass. */
  public static Text whyWait(Refusal refusal) {
    return Text.of(
        refusal.code().equals(databaseAway().code()) ? "page.waiting-away" : "page.waiting-busy");
  }

  /** A commit that fails hands on the database's error as suppressed, not as its cause. */
  public static Optional<Refusal> refusalIn(Throwable failure) {
    return explain(failure)
        .or(
            () ->
                Stream.concat(
                        Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
                    .flatMap(inner -> refusalIn(inner).stream())
                    .findFirst());
  }

  private static Optional<Refusal> explain(Throwable cause) {
    if (cause instanceof Refusal refusal) {
      return Optional.of(refusal);
    }
    if (cause instanceof JsonProcessingException json && json.getLocation() != null) {
      // The reader wraps what the body's stream throws.
      return Optional.of(json.getCause() instanceof Refusal ofBody ? ofBody : unreadable(json));
    }
    if (cause instanceof SQLException sql) {
      // The pool's own errors have no state. Classes 08, 53 and 57 are lost connections, lack of
      // room and shutdowns; 28, 3D and 55 are refused connections, and 25006 a read-only standby.
      // The driver gives 99999 when the pool calls off a connection that is not being answered.
      // Class 40 and the two others are what parallel requests can cause.
      String state = Objects.requireNonNullElse(sql.getSQLState(), "08");
      if (state.matches("(08|53|57|28|3D|55).*|25006|99999")) {
        return Optional.of(databaseAway());
      }
      if (state.matches("40.*|23503|23505")) {
        return Optional.of(Refusal.conflict("refusal.changed-meanwhile"));
      }
    }
    return Optional.empty();
  }

  public static Refusal unreadable(JsonProcessingException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return Refusal.badInput("refusal.unknown-field", unknown.getPropertyName());
    }
    if (failure instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      return Refusal.badInput(
          "refusal.bad-field", String.valueOf(mapping.getPath().get(0).getFieldName()));
    }
    JsonLocation place = Objects.requireNonNullElse(failure.getLocation(), JsonLocation.NA);
    return Refusal.badInput(
        "refusal.bad-json", Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()));
  }
}
