package dev.nerode.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.course.History;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.http.Caller;
import dev.nerode.http.Downloads;
import dev.nerode.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** One attempt, which a problem's page fetches when it is opened. */
@Path("/attempts/{id}")
class AttemptPage {
  @CheckedTemplate(basePath = "student")
  static final class Templates {
    static native TemplateInstance attempt(ProblemView problem, History.Opened opened);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Visitor visitor;
  @Inject Problems problems;
  @Inject History history;

  @GET
  @Produces(MediaType.TEXT_HTML)
  public String show(long id) {
    History.Opened opened = history.open(caller.user(), id);
    ProblemView problem = problems.get(caller.user(), opened.problemId());
    visitor.speak(problem.notation().voice(visitor.lang()));
    return Templates.attempt(problem, opened).render();
  }

  /** The answer as it was sent, for its owner or the staff. */
  @GET
  @Path("answer")
  public Response answer(long id) {
    byte[] text = history.withAnswer(caller.user(), id, answer -> answer.getBytes(UTF_8));
    return Downloads.of(text, "text/plain; charset=utf-8", "answer " + id, "txt");
  }
}
