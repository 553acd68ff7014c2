package dev.nerode.account;

import java.util.List;
import java.util.Set;

/**
 * Every table that holds something about a person. A test fails when a table that leads to {@code
 * account} is in neither list. The export is for the person's own eyes, so each query names its
 * columns, and none gives a secret, a seed, another's reference or anything about someone else.
 */
final class PersonalTables {
  /** Rows of a table. Each {@code ?} in the query stands for the account's id. */
  record Part(String table, String query) {}

  static final List<Part> EXPORTED =
      List.of(
          new Part(
              "account",
              "select id, username, name, email, admin, active, creates_courses, created_at from account where id = ?"),
          new Part(
              "credential",
              "select purpose, created_at, used_at, expires_at from credential where account_id = ? order by id"),
          new Part(
              "sign_in_failure",
              "select failures, last_at from sign_in_failure join account a using (username) where a.id = ? order by last_at"),
          new Part(
              "member",
              """
              select course_id, c.name as course, role, active, section, student_number, canvas_id
              from member m join course c on c.id = course_id where account_id = ? order by m.id"""),
          new Part(
              "extension",
              "select assignment_id, due, extra_attempts from extension where account_id = ? order by 1"),
          new Part(
              "problem",
              """
              select p.id, a.course_id, assignment_id, a.title as assignment, item_id, exercise_id, current, p.created_at
              from problem p join item i on i.id = item_id join assignment a on a.id = assignment_id
              join exercise_version v on v.id = p.version_id where account_id = ? order by p.id"""),
          new Part(
              "draft",
              "select problem_id, answer from draft join problem p on p.id = problem_id where account_id = ? order by 1"),
          new Part(
              "submission",
              """
              select s.id, problem_id, answer, received_at, reviewed_score, comment
              from submission s join problem p on p.id = problem_id where account_id = ? order by s.id"""),
          new Part(
              "grading",
              """
              select submission_id, verdict, score, g.current, graded_at
              from grading g join submission s on s.id = submission_id join problem p on p.id = problem_id
              where account_id = ? order by g.id"""),
          new Part(
              "arrival",
              "select problem_id, arrived_at from arrival join problem p on p.id = problem_id where account_id = ? order by 2"),
          new Part(
              "standing",
              "select item_id, attempts, score, solved, last_at, override, override_comment from standing where account_id = ? order by 1"),
          new Part(
              "grade",
              "select assignment_id, points, max_points, changed_at from grade where account_id = ? order by 1"),
          new Part(
              "audit_entry",
              """
              select at, action, assignment_id, true as about_them, points_before, points_after, note
              from audit_entry where student_id = ?
              union all select at, action, assignment_id, false, null, null, null
              from audit_entry where actor_id = ? order by at"""),
          new Part(
              "regrade",
              "select item_id, state, created_at from regrade where actor_id = ? order by id"),
          new Part(
              "lti_user",
              "select p.name as platform, issuer, subject from lti_user join lti_platform p on p.id = platform_id where account_id = ?"),
          new Part(
              "lti_delivery",
              """
              select assignment_id, state, tried_at from lti_delivery join lti_link k on k.id = link_id
              where account_id = ? order by link_id"""),
          new Part(
              "bank",
              "select id, name, title, shared, deleted from bank where owner_id = ? order by id"),
          new Part(
              "bank_version",
              """
              select bank_id, path, number, current, published_at, source
              from bank_version join bank b on b.id = bank_id join exercise_version v on v.id = version_id
              where owner_id = ? order by 1, 2, 3"""));

  /** These are erased with the person, and not exported. */
  static final Set<String> WITHHELD =
      Set.of(
          // It tells about the reference, and an assignment may keep it from students.
          "counterexample",
          // A regrade's working notes. What comes of them is in grading.
          "regrade_problem",
          "regrade_result",
          // Only says that the staff have looked at an answer.
          "seen_flag",
          // An import's working notes. What comes of them is in bank_version.
          "bank_import",
          "bank_import_fault",
          // A ticket that lasts two hours.
          "lti_picker");

  private PersonalTables() {}
}
