package dev.nerode.course.authoring;

import dev.nerode.account.User;
import dev.nerode.store.Input;
import dev.nerode.store.Jobs;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Starts, shows and cancels imports that run in the background. The work is {@link ImportJob}'s.
 */
@Singleton
public final class Imports {
  /** Where an import has got to. */
  public enum State {
    RUNNING,
    DONE,
    /** Nothing was imported, because of its faults. */
    REFUSED
  }

  /**
   * A bank's latest import.
   *
   * @param done how many of the {@code total} files have been checked
   * @param imported empty until it is done
   */
  public record Progress(
      long id, long bankId, State state, int done, int total, Publishing.Imported imported) {
    public boolean isRunning() {
      return state == State.RUNNING;
    }
  }

  private record Earlier(long id, boolean running, boolean sameZip, boolean sameKey) {}

  private record StoredFault(String file, int line, String english, String spanish) {}

  private static final String COLUMNS =
      "id, bank_id, state, done, total, added, changed, unchanged, removed";
  private static final String PROGRESS = "select " + COLUMNS + " from bank_import where ";

  private final Sql sql;
  private final Banks banks;
  private final Publishing publishing;
  private final Jobs jobs;
  private final ImportJob job;

  Imports(Sql sql, Banks banks, Publishing publishing, Jobs jobs, ImportJob job) {
    this.sql = sql;
    this.banks = banks;
    this.publishing = publishing;
    this.jobs = jobs;
    this.job = job;
  }

  /**
   * Starts an import, in place of one that has ended. The same zip starts no second one while it is
   * running, or if it comes with the same key.
   */
  public Progress start(
      User user, long bankId, byte[] zip, boolean removeMissing, @Nullable String idempotencyKey) {
    String key = Input.optionalLine(idempotencyKey, "idempotencyKey", 255);
    int files;
    try (Upload upload = publishing.open(banks.own(user, bankId), zip)) {
      files = upload.size();
    }
    long id =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  sql.update(
                      "select pg_advisory_xact_lock(hashtext('bank import'), ?::int)", bankId);
                  return repeated(bankId, zip, removeMissing, key)
                      .orElseGet(() -> queue(user, bankId, zip, removeMissing, key, files));
                });
    jobs.wake();
    return get(user, id);
  }

  public Progress get(User user, long importId) {
    banks.requireAuthor(user);
    return sql.first(Progress.class, PROGRESS + "id = ? and owner_id = ?", importId, user.id())
        .orElseThrow(Refusal::notFound);
  }

  /** Empty if there is none, or if the bank is someone else's. */
  public Optional<Progress> latest(User user, long bankId) {
    return sql.first(Progress.class, PROGRESS + "bank_id = ? and owner_id = ?", bankId, user.id());
  }

  /** Those found so far, by file and line. One that is no file's has an empty name. */
  public List<Fault> faults(Progress progress) {
    return sql
        .list(
            StoredFault.class,
            "select file, line, reason_en, reason_es from bank_import_fault where import_id = ? order by id",
            progress.id())
        .stream()
        .map(one -> new Fault(one.file(), one.line(), Text.both(one.english(), one.spanish())))
        .toList();
  }

  /** Forgets an import. One that was still running then changes nothing. Returns it as it was. */
  public Progress discard(User user, long importId) {
    get(user, importId);
    return sql.first(
            Progress.class, "delete from bank_import where id = ? returning " + COLUMNS, importId)
        .orElseThrow(Refusal::notFound);
  }

  private Optional<Long> repeated(long bankId, byte[] zip, boolean removeMissing, String key) {
    Optional<Earlier> earlier =
        sql.first(
            Earlier.class,
            """
            select id, state = 'RUNNING', digest = sha256(?) and remove_missing = ?, coalesce(idempotency_key = ?, false)
            from bank_import where bank_id = ?""",
            zip,
            removeMissing,
            key,
            bankId);
    if (earlier.filter(one -> one.running() && !one.sameZip()).isPresent()) {
      throw Refusal.conflict("author.import-running");
    }
    return earlier
        .filter(one -> one.sameZip() && (one.running() || one.sameKey()))
        .map(Earlier::id);
  }

  private long queue(
      User user, long bankId, byte[] zip, boolean removeMissing, String key, int files) {
    sql.update("delete from bank_import where bank_id = ?", bankId);
    long id =
        sql.one(
            Long.class,
            """
            insert into bank_import (bank_id, owner_id, zip, digest, remove_missing, idempotency_key, total)
            select ?, ?, zip, sha256(zip), ?, nullif(?, ''), ? from (select ?::bytea as zip) sent returning id""",
            bankId,
            user.id(),
            removeMissing,
            key,
            files,
            zip);
    jobs.schedule(job.of(id), Instant.now());
    return id;
  }
}
