package dev.nerode.web.teach;

import dev.nerode.course.Audit;
import dev.nerode.course.Catalog;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Gradebook;
import dev.nerode.course.marking.Gradebooks;
import dev.nerode.course.marking.Reviews;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A course's gradebook, its queue of undecided answers, and its audit log. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class GradePages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance grades(CourseFrame frame, Gradebook book);

    static native TemplateInstance review(
        CourseFrame frame, List<Case> cases, int page, boolean more);

    static native TemplateInstance log(
        CourseFrame frame, List<Audit.Entry> entries, int page, boolean more);

    private Templates() {}
  }

  /** An undecided answer, with what a person needs to judge it. */
  public record Case(
      Reviews.Waiting waiting, Text title, Text statement, RawString given, RawString answer) {}

  @Inject Caller caller;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Figures figures;
  @Inject Catalog catalog;
  @Inject Gradebooks gradebooks;
  @Inject Reviews reviews;
  @Inject Audit audit;

  @GET
  @Path("courses/{course}/grades")
  public String grades(long course) {
    return Templates.grades(
            frames.open(course, Role.ASSISTANT), gradebooks.ofCourse(caller.user(), course))
        .render();
  }

  @GET
  @Path("courses/{course}/review")
  public String queue(long course, @RestQuery @DefaultValue("1") int page) {
    CourseFrame frame = frames.open(course, Role.ASSISTANT);
    List<Case> cases =
        reviews.excerpts(caller.user(), course, page).stream().map(this::laidOut).toList();
    return Templates.review(frame, cases, page, frame.toReview() > page * Reviews.PAGE).render();
  }

  @POST
  @Path("courses/{course}/review/{submission}")
  public Response review(
      long course,
      long submission,
      @RestForm @Nullable String percent,
      @RestForm @Nullable String comment) {
    return forms.change(
        CourseFrame.path(course) + "/review",
        "grades.reviewed",
        () -> {
          double given =
              Input.between(
                  Input.required(Forms.decimal(percent, "score"), "score"), "score", 0, 100);
          reviews.review(caller.user(), submission, given / 100, comment);
        });
  }

  @GET
  @Path("courses/{course}/log")
  public String log(long course, @RestQuery @DefaultValue("1") int page) {
    List<Audit.Entry> entries = audit.of(caller.user(), course, page);
    return Templates.log(
            frames.open(course, Role.ASSISTANT), entries, page, entries.size() == Audit.PAGE)
        .render();
  }

  private Case laidOut(Reviews.Waiting waiting) {
    Variant variant = catalog.variant(waiting.variant());
    return new Case(
        waiting,
        catalog.version(waiting.versionId()).title(),
        variant.statement(),
        figures.given(variant),
        figures.answer(variant, waiting.answer()));
  }
}
