package dev.nerode.lms.sync;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Reply;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.lms.sync.Deliveries.Parcel;
import dev.nerode.lms.sync.GradeQueue.State;
import dev.nerode.store.Jobs;
import dev.nerode.text.Faults;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Sends the waiting grades. Each platform is one job, so it gets one request at a time however many
 * servers there are, and a slow one holds up no other.
 */
@Singleton
final class Courier implements Jobs.Source {
  private static final Logger LOG = Logger.getLogger(Courier.class);

  /** After this long, a job gives its thread to others. */
  private static final Duration ROUND = Duration.ofSeconds(10);

  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
  private static final Duration LONGEST_RETRY = Duration.ofMinutes(10);
  private static final Duration BREATHER = Duration.ofSeconds(2);

  /** By then, an LMS has carried out or dropped any request that it left unanswered. */
  private static final Duration DOUBT = Duration.ofMinutes(2);

  private final OneTimeTask<Void> round =
      Tasks.oneTime("deliver-grades")
          .execute((job, context) -> deliver(Long.parseLong(job.getId())));

  private final Jobs jobs;
  private final Platforms platforms;
  private final Deliveries deliveries;
  private final Columns columns;
  private final GradeService service;

  Courier(
      Jobs jobs,
      Platforms platforms,
      Deliveries deliveries,
      Columns columns,
      GradeService service) {
    this.jobs = jobs;
    this.platforms = platforms;
    this.deliveries = deliveries;
    this.columns = columns;
    this.service = service;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(
        round,
        Tasks.recurring("find-grades-to-deliver", FixedDelay.ofSeconds(1))
            .execute((job, context) -> dispatch()));
  }

  void dispatch() {
    for (long platformId : deliveries.platformsWithWork()) {
      jobs.schedule(round.instance(String.valueOf(platformId)), Instant.now());
      jobs.wake();
    }
  }

  private void deliver(long platformId) {
    Instant end = Instant.now().plus(ROUND);
    try {
      Platform platform = platforms.get(platformId);
      while (Instant.now().isBefore(end) && !Thread.currentThread().isInterrupted()) {
        Optional<Parcel> next = deliveries.take(platformId);
        if (next.isEmpty()) {
          return;
        }
        attempt(platform, next.get());
      }
    } catch (RuntimeException fault) {
      // A job that fails is held for minutes. One that ends is dispatched again at once.
      LOG.warnf(Faults.redacted(fault), "Sending grades to platform %d was cut short", platformId);
    }
  }

  private void attempt(Platform platform, Parcel parcel) {
    try {
      String subject = parcel.subject();
      if (subject == null) {
        throw new LmsFailure(Trouble.NOT_FROM_LMS, "");
      }
      String column = columns.findOrAdd(platform, parcel.linkId());
      if (parcel.state() == State.SENT) {
        if (!isHeld(platform, column, subject, parcel)) {
          send(platform, column, subject, parcel);
        }
        deliveries.confirmed(parcel);
        return;
      }
      send(platform, column, subject, parcel);
      deliveries.answered(parcel);
      deliveries.settle(parcel, State.SENT, null, parcel.inDoubt() ? DOUBT : null);
      deliveries.forgetFailures(platform.id());
    } catch (LmsFailure failure) {
      failed(platform, parcel, failure);
    }
  }

  private void send(Platform platform, String column, String subject, Parcel parcel) {
    try {
      Reply reply = service.send(platform, column, subject, parcel.score(), parcel.stamp());
      if (reply.isNearLimit()) {
        deliveries.pause(platform.id(), BREATHER);
      }
    } catch (LmsFailure failure) {
      // "Too old" may mean that this very score is there already, or that another is.
      if (failure.trouble() != Trouble.OUT_OF_ORDER || !isHeld(platform, column, subject, parcel)) {
        throw failure;
      }
    }
  }

  /** Where results may not be read, the answer is no, and the score is sent again. */
  private boolean isHeld(Platform platform, String column, String subject, Parcel parcel) {
    try {
      return parcel.score().isHeldAs(service.result(platform, column, subject));
    } catch (LmsFailure failure) {
      if (failure.trouble().remedy() == Trouble.Remedy.REST_PLATFORM) {
        throw failure;
      }
      return false;
    }
  }

  private void failed(Platform platform, Parcel parcel, LmsFailure failure) {
    Trouble trouble = failure.trouble();
    if (trouble != Trouble.NO_ANSWER) {
      deliveries.answered(parcel);
    }
    if (trouble.remedy() == Trouble.Remedy.REST_PLATFORM || trouble == Trouble.LMS_ERROR) {
      Duration backOff = backOff(deliveries.countFailure(platform.id()), LONGEST_PAUSE);
      deliveries.pause(platform.id(), Collections.max(List.of(backOff, failure.retryAfter())));
    }
    switch (trouble.remedy()) {
      case REST_PLATFORM -> deliveries.settle(parcel, State.WAITING, failure, Duration.ZERO);
      case RETRY ->
          deliveries.settle(
              parcel, State.WAITING, failure, backOff(parcel.attempts(), LONGEST_RETRY));
      case NONE -> deliveries.settle(parcel, State.FAILED, failure, null);
    }
  }

  private static Duration backOff(int earlierFailures, Duration longest) {
    return Collections.min(
        List.of(Duration.ofSeconds(1L << Math.min(earlierFailures, 20)), longest));
  }
}
