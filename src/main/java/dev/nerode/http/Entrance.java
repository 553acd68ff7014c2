package dev.nerode.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClosedException;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/**
 * Where requests wait their turn, before they have a thread or a database connection. A crowd thus
 * waits here, in order, and does not overflow the bounded queues inside. Those that hash a password
 * go on to a line of their own, so that a class signing in does not hold up one at work.
 */
@Singleton
final class Entrance {
  static final int PLACES = 64;

  /** With the look-up of its sender, a request must be in by {@code Terms.LONGEST_WAIT}. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private static final Duration LOAN = Duration.ofSeconds(2);
  private static final Duration LOAN_FOR_HASHING = Duration.ofMillis(500);
  private static final int LONGEST_LINE = 5_000;
  private static final int SWEEP_MILLIS = 100;
  private static final int AFTER_ASSETS = -900;
  private static final String TICKET = "nerode.ticket";
  private static final String OUTCOME = "nerode.wait";

  private final Line general = new Line(PLACES, LONGEST_LINE, LOAN, Instant::now);

  /** One more than can hash at a time, since each also talks to the database. */
  private final Line passwords =
      new Line(
          Runtime.getRuntime().availableProcessors() + 1,
          LONGEST_LINE,
          LOAN_FOR_HASHING,
          Instant::now);

  /** How the request's wait ended. One that was not admitted goes on only to be refused. */
  static Line.Outcome outcome(RoutingContext request) {
    return request.get(OUTCOME, Line.Outcome.ADMITTED);
  }

  void install(@Observes Router router, Vertx vertx, MeterRegistry meters) {
    Map.of("general", general, "passwords", passwords)
        .forEach(
            (name, line) -> {
              vertx.setPeriodic(SWEEP_MILLIS, timer -> line.sweep());
              Gauge.builder("nerode.requests.waiting", line::length)
                  .description("Requests that wait their turn")
                  .tag("line", name)
                  .register(meters);
            });
    router
        .route()
        .order(AFTER_ASSETS)
        .handler(
            request -> {
              if (request.request().path().startsWith("/q/health")) {
                request.next();
              } else {
                join(general, request, Instant.now(), PATIENCE, request::next);
              }
            });
  }

  /** Trades the request's place for one in the line for passwords. Call it on the event loop. */
  Uni<Void> awaitHashing(RoutingContext request, Instant since, Duration patience) {
    if (outcome(request) != Line.Outcome.ADMITTED) {
      return Uni.createFrom().voidItem();
    }
    request.<Line.Ticket>get(TICKET).leave();
    return Uni.createFrom()
        .emitter(
            turn -> {
              join(passwords, request, since, patience, () -> turn.complete(null));
              // A request whose sender has left must still end, to release what it holds.
              request.addEndHandler(ended -> turn.fail(new HttpClosedException("in line")));
            });
  }

  private static void join(
      Line line, RoutingContext request, Instant since, Duration patience, Runnable goOn) {
    Context own = Vertx.currentContext();
    Line.Ticket ticket =
        line.join(
            since,
            patience,
            outcome ->
                own.runOnContext(
                    unused -> {
                      request.put(OUTCOME, outcome);
                      goOn.run();
                    }));
    request.put(TICKET, ticket);
    request.addEndHandler(ended -> ticket.leave());
  }
}
