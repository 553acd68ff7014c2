package dev.nerode.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.text.Faults;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URLEncoder;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever went wrong into a page for a person, or problem+json (RFC 9457) for a program. */
class Failures {
  private static final Logger LOG = Logger.getLogger(Failures.class);

  /** The refusals that go in the security log. Another's work is refused as not found. */
  private static final Set<Integer> LOGGED = Set.of(403, 404, 413, 429);

  /** The body of every error of the API. The code is stable; the detail is for people. */
  record Problem(String type, String title, int status, String code, String detail) {}

  private final Caller caller;
  private final RoutingContext request;
  private final ErrorPages pages;

  Failures(Caller caller, RoutingContext request, ErrorPages pages) {
    this.caller = caller;
    this.request = request;
    this.pages = pages;
  }

  static Refusal databaseAway() {
    return Refusal.unavailable("refusal.database-away", 3);
  }

  @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
  Response anonymous() {
    return refused(Authentication.refusal(request));
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response forbidden() {
    return refused(Refusal.forbidden());
  }

  /** An address that matches no route fails on the event loop, before anyone is looked up. */
  @ServerExceptionMapper
  Uni<Response> nowhere(NotFoundException failure) {
    return QuarkusHttpUser.getSecurityIdentity(request, null).map(identity -> failed(failure));
  }

  @ServerExceptionMapper
  Response misfit(MismatchedInputException failure) {
    return refused(unreadable(failure));
  }

  @ServerExceptionMapper
  Response failed(Throwable failure) {
    Optional<Refusal> refusal = refusalIn(failure);
    if (refusal.isPresent()) {
      return refused(refusal.get());
    }
    if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
      int status = web.getResponse().getStatus();
      String code =
          switch (status) {
            case 403 -> "forbidden";
            case 404 -> "not-found";
            case 405 -> "wrong-method";
            case 406, 415 -> "wrong-type";
            case 413 -> "too-large";
            default -> "bad-request";
          };
      return answer(status, code, Text.of("refusal." + code)).build();
    }
    if (causes(failure).anyMatch(this::isHangUp)) {
      return Response.status(Response.Status.BAD_REQUEST).build();
    }
    String mark = Secrets.readable(8);
    LOG.errorf(Faults.redacted(failure), "Fault %s in %s%s", mark, route(), sqlStates(failure));
    return answer(500, "fault", Text.of("refusal.fault", mark)).build();
  }

  /** A commit that fails hands on the database's error as suppressed, not as its cause. */
  private static Optional<Refusal> refusalIn(Throwable failure) {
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
      // Class 40 and the two others are what parallel requests can cause.
      String state = Objects.requireNonNullElse(sql.getSQLState(), "08");
      if (state.matches("(08|53|57|28|3D|55).*|25006")) {
        return Optional.of(databaseAway());
      }
      if (state.matches("40.*|23503|23505")) {
        return Optional.of(Refusal.conflict("refusal.changed-meanwhile"));
      }
    }
    return Optional.empty();
  }

  private static Refusal unreadable(JsonProcessingException failure) {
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

  private Response refused(Refusal refusal) {
    int status = Statuses.of(refusal);
    if (LOGGED.contains(status)
        || (status == 401 && Authentication.bearerToken(request).isPresent())) {
      Object account = Authentication.user(request).<Object>map(User::id).orElse("-");
      SecurityLog.record(
          Event.REFUSED,
          "status",
          status,
          "code",
          refusal.code(),
          "route",
          route(),
          "account",
          account,
          "address",
          caller.address());
    }
    if (status == 401 && wantsPage()) {
      String next =
          request.request().method().equals(HttpMethod.GET) ? request.request().uri() : "/";
      return Response.status(303)
          .header(HttpHeaders.LOCATION, "/login?next=" + URLEncoder.encode(next, UTF_8))
          .build();
    }
    Response.ResponseBuilder response = answer(status, refusal.code(), refusal.text());
    if (status == 401) {
      response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
    if (refusal.retryAfterSeconds() > 0) {
      response.header(HttpHeaders.RETRY_AFTER, refusal.retryAfterSeconds());
    }
    return response.build();
  }

  private Response.ResponseBuilder answer(int status, String code, Text detail) {
    if (wantsPage()) {
      return Response.fromResponse(pages.page(status, detail));
    }
    Response.Status known = Response.Status.fromStatusCode(status);
    String title = known == null ? code : known.getReasonPhrase();
    return Response.status(status)
        .type("application/problem+json")
        .entity(
            new Problem("about:blank", title, status, code, detail.in(Voice.of(caller.lang()))));
  }

  private boolean wantsPage() {
    return !request.normalizedPath().startsWith("/api/")
        && !String.valueOf(request.request().getHeader(HttpHeaders.ACCEPT)).contains("json");
  }

  private String route() {
    return request.get(RequestLimits.ROUTE, "-");
  }

  private static String sqlStates(Throwable failure) {
    return causes(failure)
        .map(cause -> cause instanceof SQLException sql ? ", SQLSTATE " + sql.getSQLState() : "")
        .collect(Collectors.joining());
  }

  /** The caller left while sending, which is no fault of ours. */
  private boolean isHangUp(Throwable cause) {
    return cause instanceof HttpClosedException
        || (cause instanceof IOException && request.response().closed());
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }
}
