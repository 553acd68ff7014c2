package dev.nerode.web.student;

import dev.nerode.course.Drafts;
import dev.nerode.course.Practice;
import dev.nerode.course.Workers;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Refusal;
import dev.nerode.text.internal.Names;
import dev.nerode.web.Redirects;
import dev.nerode.web.Visitor;
import dev.nerode.web.editor.Editors;
import dev.nerode.web.editor.Subject;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Endless variants with no grade. Nothing is stored: a variant's address says all about it. */
@Path("/practice")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class PracticePage {

  /** A folder of the bank. */
  public record Topic(String name, List<Exercise> exercises) {}

  @CheckedTemplate(basePath = "student")
  static final class Templates {
    static native TemplateInstance practice(List<Topic> topics, List<Level> levels, Level level);

    static native TemplateInstance drill(
        Practice.Drill drill,
        String address,
        Desk desk,
        @Nullable Result result,
        @Nullable List<Block> solution);

    private Templates() {}
  }

  @Inject Visitor visitor;
  @Inject Practice practice;
  @Inject Editors editors;
  @Inject Workers workers;

  @GET
  public String choose(@RestQuery @Nullable String level) {
    visitor.requirePractice();
    List<Exercise> all =
        Names.sorted(
            practice.exercises(level(level)), exercise -> exercise.title().in(visitor.voice()));
    List<Topic> topics =
        Bank.TOPICS.stream()
            .map(
                topic ->
                    new Topic(
                        topic,
                        all.stream().filter(exercise -> exercise.topic().equals(topic)).toList()))
            .filter(topic -> !topic.exercises().isEmpty())
            .toList();
    return Templates.practice(topics, List.of(Level.values()), level(level)).render();
  }

  /** Goes to a fresh variant of an exercise, or of any in a topic. */
  @GET
  @Path("new")
  public Response draw(@RestQuery @Nullable String of, @RestQuery @Nullable String level) {
    visitor.requirePractice();
    List<Exercise> among =
        practice.exercises(level(level)).stream()
            .filter(exercise -> exercise.id().equals(of) || exercise.topic().equals(of))
            .toList();
    return Redirects.to(address(practice.draw(visitor.who(), among, level(level))));
  }

  @GET
  @Path("{level}/{seed:\\d{1,9}}/{id:.+}")
  public String show(String level, long seed, String id, @RestQuery boolean solution) {
    Practice.Drill drill = open(level, seed, id);
    return page(
        drill,
        "",
        null,
        solution ? workers.run(visitor.who(), budget -> drill.variant().explain()) : null);
  }

  @POST
  @Path("{level}/{seed:\\d{1,9}}/{id:.+}")
  public String check(String level, long seed, String id, @RestForm @Nullable String answer) {
    Practice.Drill drill = open(level, seed, id);
    String text = Objects.requireNonNullElse(answer, "");
    return page(
        drill,
        text,
        workers.run(visitor.who(), budget -> drill.variant().grade(text, budget)),
        null);
  }

  private Practice.Drill open(String level, long seed, String id) {
    visitor.requirePractice();
    return practice.open(visitor.who(), new Practice.Pick(id, level(level), seed));
  }

  private String page(
      Practice.Drill drill,
      String answer,
      @Nullable Result result,
      @Nullable List<Block> solution) {
    Desk desk =
        Desk.of(drill.variant(), Subject.of(drill), editors, new Drafts.Draft(answer, "", 0));
    return Templates.drill(drill, address(drill.pick()), desk, result, solution).render();
  }

  private static Level level(@Nullable String keyword) {
    return keyword == null
        ? Level.MEDIUM
        : Keywords.parse(Level.class, keyword).orElseThrow(Refusal::notFound);
  }

  private static String address(Practice.Pick pick) {
    return "/practice/" + Keywords.of(pick.level()) + "/" + pick.seed() + "/" + pick.exerciseId();
  }
}
