package dev.nerode.course;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.store.Input;
import dev.nerode.store.Sql;
import dev.nerode.text.Feedback;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes gradings with their counterexamples, each in one statement. */
@Singleton
public final class Gradings {
  /** Follows a common table {@code answer} that gives the submission's id. */
  private static final String GRADING =
      """
      , graded as (
        insert into grading (submission_id, version_id, verdict, score, tested_up_to, codes, remarks)
        select id, ?, ?, ?, ?::int, ?, ? from answer returning id),
      words as (
        insert into counterexample (grading_id, position, word, expected, actual)
        select graded.id, position, word, expected, actual
        from graded, unnest(?, ?, ?) with ordinality as w (word, expected, actual, position))
      select id from answer""";

  /** A new answer, and what the grader made of it. */
  record Graded(
      String text, Instant arrived, @Nullable String key, Result result, StoredResult stored) {}

  private final Sql sql;

  Gradings(Sql sql) {
    this.sql = sql;
  }

  /**
   * Stores a new submission with its first grading, and returns its id. The caller holds the lock.
   */
  long first(Seat seat, Graded answer) {
    return insert(
            """
        with answer as (
          insert into submission (problem_id, answer, received_at, idempotency_key)
          values (?, ?, ?, ?) returning id)""",
            Arrays.<@Nullable Object>asList(
                seat.problemId(), answer.text(), answer.arrived(), answer.key()),
            seat.versionId(),
            answer.result(),
            answer.stored())
        .orElseThrow();
  }

  /**
   * In one statement, takes the grade's lock and stores a submission, its grading and the standing
   * after it. Empty, with nothing stored, if the standing has been written since the seat was read
   * or the key has been used. Every attempt, regrade and change of scoring writes the standing.
   */
  Optional<Long> firstIfUnchanged(Seat seat, Graded answer, Standing after) {
    return insert(
        """
        with unchanged as (
          select account_id, item_id from standing
          where account_id = ? and item_id = ? and xmin::text = ?
            and exists (select from grade where assignment_id = ? and account_id = ? for no key update)
          for no key update),
        answer as (
          insert into submission (problem_id, answer, received_at, idempotency_key)
          select ?, ?, ?, ? from unchanged on conflict do nothing returning id),
        advanced as (
          update standing s set attempts = ?, score = ?, solved = ?, last_at = ?
          from unchanged u, answer where s.account_id = u.account_id and s.item_id = u.item_id)""",
        Arrays.<@Nullable Object>asList(
            seat.accountId(),
            seat.itemId(),
            seat.revision(),
            seat.assignmentId(),
            seat.accountId(),
            seat.problemId(),
            answer.text(),
            answer.arrived(),
            answer.key(),
            after.attempts(),
            after.score(),
            after.solved(),
            after.lastAt()),
        seat.versionId(),
        answer.result(),
        answer.stored());
  }

  /**
   * Gives a submission a new present grading, and keeps the old. The caller holds its grade's lock.
   */
  public void again(long submissionId, long versionId, StoredResult stored) {
    sql.update(
        "update grading set current = false where submission_id = ? and current", submissionId);
    insert(
        "with answer as (select ?::bigint as id)",
        List.of(submissionId),
        versionId,
        stored.result(),
        stored);
  }

  private Optional<Long> insert(
      String answer,
      List<? extends @Nullable Object> answerValues,
      long versionId,
      Result result,
      StoredResult stored) {
    List<@Nullable Object> values = new ArrayList<>(answerValues);
    Collections.addAll(
        values,
        versionId,
        stored.verdict(),
        stored.score(),
        stored.testedUpTo(),
        Stream.concat(result.feedback().stream(), result.hints().stream())
            .map(Feedback::code)
            .distinct()
            .toArray(String[]::new),
        stored.remarks(),
        column(result, Counterexample::word),
        column(result, Counterexample::expected),
        column(result, Counterexample::actual));
    return sql.first(Long.class, answer + GRADING, values.toArray());
  }

  private static String[] column(Result result, Function<Counterexample, String> part) {
    return result.counterexamples().stream().map(part).map(Input::storable).toArray(String[]::new);
  }
}
