package dev.nerode.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.course.internal.TurnedAway;
import dev.nerode.http.internal.Causes;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns whatever went wrong into a page for a person, or problem+json (RFC 9457) for a program. */
class Failures {
  private static final Logger LOG = Logger.getLogger(Failures.class);

  /** The refusals that go in the security log. Another's work is refused as not found. */
  private static final Set<Integer> LOGGED = Set.of(403, 404, 413, 429);

  /** The body of every error of the API. The code is stable; the detail is for people. */
  record Problem(
      String type, String title, int status, String code, String detail, @Nullable String receipt) {
    Problem with(String receipt) {
      return new Problem(type, title, status, code, detail, receipt);
    }
  }

  private final Caller caller;
  private final RoutingContext request;
  private final ErrorPages pages;

  Failures(Caller caller, RoutingContext request, ErrorPages pages) {
    this.caller = caller;
    this.request = request;
    this.pages = pages;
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
    return refused(Causes.unreadable(failure));
  }

  @ServerExceptionMapper
  Response turnedAway(TurnedAway answer) {
    Response response = failed(answer.reason());
    return response.getEntity() instanceof Problem problem
        ? Response.fromResponse(response).entity(problem.with(answer.receipt())).build()
        : response;
  }

  @ServerExceptionMapper
  Response failed(Throwable failure) {
    Optional<Refusal> refusal = Causes.refusalIn(failure);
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
    Response.ResponseBuilder response =
        refusal.retryAfterSeconds() > 0 && wantsPage()
            ? later(status, refusal)
            : answer(status, refusal.code(), refusal.text());
    if (status == 401) {
      response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
    if (refusal.retryAfterSeconds() > 0) {
      response.header(HttpHeaders.RETRY_AFTER, refusal.retryAfterSeconds());
    }
    return response.build();
  }

  /** Has a browser ask again by itself, where that is safe. */
  private Response.ResponseBuilder later(int status, Refusal refusal) {
    if (request.request().method().equals(HttpMethod.GET)) {
      // Spread out, so that a class does not come back all at once.
      int seconds = refusal.retryAfterSeconds() + ThreadLocalRandom.current().nextInt(3);
      return Response.fromResponse(pages.waiting(status, Causes.whyWait(refusal)))
          .header("Refresh", seconds);
    }
    if (Entrance.outcome(request) == Line.Outcome.WAITED_IN_VAIN) {
      // Nothing has been done, and a 307 makes the browser send the same form again.
      String query = request.request().query();
      return Response.status(Response.Status.TEMPORARY_REDIRECT)
          .header(
              HttpHeaders.LOCATION, request.normalizedPath() + (query == null ? "" : "?" + query));
    }
    return answer(
        status,
        refusal.code(),
        Text.join(" ", List.of(refusal.text(), Text.of("page.send-again"))));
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
            new Problem(
                "about:blank", title, status, code, detail.in(Voice.of(caller.lang())), null));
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
