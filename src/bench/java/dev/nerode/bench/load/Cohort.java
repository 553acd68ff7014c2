package dev.nerode.bench.load;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Secrets;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A course of signed-in students. Their accounts are made in SQL, to save hashing passwords. */
final class Cohort {
  static final int STUDENTS = 2_000;

  /** One student's problem, and what they send to it. */
  record Desk(String token, String path, Function<RandomGenerator, String> answer) {}

  private static final String DFA = "regular/minimize-dfa";
  private static final String NFA = "regular/regex-to-nfa";
  private static final String TURING = "turing/two-blocks";

  private final Rig rig;
  private final String admin;
  private final long course;
  private final List<String> tokens = Stream.generate(Secrets::random).limit(STUDENTS).toList();

  Cohort(Rig rig) throws IOException, SQLException {
    this.rig = rig;
    admin = rig.adminToken();
    course = rig.create("/courses", admin, "{\"name\":\"Deadline night\"}").get("id").asLong();
    rig.enrol(course, tokens, Purpose.TOKEN, "");
  }

  String admin() {
    return admin;
  }

  /** Half of the students minimize a DFA of their own, and half build an NFA for an expression. */
  List<Desk> finiteAutomata() throws IOException, SQLException {
    List<Desk> desks = new ArrayList<>();
    for (String exercise : List.of(DFA, NFA)) {
      boolean nfa = exercise.equals(NFA);
      desks.addAll(
          assign(
              exercise,
              nfa ? tokens.subList(0, STUDENTS / 2) : tokens.subList(STUDENTS / 2, STUDENTS),
              variant -> new Answers(variant.solution().in(Voice.ENGLISH), nfa)::next));
    }
    return desks;
  }

  /** Some of them also send a Turing machine that takes the grader's whole budget. */
  List<Desk> costlyMachines() throws IOException, SQLException {
    return assign(
        TURING,
        tokens.subList(0, 50),
        variant -> {
          String machine = Answers.dawdling(variant.solution().in(Voice.ENGLISH));
          Budget budget = Budget.standard();
          variant.grade(machine, budget);
          if (budget.left() > Budget.standard().left() / 20) {
            throw new IllegalStateException("the costly answer leaves " + budget.left());
          }
          String body = Answers.body(machine.lines().toList());
          return unused -> body;
        });
  }

  private List<Desk> assign(
      String exercise,
      List<String> students,
      Function<Variant, Function<RandomGenerator, String>> answers)
      throws IOException, SQLException {
    String plan =
        "{\"title\":\"Homework\",\"exercises\":[\"%s\"],\"due\":\"%s\"}"
            .formatted(exercise, Instant.now().plusSeconds(3_600));
    long assignment =
        rig.create("/courses/" + course + "/assignments", admin, plan).get("id").asLong();
    Map<String, String> tokenByDigest = new HashMap<>();
    try (Wire wire = rig.connect()) {
      for (String token : students) {
        wire.get("/api/v1/assignments/" + assignment + "/problems", token).expect(200);
        tokenByDigest.put(Secrets.digest(token), token);
      }
    }
    return rig
        .sql(
            """
            select a.username, p.id, p.variant from problem p
            join item i on i.id = p.item_id join account a on a.id = p.account_id
            where i.assignment_id = %d"""
                .formatted(assignment))
        .stream()
        .map(
            row ->
                new Desk(
                    tokenByDigest.get(row.get(0)),
                    "/api/v1/problems/" + row.get(1) + "/submissions",
                    answers.apply(Variant.restore(row.get(2)))))
        .toList();
  }
}
