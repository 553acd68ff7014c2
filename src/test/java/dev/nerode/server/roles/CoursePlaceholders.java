package dev.nerode.server.roles;

import static org.awaitility.Awaitility.await;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.User;
import dev.nerode.course.Assignments;
import dev.nerode.course.Plan;
import dev.nerode.course.marking.Regrades;
import dev.nerode.course.roster.Joining;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The things of a course. The problem, the submission and the token are the owner's. */
@Singleton
class CoursePlaceholders implements Placeholders {
  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Credentials credentials;
  @Inject Assignments assignments;

  @Inject Joining joining;
  @Inject Regrades regrades;

  @Override
  public Map<String, Function<Scene, Object>> all() {
    Map<String, Function<Scene, Object>> all = new HashMap<>();
    all.put("course", scene -> fixtures.course(scene.user(Actor.INSTRUCTOR)));
    all.put("exercise", scene -> fixtures.exercise(Fixtures.ENDS_IN_A));
    all.put("assignment", this::assignment);
    all.put(
        "item",
        scene ->
            sql.one(
                Long.class, "select id from item where assignment_id = ?", scene.id("assignment")));
    all.put("problem", scene -> fixtures.problem(scene.user(Actor.OWNER), scene.id("assignment")));
    all.put("submission", this::undecidedSubmission);
    all.put("regrade", this::readyRegrade);
    all.put("user", this::studentMadeHere);
    all.put("usersName", scene -> scene.user(Actor.OWNER).username());
    all.put("username", scene -> fixtures.user().username());
    all.put("unused", scene -> Secrets.readable(12));
    all.put("password", scene -> Fixtures.PASSWORD);
    all.put("code", scene -> joining.open(scene.user(Actor.INSTRUCTOR), scene.id("course")));
    all.put("token", scene -> credentials.issue(scene.user(Actor.OWNER).id(), Purpose.TOKEN).id());
    all.put(
        "secret", scene -> credentials.issue(fixtures.user().id(), Purpose.PASSWORD_LINK).secret());
    all.put("problemTask", scene -> "problem " + scene.id("problem"));
    all.put("bundled", scene -> "regular/minimize-dfa");
    all.put("level", scene -> "easy");
    all.put("seed", scene -> 1);
    return all;
  }

  private long assignment(Scene scene) {
    Plan plan = Plan.of("Homework", List.of((String) scene.value("exercise")));
    return assignments.create(scene.user(Actor.INSTRUCTOR), scene.id("course"), plan).id;
  }

  private long studentMadeHere(Scene scene) {
    long id = scene.user(Actor.OWNER).id();
    sql.update("update member set made_here = true where account_id = ?", id);
    return id;
  }

  private long undecidedSubmission(Scene scene) {
    return fixtures.undecided(scene.user(Actor.OWNER), scene.id("problem"));
  }

  private long readyRegrade(Scene scene) {
    User instructor = scene.user(Actor.INSTRUCTOR);
    long id = regrades.preview(instructor, scene.id("item"), null).id();
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(10))
        .until(() -> !regrades.get(instructor, id).isRunning());
    return id;
  }
}
