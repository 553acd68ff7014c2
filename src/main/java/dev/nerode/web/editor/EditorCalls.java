package dev.nerode.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.course.Workers;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Sheet;
import dev.nerode.notation.Limits;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Refusal;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.web.Visitor;
import io.quarkus.vertx.http.Uncompressed;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the editor's script asks. None of it is stored, and none of it costs an attempt. */
@Path("/editor")
@PermitAll
@Produces(MediaType.APPLICATION_JSON)
public class EditorCalls {

  private static final int MOST_WORDS = 200;
  private static final int LONGEST_WORD = 500;
  private static final int IDLE_LOAD = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

  /** Trying things out gets less work than grading does, since it is asked for far more often. */
  private static final int SHARE_OF_BUDGET = 4;

  /** The body of every call. Each takes the task and the text, and what else it needs. */
  record Question(
      @Nullable String task,
      @Nullable String text,
      boolean sketch,
      boolean tidy,
      @Nullable List<String> words,
      @Nullable String file,
      @Nullable String format) {
    String answer() {
      String answer = Objects.requireNonNullElse(text, "");
      Limits.BYTES.check(answer.length());
      return answer;
    }

    /** The file comes as its bytes in base 64, since only the server tells its encoding. */
    String fileText() {
      try {
        return TextDecoder.decode(Base64.getDecoder().decode(Objects.requireNonNullElse(file, "")));
      } catch (IllegalArgumentException e) {
        throw Refusal.badInput("refusal.bad-field", "file");
      }
    }

    List<String> wordsToRun() {
      if (words == null
          || words.isEmpty()
          || words.size() > MOST_WORDS
          || words.stream().anyMatch(word -> word == null || word.length() > LONGEST_WORD)) {
        throw Refusal.badInput("editor.too-many-words", MOST_WORDS, LONGEST_WORD);
      }
      return words;
    }
  }

  record Opened(String text, List<String> notices) {}

  private final Subjects subjects;
  private final Visitor visitor;
  private final Workers workers;

  EditorCalls(Subjects subjects, Visitor visitor, Workers workers) {
    this.subjects = subjects;
    this.visitor = visitor;
    this.workers = workers;
  }

  /** Most replies fit in one packet, and this is what a class asks most often. */
  @POST
  @Path("read")
  @Uncompressed
  public Object read(@Nullable Question question) {
    return answer(
        question,
        (asked, subject, budget) ->
            subject.form() instanceof Sheet sheet
                ? SheetCheck.of(subject, sheet, asked.answer(), visitor.voice())
                : FormCheck.of(
                    subject.machineForm(), asked.answer(), careFor(asked), visitor.voice()));
  }

  @POST
  @Path("run")
  public Object run(@Nullable Question question) {
    return answer(
        question,
        (asked, subject, budget) ->
            Replay.of(
                machine(asked, subject),
                subject.machineForm(),
                asked.wordsToRun().get(0),
                visitor.voice(),
                budget));
  }

  @POST
  @Path("test")
  public Object test(@Nullable Question question) {
    return answer(
        question,
        (asked, subject, budget) -> {
          Machine machine = machine(asked, subject);
          long each = budget.left() / asked.wordsToRun().size();
          return asked.wordsToRun().stream()
              .map(word -> Trial.of(machine, subject.machineForm(), word, each, budget))
              .toList();
        });
  }

  /** Turns a file's bytes into a text for the editor. JFLAP's XML comes back in our own form. */
  @POST
  @Path("open")
  public Object open(@Nullable Question question) {
    return answer(
        question,
        (asked, subject, budget) -> {
          String text = asked.fileText();
          if (text.isBlank() || text.indexOf('\0') >= 0) {
            throw Refusal.badInput("editor.not-text");
          }
          if (!(subject.form() instanceof MachineForm form)
              || !text.stripLeading().matches("(?s)<(\\?xml|!--|structure).*")) {
            return new Opened(text, List.of());
          }
          Reading reading = MachineReader.readUnfinished(text, form.options());
          String written = TextWriter.write(reading, visitor.voice());
          boolean started = reading.notices().stream().noneMatch(FormCheck::isNoStart);
          return new Opened(
              started ? written : written.replaceFirst("(?m)^start:.*\n", ""),
              reading.notices().stream()
                  .map(notice -> notice.message().in(visitor.voice()))
                  .toList());
        });
  }

  @POST
  @Path("export")
  public Object export(@Nullable Question question) {
    return answer(
        question,
        (asked, subject, budget) ->
            Downloads.write(
                "answer", subject.read(asked.answer(), ""), asked.format(), visitor.voice()));
  }

  @GET
  @Path("given")
  @Produces(MediaType.WILDCARD)
  public Response given(
      @RestQuery @Nullable String task, @RestQuery int number, @RestQuery @Nullable String format) {
    List<Machine> given = subjects.named(task).given();
    if (number < 1 || number > given.size()) {
      throw Refusal.notFound();
    }
    String stem = given.size() == 1 ? "given" : "given-" + number;
    Downloads.File file =
        workers.run(
            visitor.who(),
            budget ->
                Downloads.write(stem, Reading.of(given.get(number - 1)), format, visitor.voice()));
    return Response.ok(file.content().getBytes(UTF_8), MediaType.APPLICATION_OCTET_STREAM)
        .header("Content-Disposition", "attachment; filename=\"" + file.name() + "\"")
        .build();
  }

  /**
   * A layout costs several times the rest of a reading, and the next key replaces it. So while
   * others have work in line, only one that was asked for by name is made with care.
   */
  private Sketch.Care careFor(Question asked) {
    if (!asked.sketch()) {
      return Sketch.Care.NO_SKETCH;
    }
    return asked.tidy() || workers.load() <= IDLE_LOAD ? Sketch.Care.FULL : Sketch.Care.PLAIN;
  }

  private interface Work {
    Object apply(Question asked, Subject subject, Budget budget);
  }

  private Object answer(@Nullable Question question, Work work) {
    if (question == null) {
      throw Refusal.badInput("refusal.bad-request");
    }
    Subject subject = subjects.named(question.task());
    try {
      return workers.run(
          visitor.who(),
          budget -> work.apply(question, subject, budget.portion(budget.left() / SHARE_OF_BUDGET)));
    } catch (UnreadableInput e) {
      throw Refusal.badInput("editor.unreadable", e.feedback().message());
    } catch (WorkLimitExceeded e) {
      throw Refusal.badInput("editor.too-large-to-check");
    }
  }

  private static Machine machine(Question asked, Subject subject) {
    return subject.read(asked.answer(), Trial.symbolsIn(asked.wordsToRun())).machine();
  }
}
