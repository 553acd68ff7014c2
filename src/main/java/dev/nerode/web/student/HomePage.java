package dev.nerode.web.student;

import dev.nerode.course.AssignmentView;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.http.Caller;
import dev.nerode.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What is due and how far along it is, and the problems of one assignment. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class HomePage {
  /** An assignment with its deadline. */
  public record Card(AssignmentView assignment, Deadline deadline) {
    static Card of(AssignmentView assignment) {
      return new Card(assignment, Deadline.of(assignment.terms(), Instant.now()));
    }

    public boolean isDone() {
      return assignment.solved() >= assignment.required();
    }
  }

  @CheckedTemplate(basePath = "student")
  static final class Templates {
    static native TemplateInstance home(List<Card> open, List<Card> past);

    static native TemplateInstance assignment(Card card, List<ProblemView> problems);

    private Templates() {}
  }

  private final Caller caller;
  private final Visitor visitor;
  private final Problems problems;

  HomePage(Caller caller, Visitor visitor, Problems problems) {
    this.caller = caller;
    this.visitor = visitor;
    this.problems = problems;
  }

  @GET
  public String home() {
    List<Card> open = new ArrayList<>();
    List<Card> past = new ArrayList<>();
    for (AssignmentView assignment : problems.agenda(caller.user())) {
      Card card = Card.of(assignment);
      (card.deadline().closed() || card.isDone() ? past : open).add(card);
    }
    Collections.reverse(past);
    return Templates.home(open, past).render();
  }

  @GET
  @Path("assignments/{id}")
  public String assignment(long id) {
    AssignmentView assignment = problems.assignment(caller.user(), id);
    visitor.speak(assignment.notation().voice(visitor.lang()));
    return Templates.assignment(Card.of(assignment), problems.of(caller.user(), id)).render();
  }
}
