package dev.nerode.course.insight;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Catalog;
import dev.nerode.course.Item;
import dev.nerode.course.Role;
import dev.nerode.course.Workers;
import dev.nerode.course.internal.Excerpts;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.store.internal.LongTexts;
import dev.nerode.text.internal.Names;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows staff what a class misunderstands, and lets them answer many students at once. */
@Singleton
public final class Insights {
  private static final int MOST_ANSWERS = 10_000;
  private static final int MOST_BYTES = 20_000_000;
  private static final int LONGEST_COMMENT = 4_000;

  private record Dealt(String fingerprint, Insight.Student student, String variant) {}

  private record Counted(Answer answer, int ofAll) {}

  private final Comparisons.Memory memory = new Comparisons.Memory();
  private final Sql sql;
  private final Access access;
  private final Catalog catalog;
  private final Workers workers;
  private final Tallies tallies;
  private final LongTexts longTexts;

  Insights(
      Sql sql,
      Access access,
      Catalog catalog,
      Workers workers,
      Tallies tallies,
      LongTexts longTexts) {
    this.longTexts = longTexts;
    this.sql = sql;
    this.access = access;
    this.catalog = catalog;
    this.workers = workers;
    this.tallies = tallies;
  }

  public Insight of(User user, long itemId) {
    Item item = access.item(user, itemId, Role.ASSISTANT);
    long bytes =
        sql.one(
            Long.class,
            "select coalesce(sum(octet_length(s.answer)), 0) " + Tallies.CLASS + Tallies.ANSWERS,
            itemId);
    // The texts are only read and compared here, which makes fewer copies than sending them.
    return longTexts.with(Math.min(bytes, MOST_BYTES) / 4, () -> of(user, item));
  }

  private Insight of(User user, Item item) {
    long itemId = item.id;
    Exercise exercise = catalog.version(item.versionId);
    // Answers are read first, so that the variant of each is sure to be among those read next.
    List<Counted> counted = answers(itemId);
    Map<String, Variant> variants = new LinkedHashMap<>();
    Map<String, List<Insight.Student>> holders = new HashMap<>();
    for (Dealt dealt : dealt(itemId)) {
      variants.computeIfAbsent(dealt.fingerprint(), unused -> catalog.variant(dealt.variant()));
      holders
          .computeIfAbsent(dealt.fingerprint(), unused -> new ArrayList<>())
          .add(dealt.student());
    }
    holders.replaceAll((variant, students) -> Names.sorted(students, Insight.Student::name));
    List<Answer> answers =
        counted.stream()
            .map(Counted::answer)
            .filter(answer -> variants.containsKey(answer.fingerprint()))
            .toList();
    Comparisons comparisons = new Comparisons(workers, user.id(), memory);
    boolean grouped =
        !exercise.isRandom()
            && variants.values().stream()
                .anyMatch(variant -> variant.form() instanceof MachineForm);
    List<Insight.Group> groups = grouped ? Grouping.of(answers, variants, comparisons) : List.of();
    List<Insight.Flag> flags =
        exercise.isRandom() ? new Flagging(variants, holders, comparisons).of(answers) : List.of();
    return new Insight(
        itemId,
        item.assignmentId,
        exercise,
        tallies.of(itemId),
        grouped,
        groups,
        flags,
        comparisons.isComplete()
            && (counted.isEmpty() || counted.get(0).ofAll() == counted.size()));
  }

  /**
   * Shows a comment beside each of these answers, in place of any that it had, and returns how many
   * there were. An answer that a person has scored keeps that person's comment.
   */
  public int comment(
      User user, long itemId, @Nullable List<Long> submissions, @Nullable String comment) {
    access.item(user, itemId, Role.ASSISTANT);
    Long[] ids =
        Input.required(submissions, "submissions").stream().distinct().toArray(Long[]::new);
    requireAllOf(itemId, ids);
    return sql.update(
        "update submission set comment = ? where id = any (?) and reviewed_score is null",
        Input.text(Input.required(comment, "comment"), "comment", LONGEST_COMMENT),
        ids);
  }

  /** Notes that a person has looked at a flagged answer, or takes that back. */
  public void markSeen(User user, long itemId, long submissionId, boolean seen) {
    access.item(user, itemId, Role.ASSISTANT);
    requireAllOf(itemId, new Long[] {submissionId});
    sql.update(
        seen
            ? "insert into seen_flag (submission_id) values (?) on conflict do nothing"
            : "delete from seen_flag where submission_id = ?",
        submissionId);
  }

  private void requireAllOf(long itemId, Long[] submissions) {
    int found =
        sql.one(
            Integer.class,
            "select count(*) from submission s join problem p on p.id = s.problem_id where p.item_id = ? and s.id = any (?)",
            itemId,
            submissions);
    if (found != submissions.length) {
      throw Refusal.notFound();
    }
  }

  /** Oldest first. If they would not all fit in memory, the longest are left out. */
  private List<Counted> answers(long itemId) {
    return sql.list(
        Counted.class,
        "select s.id, student_id, name, fingerprint, s.answer, s.comment, "
            + Excerpts.RESULT
            + """
            , exists (select from seen_flag where submission_id = s.id), of_all
            from (select s.id, g.id as grading_id, u.id as student_id, u.name, p.fingerprint,
              count(*) over () as of_all, row_number() over shortest_first as place,
              sum(octet_length(s.answer) + octet_length(g.remarks)) over shortest_first as bytes
            """
            + Tallies.CLASS
            + Tallies.ANSWERS
            + """
            join account u on u.id = m.account_id
            window shortest_first as (order by octet_length(s.answer), s.id)) as sized
            join submission s on s.id = sized.id join grading g on g.id = sized.grading_id
            where place <= ? and bytes <= ? order by s.id""",
        itemId,
        MOST_ANSWERS,
        MOST_BYTES);
  }

  private List<Dealt> dealt(long itemId) {
    return sql.list(
        Dealt.class,
        "select distinct on (p.fingerprint, u.id) p.fingerprint, u.id, u.name, p.variant "
            + Tallies.CLASS
            + """
            join problem p on p.item_id = i.id and p.account_id = m.account_id
            join account u on u.id = m.account_id order by p.fingerprint, u.id""",
        itemId);
  }
}
