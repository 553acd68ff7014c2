package dev.nerode.server;

import dev.nerode.course.Workers;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Serves Prometheus at {@code /q/metrics}, only to those who send NERODE_METRICS_TOKEN. */
@Singleton
final class Metrics {
  private static final int BEFORE_QUARKUS_ROUTES = -1000;

  private final PrometheusMeterRegistry prometheus;
  private final Sql sql;
  private final Workers workers;
  private final Optional<String> token;

  Metrics(
      PrometheusMeterRegistry prometheus,
      Sql sql,
      Workers workers,
      @ConfigProperty(name = "nerode.metrics.token") Optional<String> token) {
    this.prometheus = prometheus;
    this.sql = sql;
    this.workers = workers;
    this.token = token.map(String::strip).filter(secret -> !secret.isEmpty());
  }

  /** Quarkus would make one too, but with a route that is open to all. */
  @Produces
  @Singleton
  static PrometheusMeterRegistry registry() {
    return new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  }

  void install(@Observes Router router) {
    if (token.isEmpty()) {
      return;
    }
    gauge("nerode.grading.queue", "Work on automata that runs or waits", workers::load);
    gauge(
        "nerode.lms.backlog",
        "Grades that wait to be sent to an LMS",
        () -> count("lti_delivery where state = 'WAITING'"));
    gauge(
        "nerode.lms.failed",
        "Grades that an LMS has refused",
        () -> count("lti_delivery where state = 'FAILED'"));
    gauge(
        "nerode.jobs.overdue",
        "Background jobs that should have begun a minute ago",
        () ->
            count(
                "scheduled_tasks where not picked and execution_time < now() - interval '1 minute'"));
    router.get("/q/metrics").order(BEFORE_QUARKUS_ROUTES).blockingHandler(this::serve, false);
  }

  private void serve(RoutingContext request) {
    HttpServerResponse response = request.response();
    String sent = Objects.requireNonNullElse(request.request().getHeader("Authorization"), "");
    if (Secrets.same(sent, "Bearer " + token.orElseThrow())) {
      response
          .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
          .end(prometheus.scrape());
    } else {
      response.setStatusCode(401).putHeader("WWW-Authenticate", "Bearer").end();
    }
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder(name, value).description(description).register(prometheus);
  }

  /** Not a number while the database is away, so that the other figures are still served. */
  private double count(String rows) {
    try {
      return sql.one(Double.class, "select count(*) from " + rows);
    } catch (PersistenceException away) {
      return Double.NaN;
    }
  }
}
