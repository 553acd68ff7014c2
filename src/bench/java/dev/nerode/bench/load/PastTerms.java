package dev.nerode.bench.load;

import java.sql.SQLException;

/**
 * Fills the database with finished courses, by copying one real graded submission. Each has 200
 * students, 10 assignments of 2 exercises, and 5 submissions to each problem: 20,000 in all.
 */
final class PastTerms {
  private static final int SUBMISSIONS_EACH = 20_000;

  private static final String ADD_COURSES =
      """
      with courses as (
        insert into course (name) select 'Past' from generate_series(1, %d) returning id),
      accounts as (
        insert into account (username, name)
        select c.id || '-' || n, 'Student ' || n from courses c, generate_series(1, 200) n
        returning id, split_part(username, '-', 1)::bigint as course_id),
      members as (
        insert into member (course_id, account_id, role) select course_id, id, 'STUDENT' from accounts),
      assignments as (
        insert into assignment (course_id, title, published, max_points, late_penalty, scoring,
          feedback, solutions, redraw)
        select c.id, 'Week ' || n, true, 20, 0, 'BEST', 'HINTS', 'NEVER', false
        from courses c, generate_series(1, 10) n returning id, course_id),
      grades as (
        insert into grade (assignment_id, account_id, points, max_points, changed_at)
        select w.id, a.id, 10, 20, now() from assignments w join accounts a using (course_id)),
      items as (
        insert into item (assignment_id, version_id, position, points)
        select w.id, m.version_id, n, 10 from assignments w, model m, generate_series(1, 2) n
        returning id, assignment_id),
      problems as (
        insert into problem (item_id, account_id, version_id, seed, variant, fingerprint)
        select i.id, a.id, m.version_id, a.id, m.variant, md5(a.id::text)
        from items i join assignments w on w.id = i.assignment_id join accounts a using (course_id), model m
        returning id, item_id, account_id),
      standings as (
        insert into standing (account_id, item_id, attempts, score, last_at)
        select account_id, item_id, 5, 0.5, now() from problems),
      submissions as (
        insert into submission (problem_id, answer, received_at, idempotency_key)
        select p.id, m.answer, now(), md5(p.id || '-' || n)
        from problems p, model m, generate_series(1, 5) n returning id),
      gradings as (
        insert into grading (submission_id, version_id, verdict, score, codes, remarks)
        select s.id, m.version_id, 'INCORRECT', 0.5, m.codes, m.remarks from submissions s, model m
        returning id)
      insert into counterexample (grading_id, position, word, expected, actual)
      select id, 1, 'abb', 'accept', 'reject' from gradings""";

  private final Rig rig;
  private int stored;

  /** Takes its model from the submissions so far, and then clears them away. */
  PastTerms(Rig rig) throws SQLException {
    this.rig = rig;
    rig.sql(
        """
        create table model as
        select p.version_id, p.variant, s.answer, g.codes, g.remarks
        from grading g join submission s on s.id = g.submission_id join problem p on p.id = s.problem_id
        where g.verdict = 'INCORRECT' and s.answer like '%{%' order by g.id limit 1""",
        "analyze model", "truncate submission cascade");
  }

  void growTo(int submissions) throws SQLException {
    rig.sql(
        // This skips the checks of foreign keys, which would take most of the time.
        "set session_replication_role = replica",
        ADD_COURSES.formatted((submissions - stored) / SUBMISSIONS_EACH),
        "vacuum analyze",
        "checkpoint");
    stored = submissions;
  }

  long firstCourse() throws SQLException {
    return rig.number("select min(id) from course where name = 'Past'");
  }
}
