package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.notation.Limits;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;

/** The unfinished answer to each problem. It is never graded, and only its author sees it. */
@Singleton
public final class Drafts {
  private static final int MOST_CHARACTERS = Limits.BYTES.most();

  /**
   * One version of an answer.
   *
   * @param model the editor's picture of it; may be empty
   * @param at when it was written, in milliseconds
   */
  public record Draft(String answer, String model, long at) {}

  private final Sql sql;

  Drafts(Sql sql) {
    this.sql = sql;
  }

  public Optional<Draft> find(User user, long problemId) {
    return sql.first(
        Draft.class,
        """
        select d.answer, d.model, d.written_at from draft d join problem p on p.id = d.problem_id
        where p.id = ? and p.account_id = ?""",
        problemId,
        user.id());
  }

  /** What a problem's draft takes, so that room can be found for it before it is read. */
  public long bytes(long problemId) {
    return sql.first(
            Long.class,
            "select octet_length(answer) + octet_length(model) from draft where problem_id = ?",
            problemId)
        .orElse(0L);
  }

  /** Keeps the draft, unless a later one has overtaken it. */
  public void save(User user, long problemId, Draft draft) {
    Seat.own(sql, user, problemId);
    String answer = Input.required(draft.answer(), "answer");
    String model = Objects.requireNonNullElse(draft.model(), "");
    if (answer.length() > MOST_CHARACTERS) {
      throw Refusal.badInput("refusal.too-long", Input.name("answer"), MOST_CHARACTERS);
    }
    sql.update(
        """
        insert into draft as d (problem_id, answer, model, written_at) values (?, ?, ?, ?)
        on conflict (problem_id) do update
        set answer = excluded.answer, model = excluded.model, written_at = excluded.written_at
        where d.written_at <= excluded.written_at""",
        problemId,
        answer,
        model.length() > MOST_CHARACTERS ? "" : model,
        draft.at());
  }
}
