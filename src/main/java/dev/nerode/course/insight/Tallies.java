package dev.nerode.course.insight;

import dev.nerode.course.StoredResult;
import dev.nerode.course.internal.Excerpts;
import dev.nerode.store.Sql;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts students, never answers, so that one who tries often weighs no more than the others. */
@Singleton
public final class Tallies {
  /** Restricts a query to the item {@code ?} and to its course's active students {@code m}. */
  static final String CLASS =
      """
      from item i join assignment a on a.id = i.assignment_id and i.id = ?
      join member m on m.course_id = a.course_id and m.active and m.role = 'STUDENT'
      """;

  /** Follows {@link #CLASS}: their submissions {@code s}, with the present gradings {@code g}. */
  static final String ANSWERS =
      """
      join problem p on p.item_id = i.id and p.account_id = m.account_id
      join submission s on s.problem_id = p.id
      join grading g on g.submission_id = s.id and g.current
      """;

  private static final int COMMONEST = 10;
  private static final int MOST_ATTEMPTS = 8;

  /** Remarks that go with nearly any wrong answer, and so name no slip. */
  private static final String[] GENERAL = spellings(Code.GENERAL.stream());

  private static final List<Code> SYNONYMS = List.copyOf(Code.SYNONYMS.keySet());

  /**
   * The figures of one exercise.
   *
   * @param scores how many students have 0–9%, 10–19%, …, 90–99% and 100%
   * @param attempts how many used 1, 2, … attempts; the last is for that many or more
   * @param meanScore of those who have a score
   */
  public record Counts(
      int students,
      int tried,
      int solved,
      @Nullable Double meanScore,
      List<Integer> scores,
      List<Integer> attempts,
      List<CommonWord> counterexamples,
      List<Slip> slips) {}

  /** A counterexample, with how many students met it. */
  public record CommonWord(String word, String expected, String actual, int students) {
    /** What the answers did with it. */
    public Text fault() {
      if (actual.equals("no-halt")) {
        return Text.of("insight.no-halt");
      }
      return Set.of("accept", "reject").equals(Set.copyOf(List.of(expected, actual)))
          ? Text.of("insight.wrongly-" + actual)
          : Text.of("insight.wrong-output", Text.word(actual), Text.word(expected));
    }
  }

  /**
   * A feedback code and any synonym of it, with how many students met it and what one of them was
   * told.
   */
  public record Slip(String code, int students, Text example) {}

  private record Work(int attempts, @Nullable Double score, boolean solved) {}

  private record CodeCount(String code, int students, StoredResult example) {}

  private final Sql sql;

  Tallies(Sql sql) {
    this.sql = sql;
  }

  Counts of(long itemId) {
    List<Work> work =
        sql.list(
            Work.class,
            "select coalesce(t.attempts, 0), coalesce(t.override, t.score), coalesce(t.solved, false) "
                + CLASS
                + "left join standing t on t.item_id = i.id and t.account_id = m.account_id",
            itemId);
    List<Double> scores = work.stream().flatMap(one -> Stream.ofNullable(one.score())).toList();
    List<Integer> attempts = work.stream().map(Work::attempts).filter(used -> used > 0).toList();
    return new Counts(
        work.size(),
        attempts.size(),
        (int) work.stream().filter(Work::solved).count(),
        scores.isEmpty()
            ? null
            : scores.stream().collect(Collectors.averagingDouble(score -> score)),
        // 0.7 is stored as a little less than seven tenths.
        histogram(11, scores.stream().map(score -> (int) (score * 10 + 1e-9))),
        histogram(MOST_ATTEMPTS, attempts.stream().map(used -> used - 1)),
        counterexamples(itemId),
        slips(itemId));
  }

  private List<CommonWord> counterexamples(long itemId) {
    return sql.list(
        CommonWord.class,
        "select c.word, c.expected, c.actual, count(distinct m.account_id) "
            + CLASS
            + ANSWERS
            + """
            join counterexample c on c.grading_id = g.id
            group by 1, 2, 3 order by 4 desc, length(c.word), c.word collate "C", 2, 3 limit ?""",
        itemId,
        COMMONEST);
  }

  private List<Slip> slips(long itemId) {
    return sql
        .list(
            CodeCount.class,
            "with counted as (select coalesce(meaning, sent) as code, count(distinct m.account_id) as students, min(g.id) as example "
                + CLASS
                + ANSWERS
                + """
                cross join unnest(g.codes) as sent
                left join unnest(?::text[], ?::text[]) as synonyms (spelling, meaning) on spelling = sent
                where g.verdict = 'INCORRECT' and sent <> all (?) group by 1)
                select code, students,
                """
                + Excerpts.RESULT
                + "from counted join grading g on g.id = example order by students desc, code collate \"C\" limit ?",
            itemId,
            spellings(SYNONYMS.stream()),
            spellings(SYNONYMS.stream().map(Code.SYNONYMS::get)),
            GENERAL,
            COMMONEST)
        .stream()
        .map(count -> new Slip(count.code(), count.students(), remark(count)))
        .toList();
  }

  private static String[] spellings(Stream<Code> codes) {
    return codes.map(Code::spelling).toArray(String[]::new);
  }

  private static Text remark(CodeCount count) {
    return count.example().result().remarks().stream()
        .filter(remark -> Code.meaning(remark.code()).equals(count.code()))
        .map(Feedback::message)
        .findFirst()
        .orElse(Text.NONE);
  }

  private static List<Integer> histogram(int bins, Stream<Integer> values) {
    int[] counts = new int[bins];
    values.forEach(value -> counts[Math.min(value, bins - 1)]++);
    return IntStream.of(counts).boxed().toList();
  }
}
