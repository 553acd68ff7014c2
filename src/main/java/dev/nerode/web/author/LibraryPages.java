package dev.nerode.web.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.course.Courses;
import dev.nerode.course.Drafts;
import dev.nerode.course.Role;
import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Library;
import dev.nerode.course.authoring.Preview;
import dev.nerode.course.authoring.Previews;
import dev.nerode.course.authoring.Search;
import dev.nerode.course.authoring.Unsound;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.http.Caller;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Names;
import dev.nerode.web.Visitor;
import dev.nerode.web.editor.Editors;
import dev.nerode.web.editor.Subject;
import dev.nerode.web.student.Desk;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Browsing the library, and trying one of its exercises as a student would. */
@Path("/bank")
@Produces(MediaType.TEXT_HTML)
public class LibraryPages {
  /** A bundled topic or a bank, with those of its exercises that were found. */
  public record Shelf(
      String topic, Text title, @Nullable AuthorBank bank, List<Exercise> exercises) {}

  @CheckedTemplate(basePath = "author")
  static final class Templates {
    static native TemplateInstance library(
        Search search, int found, List<Shelf> shelves, Choices choices);

    static native TemplateInstance exercise(
        Library.Opened opened,
        String address,
        Preview preview,
        Desk desk,
        List<Courses.Listed> courses);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Visitor visitor;
  @Inject Banks banks;
  @Inject Courses courses;
  @Inject Library library;
  @Inject Previews previews;
  @Inject Editors editors;

  static String path(String exerciseId) {
    return "/bank/exercise?id=" + URLEncoder.encode(exerciseId, UTF_8);
  }

  @GET
  public String search(
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String topic,
      @RestQuery @Nullable String kind,
      @RestQuery @Nullable String level,
      @RestQuery @Nullable String language) {
    Search search = Search.of(q, topic, kind, level, language);
    List<Exercise> found =
        Names.sorted(
            library.search(caller.user(), search),
            exercise -> exercise.title().in(visitor.voice()));
    Map<String, List<Exercise>> byTopic =
        found.stream().collect(Collectors.groupingBy(Exercise::topic));
    List<Shelf> shelves = new ArrayList<>();
    for (AuthorBank bank : banks.of(caller.user())) {
      shelves.add(
          new Shelf(
              bank.name(),
              Text.literal(bank.title()),
              bank,
              byTopic.getOrDefault(bank.name(), List.of())));
    }
    for (String name : Bank.TOPICS) {
      shelves.add(
          new Shelf(
              name,
              Text.of("practice.topic-" + name),
              null,
              byTopic.getOrDefault(name, List.of())));
    }
    return Templates.library(search, found.size(), shelves, new Choices()).render();
  }

  @GET
  @Path("exercise")
  public String show(@RestQuery @Nullable String id, @RestQuery int version, @RestQuery long seed) {
    return tryAnswer(id, version, seed, null);
  }

  @POST
  @Path("exercise")
  public String tryAnswer(
      @RestQuery @Nullable String id,
      @RestQuery int version,
      @RestQuery long seed,
      @RestForm @Nullable String answer) {
    Library.Opened opened = library.open(caller.user(), id, version);
    String typed = Objects.requireNonNullElse(answer, "");
    Preview preview;
    try {
      preview = previews.of(caller.user(), opened.exercise(), seed, typed);
    } catch (Unsound unsound) {
      throw Refusal.badInput("author.no-variant", unsound.faults().get(0).reason());
    }
    Variant variant = preview.variant();
    Desk desk =
        Desk.of(variant, Subject.of(opened, variant), editors, new Drafts.Draft(typed, "", 0));
    String address = path(opened.exercise().id()) + "&version=" + opened.version();
    List<Courses.Listed> taught =
        courses.of(caller.user()).stream()
            .filter(course -> course.role() == Role.INSTRUCTOR)
            .toList();
    return Templates.exercise(opened, address, preview, desk, taught).render();
  }
}
