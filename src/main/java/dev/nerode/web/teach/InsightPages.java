package dev.nerode.web.teach;

import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Role;
import dev.nerode.course.insight.Insight;
import dev.nerode.course.insight.Insights;
import dev.nerode.course.insight.Tallies;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import dev.nerode.web.Redirects;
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
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the class did on one exercise, and a comment to all who made the same mistake. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class InsightPages {
  /** Each is drawn, which takes a while. */
  private static final int ON_A_PAGE = 12;

  /** A group with its sample drawn, and its submissions as the comment's form sends them. */
  public record DrawnGroup(Insight.Group group, RawString answer, String submissions) {}

  /** A flag with the answer and both variants drawn. */
  public record DrawnFlag(
      Insight.Flag flag, RawString answer, RawString ownGiven, RawString theirGiven) {}

  /** One page of the groups or of the flags; an exercise never has both. */
  public record Drawn(List<DrawnGroup> groups, List<DrawnFlag> flags, int page, boolean more) {}

  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance insight(
        CourseFrame frame,
        Assignment assignment,
        Insight insight,
        Plot scores,
        Plot attempts,
        Drawn drawn);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Access access;
  @Inject CourseFrames frames;
  @Inject Figures figures;
  @Inject Forms forms;
  @Inject Insights insights;

  @GET
  @Path("items/{item}/insight")
  public String show(long item, @RestQuery @DefaultValue("1") int page) {
    int skipped = Input.offset(page, ON_A_PAGE);
    Insight insight = insights.of(caller.user(), item);
    Assignment assignment =
        access.assignment(caller.user(), insight.assignmentId(), Role.ASSISTANT);
    CourseFrame frame = frames.open(assignment.courseId, Role.ASSISTANT);
    Drawn drawn =
        new Drawn(
            insight.groups().stream().skip(skipped).limit(ON_A_PAGE).map(this::draw).toList(),
            insight.flags().stream()
                .sorted(Comparator.comparing(Insight.Flag::seen))
                .skip(skipped)
                .limit(ON_A_PAGE)
                .map(this::draw)
                .toList(),
            page,
            insight.groups().size() + insight.flags().size() > skipped + ON_A_PAGE);
    Tallies.Counts counts = insight.counts();
    return Templates.insight(
            frame,
            assignment,
            insight,
            Plot.ofScores(counts.scores()),
            Plot.ofAttempts(counts.attempts()),
            drawn)
        .render();
  }

  @POST
  @Path("items/{item}/comments")
  public Response comment(
      long item,
      @RestQuery int page,
      @RestForm @Nullable String submissions,
      @RestForm @Nullable String comment) {
    List<Long> ids =
        Pattern.compile("\\d{1,18}")
            .matcher(Input.tidy(submissions))
            .results()
            .map(id -> Long.valueOf(id.group()))
            .toList();
    String text = Objects.requireNonNullElse(comment, "");
    return forms.attempt(
        path(item, page),
        () -> {
          int count = insights.comment(caller.user(), item, ids, text);
          return forms.done(
              path(item, page),
              Text.of(text.isBlank() ? "insight.uncommented" : "insight.commented", count));
        });
  }

  @POST
  @Path("items/{item}/seen-flags/{submission}")
  public Response markSeen(long item, long submission, @RestForm boolean seen) {
    insights.markSeen(caller.user(), item, submission, seen);
    return Redirects.to(path(item, 1) + "#flags");
  }

  private DrawnGroup draw(Insight.Group group) {
    return new DrawnGroup(
        group,
        figures.answer(group.sample().variant(), group.sample().answer()),
        group.submissions().stream().map(String::valueOf).collect(Collectors.joining(",")));
  }

  private DrawnFlag draw(Insight.Flag flag) {
    return new DrawnFlag(
        flag,
        figures.answer(flag.theirs(), flag.sample().answer()),
        figures.given(flag.sample().variant()),
        figures.given(flag.theirs()));
  }

  private static String path(long itemId, int page) {
    return "/teach/items/" + itemId + "/insight?page=" + Math.max(1, page);
  }
}
