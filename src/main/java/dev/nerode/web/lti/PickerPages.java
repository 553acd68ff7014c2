package dev.nerode.web.lti;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Catalog;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.course.authoring.Banks;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.http.CrossSite;
import dev.nerode.http.SecurityHeaders;
import dev.nerode.lms.launch.Pickers;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Redirects;
import dev.nerode.web.Visitor;
import dev.nerode.web.teach.Picker;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** Where an instructor, inside the LMS, chooses an assignment or makes one. */
@Path("/lti/pick")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class PickerPages {

  /** A new assignment as it was typed. The zone is the browser's. */
  public record Draft(
      String title, List<String> exercises, String due, String zone, String maxAttempts) {
    static final Draft EMPTY = new Draft("", List.of(), "", "", "");

    public boolean has(Exercise exercise) {
      return exercises.contains(exercise.id());
    }
  }

  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    static native TemplateInstance picker(
        Pickers.Session session,
        String course,
        List<Assignment> assignments,
        List<Picker.Topic> topics,
        Draft draft,
        @Nullable Text fault);

    static native TemplateInstance back(Pickers.Return answer);

    private Templates() {}
  }

  @Inject Pickers pickers;
  @Inject Assignments assignments;
  @Inject Access access;
  @Inject Catalog catalog;
  @Inject Banks banks;
  @Inject Visitor visitor;

  /** Answers with the {@code assignment} that is named, with a new one, or with none. */
  @POST
  @CrossSite
  public Response pick(
      @RestForm @DefaultValue("") String ticket,
      @RestForm @Nullable Long assignment,
      @RestForm boolean cancel,
      @RestForm @DefaultValue("") String title,
      @RestForm List<String> exercises,
      @RestForm @DefaultValue("") String due,
      @RestForm @DefaultValue("") String zone,
      @RestForm @DefaultValue("") String maxAttempts) {
    Pickers.Session session = pickers.get(ticket);
    if (cancel) {
      return finish(session, Optional.empty());
    }
    if (assignment != null) {
      return finish(session, Optional.of(pickers.choose(session, assignment)));
    }
    Draft draft = new Draft(title, exercises, due, zone, maxAttempts);
    try {
      return finish(session, Optional.of(pickers.create(session, plan(session, draft))));
    } catch (Refusal refusal) {
      if (refusal.reason() != Refusal.Reason.BAD_INPUT) {
        throw refusal;
      }
      return Response.status(Response.Status.BAD_REQUEST)
          .entity(render(session, draft, refusal.text()))
          .build();
    }
  }

  Response show(Pickers.Session session) {
    return Response.ok(render(session, Draft.EMPTY, null)).build();
  }

  private Response finish(Pickers.Session session, Optional<Assignment> chosen) {
    if (!session.launch().isDeepLinking()) {
      return Redirects.to(
          chosen.map(assignment -> "/teach/assignments/" + assignment.id).orElse("/teach"));
    }
    List<String> lms = session.launch().platform().origins();
    return Response.ok(Templates.back(pickers.respond(session, chosen)).render())
        .header("Content-Security-Policy", SecurityHeaders.policy(lms, lms))
        .build();
  }

  private Plan plan(Pickers.Session session, Draft draft) {
    if (draft.exercises().isEmpty()) {
      throw Refusal.badInput("course.no-exercises");
    }
    String title =
        Input.tidy(draft.title()).isEmpty()
            ? catalog
                .get(session.user(), draft.exercises().get(0))
                .title()
                .in(visitor.voice())
                .replace("`", "")
            : draft.title();
    String attempts = Input.tidy(draft.maxAttempts());
    if (!attempts.matches("\\d{0,6}")) {
      throw Refusal.badInput("refusal.out-of-range", Input.name("maxAttempts"), 1, 1_000_000);
    }
    String due = draft.due();
    if (!due.isBlank() && ZoneId.getAvailableZoneIds().contains(draft.zone())) {
      due = String.valueOf(Plan.deadline(due, "due", ZoneId.of(draft.zone())));
    }
    Integer maxAttempts = attempts.isEmpty() ? null : Integer.valueOf(attempts);
    return new Plan(
        title,
        draft.exercises(),
        null,
        null,
        null,
        null,
        due,
        null,
        null,
        maxAttempts,
        null,
        null,
        null,
        null);
  }

  private String render(Pickers.Session session, Draft draft, @Nullable Text fault) {
    User user = session.user();
    String course = access.course(user, session.courseId(), Role.INSTRUCTOR).name;
    List<Picker.Topic> topics =
        Picker.of(catalog.all(user), List.of(), banks.of(user), visitor.voice()).topics();
    return Templates.picker(
            session, course, assignments.of(user, session.courseId()), topics, draft, fault)
        .render();
  }
}
