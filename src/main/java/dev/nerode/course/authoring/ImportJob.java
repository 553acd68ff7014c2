package dev.nerode.course.authoring;

import com.github.kagkarlsson.scheduler.task.FailureHandler.OnFailureRetryLater;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.nerode.course.internal.Background;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Jobs;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Checks an import's files behind students' work, and then publishes all of them or none. Each
 * file's outcome is stored, so a job that is cut off goes on from there, on any server.
 */
@Singleton
final class ImportJob implements Jobs.Source {
  private static final int MOST_FAULTS_IN_A_FILE = 50;

  /** After this long it goes to the back of the queue, so that imports never hold every thread. */
  private static final Duration SHIFT = Duration.ofSeconds(10);

  private record Work(long id, AuthorBank bank, boolean removeMissing, int done) {}

  private final CustomTask<Void> task =
      Tasks.custom("bank-import", Void.class)
          .onFailure(new OnFailureRetryLater<>(Duration.ofSeconds(10)))
          .execute(
              (job, context) -> {
                boolean ended = advance(Long.parseLong(job.getId()), Instant.now().plus(SHIFT));
                return (shift, queue) -> {
                  if (ended) {
                    queue.remove();
                  } else {
                    queue.reschedule(shift, Instant.now());
                  }
                };
              });

  private final Sql sql;
  private final Publishing publishing;
  private final Background background;

  ImportJob(Sql sql, Publishing publishing, Background background) {
    this.sql = sql;
    this.publishing = publishing;
    this.background = background;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(task);
  }

  TaskInstance<Void> of(long importId) {
    return task.instance(String.valueOf(importId));
  }

  /** Checks files, at least one, until that time. Returns whether nothing is left to do. */
  boolean advance(long importId, Instant until) {
    Optional<Work> work =
        sql.first(
            Work.class,
            """
            select i.id, b.id, b.name, b.title, b.shared, '', true, 0, i.remove_missing, i.done
            from bank_import i join bank b on b.id = i.bank_id where i.id = ? and i.state = 'RUNNING'""",
            importId);
    Optional<byte[]> zip =
        sql.first(
            byte[].class,
            "select zip from bank_import where id = ? and state = 'RUNNING'",
            importId);
    if (work.isEmpty() || zip.isEmpty()) {
      return true;
    }
    try (Upload upload = publishing.open(work.get().bank(), zip.get())) {
      return advance(work.get(), upload, until);
    } catch (Refusal ofTheWhole) {
      refuse(importId, ofTheWhole.text());
    } catch (BadExercise sinceItsCheck) {
      refuse(importId, sinceItsCheck.text());
    }
    return true;
  }

  private boolean advance(Work work, Upload upload, Instant until) {
    for (int file = work.done(); file < upload.size(); file++) {
      if (!check(work, upload, file)
          || Instant.now().isAfter(until)
          || Thread.currentThread().isInterrupted()) {
        return false;
      }
    }
    if (sql.exists("select from bank_import_fault where import_id = ?", work.id())) {
      end(work.id(), Imports.State.REFUSED);
    } else {
      List<Exercise> sound = upload.exercises();
      QuarkusTransaction.requiringNew().run(() -> publish(work, sound));
    }
    return true;
  }

  /** False if the import has been cancelled, or another server has gone on with it. */
  private boolean check(Work work, Upload upload, int file) {
    List<Fault> faults =
        background.run(giveWay -> upload.faults(file, MOST_FAULTS_IN_A_FILE, giveWay));
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              boolean next =
                  sql.update(
                          "update bank_import set done = done + 1 where id = ? and done = ?",
                          work.id(),
                          file)
                      == 1;
              if (next) {
                faults.forEach(fault -> note(work.id(), fault));
              }
              return next;
            });
  }

  private void publish(Work work, List<Exercise> sound) {
    if (end(work.id(), Imports.State.DONE)) {
      Publishing.Imported report =
          publishing.storeAll(work.bank().id(), sound, work.removeMissing());
      sql.update(
          "update bank_import set added = ?, changed = ?, unchanged = ?, removed = ? where id = ?",
          report.added().toArray(String[]::new),
          report.changed().toArray(String[]::new),
          report.unchanged().toArray(String[]::new),
          report.removed().toArray(String[]::new),
          work.id());
    }
  }

  private void refuse(long importId, Text reason) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              if (end(importId, Imports.State.REFUSED)) {
                note(importId, new Fault("", 0, reason));
              }
            });
  }

  /** False if it is not running. */
  private boolean end(long importId, Imports.State state) {
    return sql.update(
            "update bank_import set state = ?, zip = null where id = ? and state = 'RUNNING'",
            state,
            importId)
        == 1;
  }

  private void note(long importId, Fault fault) {
    sql.update(
        "insert into bank_import_fault (import_id, file, line, reason_en, reason_es) values (?, ?, ?, ?, ?)",
        importId,
        fault.file(),
        fault.line(),
        fault.reason().in(Voice.ENGLISH),
        fault.reason().in(Voice.SPANISH));
  }
}
