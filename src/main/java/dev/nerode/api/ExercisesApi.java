package dev.nerode.api;

import dev.nerode.account.User;
import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.ExerciseSchema;
import dev.nerode.course.authoring.Library;
import dev.nerode.course.authoring.Preview;
import dev.nerode.course.authoring.Previews;
import dev.nerode.course.authoring.SampleWords;
import dev.nerode.course.authoring.Search;
import dev.nerode.course.authoring.Unsound;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.PlainBlocks;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.http.Caller;
import dev.nerode.store.Refusal;
import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** The library of exercises, with solutions, for authors. */
@Path("/api/v1")
public class ExercisesApi {
  record ExerciseSummary(
      String id,
      String title,
      String kind,
      Level level,
      List<String> tags,
      boolean random,
      List<Lang> languages) {}

  record ExerciseDetails(
      String id,
      @Nullable Long bankId,
      @Nullable Integer version,
      List<Library.Version> versions,
      String source) {}

  record PreviewRequest(
      @Nullable String exercise,
      @Nullable String source,
      @Nullable Long seed,
      @Nullable String answer) {}

  record PreviewDetails(
      long seed,
      String kind,
      String statement,
      @Nullable String given,
      String solution,
      String workedSolution,
      @Nullable SampleWords words,
      @Nullable ResultView result) {}

  private final Caller caller;
  private final Library library;
  private final Previews previews;

  ExercisesApi(Caller caller, Library library, Previews previews) {
    this.caller = caller;
    this.library = library;
    this.previews = previews;
  }

  @GET
  @Path("/exercises")
  @Operation(summary = "Search the bundled, your own and the shared exercises (author)")
  public List<ExerciseSummary> search(
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String topic,
      @RestQuery @Nullable String kind,
      @RestQuery @Nullable String level,
      @RestQuery @Nullable String language) {
    return library.search(caller.user(), Search.of(q, topic, kind, level, language)).stream()
        .map(
            exercise ->
                new ExerciseSummary(
                    exercise.id(),
                    exercise.title().in(voice()),
                    exercise.kind(),
                    exercise.level(),
                    exercise.tags(),
                    exercise.isRandom(),
                    Search.languagesOf(exercise)))
        .toList();
  }

  @GET
  @Path("/exercises/{id:.+}")
  @Operation(summary = "Read an exercise's YAML, at its latest version or an earlier one (author)")
  public ExerciseDetails get(String id, @RestQuery int version) {
    Library.Opened opened = library.open(caller.user(), id, version);
    AuthorBank bank = opened.bank();
    return new ExerciseDetails(
        opened.exercise().id(),
        bank == null ? null : bank.id(),
        bank == null ? null : opened.version(),
        opened.versions(),
        opened.exercise().source());
  }

  @POST
  @Path("/previews")
  @Operation(
      summary = "See a variant of an exercise or of any YAML, and try an answer on it (author)")
  public PreviewDetails preview(PreviewRequest request) {
    String source = Replies.body(request).source();
    if ((source == null) == (request.exercise() == null)) {
      throw Refusal.badInput("author.exercise-or-source");
    }
    User user = caller.user();
    long seed = Objects.requireNonNullElse(request.seed(), 0L);
    String answer = Objects.requireNonNullElse(request.answer(), "");
    Preview preview =
        source == null
            ? previews.of(user, library.open(user, request.exercise(), 0).exercise(), seed, answer)
            : previews.ofSource(user, source, seed, answer);
    Variant variant = preview.variant();
    Result trial = preview.trial();
    return new PreviewDetails(
        seed,
        variant.kind(),
        variant.statement().in(voice()),
        variant.givenText(voice()).orElse(null),
        preview.solution().in(voice()),
        PlainBlocks.write(preview.steps(), voice()),
        preview.words(),
        trial == null ? null : ResultView.of(trial, voice()));
  }

  @GET
  @PermitAll
  @Path("/" + ExerciseSchema.FILE)
  @Produces({"application/json", "application/schema+json"})
  @Operation(summary = "The JSON Schema of exercise files (anyone)")
  public String schema() {
    return ExerciseSchema.json();
  }

  @ServerExceptionMapper
  Response unsound(Unsound unsound) {
    return UnsoundProblem.of(unsound, voice());
  }

  private Voice voice() {
    return Voice.of(caller.lang());
  }
}
