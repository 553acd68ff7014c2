package dev.nerode.web.teach;

import dev.nerode.course.Plan;
import dev.nerode.course.Terms;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.store.Input;
import dev.nerode.web.Forms;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/**
 * The assignment form, as it was typed. Each chosen exercise has an entry in {@code exercise},
 * {@code points} and {@code pool}; pools are numbered from 1, and 0 is none.
 */
public class AssignmentForm {
  private static final int POOLS_OFFERED = 4;
  private static final String DEFAULT_POINTS = Forms.written(Plan.DEFAULT_POINTS);

  /** A chosen exercise. */
  public record Choice(String id, String points, String pool) {}

  /** The settings of one pool. */
  public record PoolRow(String number, String choose, String points, boolean drawn) {}

  @RestForm public @Nullable String title;
  @RestForm List<String> exercise = new ArrayList<>();
  @RestForm List<String> points = new ArrayList<>();
  @RestForm List<String> pool = new ArrayList<>();
  @RestForm List<String> poolChoose = new ArrayList<>();
  @RestForm List<String> poolPoints = new ArrayList<>();
  @RestForm List<String> poolDrawn = new ArrayList<>();
  @RestForm @Nullable String opensDay;
  @RestForm @Nullable String opensHour;
  @RestForm @Nullable String dueDay;
  @RestForm @Nullable String dueHour;
  @RestForm @Nullable String lateUntilDay;
  @RestForm @Nullable String lateUntilHour;
  @RestForm public @Nullable String latePenalty;
  @RestForm public @Nullable String maxAttempts;
  @RestForm public @Nullable String scoring;
  @RestForm public @Nullable String feedback;
  @RestForm public @Nullable String solutions;
  @RestForm public boolean redraw;
  @RestForm public boolean published;

  static AssignmentForm of(Plan plan, Terms terms, ZoneId zone) {
    AssignmentForm form = new AssignmentForm();
    form.title = plan.title();
    form.published = Boolean.TRUE.equals(plan.published());
    for (String id : Objects.requireNonNull(plan.exercises())) {
      form.choose(id, plan.points() == null ? null : plan.points().get(id), 0);
    }
    Objects.requireNonNullElse(plan.pools(), List.<Plan.PoolPlan>of()).forEach(form::addPool);
    form.setTimes(
        Moment.opening(terms.opens(), zone),
        Moment.deadline(terms.due(), zone),
        Moment.deadline(terms.lateUntil(), zone));
    form.latePenalty = Forms.written(terms.latePenalty());
    form.maxAttempts = Forms.written(terms.maxAttempts());
    form.scoring = Input.keyword(terms.scoring());
    form.feedback = Input.keyword(terms.feedback());
    form.solutions = Input.keyword(terms.solutions());
    form.redraw = terms.redraw();
    return form;
  }

  Plan plan() {
    Map<String, Double> worth = new HashMap<>();
    chosen().stream()
        .filter(choice -> choice.pool().equals("0"))
        .forEach(choice -> worth.put(choice.id(), Forms.decimal(choice.points(), "points")));
    List<Plan.PoolPlan> pools =
        pools().stream()
            .filter(row -> !inPool(row.number()).isEmpty())
            .map(
                row ->
                    new Plan.PoolPlan(
                        inPool(row.number()),
                        Forms.whole(row.choose(), "choose"),
                        Forms.decimal(row.points(), "points"),
                        row.drawn()))
            .toList();
    return new Plan(
        title,
        inPool("0"),
        worth,
        pools,
        published,
        opens().written("opens"),
        due().written("due"),
        lateUntil().written("lateUntil"),
        Forms.whole(latePenalty, "latePenalty"),
        Forms.whole(maxAttempts, "maxAttempts"),
        scoring,
        feedback,
        solutions,
        redraw);
  }

  public List<Choice> chosen() {
    return IntStream.range(0, exercise.size())
        .mapToObj(
            at ->
                new Choice(
                    exercise.get(at), entry(points, at, DEFAULT_POINTS), entry(pool, at, "0")))
        .toList();
  }

  /** The row that the page's script copies for a newly chosen exercise. */
  public Choice blank() {
    return new Choice("", DEFAULT_POINTS, "0");
  }

  /** Those in use, and some spare ones. */
  public List<PoolRow> pools() {
    int used = (int) pool.stream().distinct().count();
    return IntStream.range(0, Math.max(poolChoose.size(), used + POOLS_OFFERED))
        .mapToObj(
            at -> {
              String number = String.valueOf(at + 1);
              return new PoolRow(
                  number,
                  entry(poolChoose, at, "1"),
                  entry(poolPoints, at, DEFAULT_POINTS),
                  poolDrawn.contains(number));
            })
        .toList();
  }

  public List<String> scorings() {
    return keywords(Terms.Scoring.values());
  }

  public List<String> feedbackLevels() {
    return keywords(FeedbackLevel.values());
  }

  public List<String> solutionTimes() {
    return keywords(Terms.Solutions.values());
  }

  public Moment opens() {
    return Moment.typed(opensDay, opensHour);
  }

  public Moment due() {
    return Moment.typed(dueDay, dueHour);
  }

  public Moment lateUntil() {
    return Moment.typed(lateUntilDay, lateUntilHour);
  }

  private void setTimes(Moment opens, Moment due, Moment lateUntil) {
    opensDay = opens.day();
    opensHour = opens.hour();
    dueDay = due.day();
    dueHour = due.hour();
    lateUntilDay = lateUntil.day();
    lateUntilHour = lateUntil.hour();
  }

  private void addPool(Plan.PoolPlan plan) {
    poolChoose.add(Forms.written(plan.choose()));
    poolPoints.add(Forms.written(plan.points()));
    if (Boolean.TRUE.equals(plan.drawn())) {
      poolDrawn.add(String.valueOf(poolChoose.size()));
    }
    Objects.requireNonNull(plan.exercises())
        .forEach(id -> choose(id, plan.points(), poolChoose.size()));
  }

  private void choose(String id, @Nullable Double worth, int poolNumber) {
    exercise.add(id);
    points.add(worth == null ? DEFAULT_POINTS : Forms.written(worth));
    pool.add(String.valueOf(poolNumber));
  }

  private List<String> inPool(String number) {
    return chosen().stream()
        .filter(choice -> choice.pool().equals(number))
        .map(Choice::id)
        .toList();
  }

  private static String entry(List<String> values, int at, String otherwise) {
    return at < values.size() ? values.get(at) : otherwise;
  }

  private static List<String> keywords(Enum<?>[] constants) {
    return Stream.of(constants).map(Input::keyword).toList();
  }
}
