package dev.nerode.store;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Background work, kept in PostgreSQL by db-scheduler. Each job runs on one server, and another
 * takes it over if that one dies. To add a kind of job, write a bean that is a {@link Source}.
 */
@Singleton
public final class Jobs {
  /** A bean that has background work. Recurring tasks are scheduled at the start. */
  public interface Source {
    List<Task<?>> tasks();
  }

  private final DataSource database;
  private volatile @Nullable Scheduler scheduler;

  Jobs(DataSource database) {
    this.database = database;
  }

  /** Queues a job in the current transaction, unless that very job is already queued or running. */
  public void schedule(TaskInstance<?> job, Instant when) {
    client().scheduleIfNotExists(job, when);
  }

  /**
   * Looks for due jobs now, not at the next poll. Call it after the transaction that queued one.
   */
  public void wake() {
    Objects.requireNonNull(scheduler).triggerCheckForDueExecutions();
  }

  public SchedulerClient client() {
    return Objects.requireNonNull(scheduler);
  }

  void start(@Observes @Priority(1) StartupEvent event, Instance<Source> sources) {
    List<Task<?>> once = new ArrayList<>();
    List<RecurringTask<?>> recurring = new ArrayList<>();
    for (Source source : sources) {
      for (Task<?> task : source.tasks()) {
        if (task instanceof RecurringTask<?> repeated) {
          recurring.add(repeated);
        } else {
          once.add(task);
        }
      }
    }
    Scheduler started =
        Scheduler.create(database, once)
            .startTasks(recurring)
            .threads(4)
            .pollingInterval(Duration.ofSeconds(1))
            .heartbeatInterval(Duration.ofSeconds(5))
            .shutdownMaxWait(Duration.ofSeconds(5))
            .build();
    scheduler = started;
    started.start();
  }

  void stop(@Observes ShutdownEvent event) {
    Scheduler started = scheduler;
    if (started != null) {
      started.stop();
    }
  }
}
