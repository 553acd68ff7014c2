package dev.nerode.web.student;

import dev.nerode.account.User;
import dev.nerode.course.Attempt;
import dev.nerode.course.Drafts;
import dev.nerode.course.History;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.course.Submissions;
import dev.nerode.course.internal.Posted;
import dev.nerode.course.internal.TurnedAway;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.http.Caller;
import dev.nerode.http.internal.Causes;
import dev.nerode.http.internal.KeepsPlace;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.internal.LongTexts;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import dev.nerode.web.Redirects;
import dev.nerode.web.Visitor;
import dev.nerode.web.editor.Editors;
import dev.nerode.web.editor.Subject;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One assigned problem: its task, the editor, the attempts so far, and in time its solution. */
@Path("/problems/{id}")
@Produces(MediaType.TEXT_HTML)
public class ProblemPage {
  /** An attempt with its place among all of the problem's, from 1. */
  public record Numbered(int number, Attempt attempt) {}

  @CheckedTemplate(basePath = "student")
  static final class Templates {
    static native TemplateInstance problem(
        ProblemView problem,
        List<ProblemView> siblings,
        @Nullable ProblemView next,
        Desk desk,
        @Nullable Numbered latest,
        boolean latestIsCut,
        List<History.Line> attempts,
        int page,
        boolean late,
        String key);

    static native TemplateInstance solution(ProblemView problem, List<Block> steps);

    static native TemplateInstance resend(
        long id, String answer, @Nullable String key, String receipt, Text reason);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Visitor visitor;
  @Inject Problems problems;
  @Inject Submissions submissions;
  @Inject History history;
  @Inject Drafts drafts;
  @Inject Editors editors;
  @Inject LongTexts longTexts;
  @Inject Forms forms;

  public String show(long id) {
    return show(id, 1);
  }

  /** The page's number is that of its list of attempts. */
  @GET
  public String show(long id, @RestQuery @DefaultValue("1") int page) {
    ProblemView problem = open(id);
    return longTexts.with(drafts.bytes(id), () -> render(problem, page));
  }

  private String render(ProblemView problem, int page) {
    User user = caller.user();
    long id = problem.id();
    List<ProblemView> siblings = problems.of(user, problem.assignmentId());
    ProblemView next =
        siblings.stream()
            .dropWhile(other -> other.itemId() != problem.itemId())
            .skip(1)
            .findFirst()
            .orElse(null);
    List<History.Line> attempts = history.lines(user, id, page);
    Optional<History.Opened> latest =
        (page == 1 ? attempts : history.lines(user, id, 1))
            .stream().findFirst().map(line -> history.open(user, line.id()));
    String lastSent =
        latest.filter(one -> !one.cut()).map(one -> one.attempt().answer()).orElse("");
    Drafts.Draft draft = drafts.find(user, id).orElse(new Drafts.Draft(lastSent, "", 0));
    Desk desk = Desk.of(problem.variant(), Subject.of(problem), editors, draft);
    return Templates.problem(
            problem,
            siblings,
            next,
            desk,
            latest.map(one -> new Numbered(one.number(), one.attempt())).orElse(null),
            latest.filter(History.Opened::cut).isPresent(),
            attempts,
            page,
            problem.terms().isLate(Instant.now()),
            Secrets.random())
        .render();
  }

  /** As the route below, for a first try. */
  public Response submit(
      long id, @Nullable String answer, @Nullable String key, @Nullable String scriptKey) {
    return submit(id, answer, key, null, scriptKey);
  }

  /** The script sends its key as a header, and a plain form as a field. */
  @POST
  @KeepsPlace
  public Response submit(
      long id,
      @RestForm @Nullable String answer,
      @RestForm @Nullable String key,
      @RestForm @Nullable String receipt,
      @RestHeader("Idempotency-Key") @Nullable String scriptKey) {
    String text = Objects.requireNonNullElse(answer, "");
    if (scriptKey != null) {
      submissions.submit(caller.posted(id, text, scriptKey, receipt), caller::user);
      return Redirects.to(address(id));
    }
    ReceiptCookie kept = new ReceiptCookie(caller, id, text);
    String shown = receipt != null ? receipt : kept.find().orElse(null);
    // After Back, one form may be sent again with another answer.
    Posted posted = caller.posted(id, text, key == null ? null : Secrets.digest(key + text), shown);
    try {
      return forms.attempt(
          address(id),
          () -> {
            submissions.submit(posted, () -> savingDraft(id, text));
            kept.forget();
            return Redirects.to(address(id) + "#result");
          });
    } catch (TurnedAway away) {
      kept.keep(away.receipt());
      return Forms.again(
          Causes.refusalIn(away).orElseThrow(() -> away),
          reason -> Templates.resend(id, text, key, away.receipt(), reason));
    }
  }

  /** With no script to keep the work, it is saved here, whatever becomes of the submission. */
  private User savingDraft(long id, String text) {
    drafts.save(caller.user(), id, new Drafts.Draft(text, "", System.currentTimeMillis()));
    return caller.user();
  }

  @POST
  @Path("draft")
  @Consumes(MediaType.APPLICATION_JSON)
  @Produces(MediaType.APPLICATION_JSON)
  public void saveDraft(long id, Drafts.@Nullable Draft draft) {
    if (draft == null) {
      throw Refusal.badInput("refusal.bad-request");
    }
    drafts.save(caller.user(), id, draft);
  }

  @POST
  @Path("redraw")
  public Response redraw(long id) {
    return Redirects.to(address(problems.redraw(caller.user(), id).id()));
  }

  @GET
  @Path("solution")
  public String solution(long id) {
    ProblemView problem = open(id);
    return Templates.solution(problem, problems.solution(caller.user(), problem, Variant::explain))
        .render();
  }

  private ProblemView open(long id) {
    ProblemView problem = problems.get(caller.user(), id);
    visitor.speak(problem.notation().voice(visitor.lang()));
    return problem;
  }

  private static String address(long id) {
    return "/problems/" + id;
  }
}
