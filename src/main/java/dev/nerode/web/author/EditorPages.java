package dev.nerode.web.author;

import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Library;
import dev.nerode.course.authoring.Preview;
import dev.nerode.course.authoring.Previews;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.course.authoring.Unsound;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.YamlFields;
import dev.nerode.http.Caller;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import dev.nerode.web.Visitor;
import dev.nerode.web.editor.Editors;
import dev.nerode.web.editor.Subject;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Writing an exercise beside its preview. The page's script asks for the same page as one types.
 */
@Path("/bank")
@Produces(MediaType.TEXT_HTML)
public class EditorPages {
  /**
   * The preview, or why there is none; neither, before anything is written.
   *
   * @param random whether other seeds give other variants
   */
  public record Live(@Nullable Preview preview, @Nullable Text fault, boolean random) {}

  @CheckedTemplate(basePath = "author")
  static final class Templates {
    static native TemplateInstance editor(
        Manuscript manuscript,
        List<AuthorBank> banks,
        Choices choices,
        @Nullable String setup,
        Live live,
        @Nullable Text refused);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Visitor visitor;
  @Inject Forms forms;
  @Inject Editors editors;
  @Inject Banks banks;
  @Inject Library library;
  @Inject Previews previews;
  @Inject Publishing publishing;

  /** A new exercise, a copy of any, or the next version of one's own. */
  @GET
  @Path("editor")
  public String open(
      @RestQuery @Nullable String edit,
      @RestQuery @Nullable String copy,
      @RestQuery int version,
      @RestQuery long bank) {
    if (edit == null && copy == null) {
      return page(new Manuscript(bank, "", 0, ExerciseForm.blank(), "", 0, ""), null).render();
    }
    Library.Opened opened = library.open(caller.user(), edit == null ? copy : edit, version);
    String source = opened.exercise().source();
    Manuscript manuscript = new Manuscript(bank, "", 0, null, source, 0, "");
    if (edit != null) {
      AuthorBank home = opened.bank();
      if (home == null || !home.mine()) {
        throw Refusal.forbidden("author.not-yours");
      }
      String path = AuthorBank.pathOf(opened.exercise().id());
      manuscript = new Manuscript(home.id(), path, opened.latest(), null, source, 0, "");
    }
    // The form would drop an author's comments.
    boolean commented = edit != null && source.lines().anyMatch(line -> line.startsWith("#"));
    return shown(manuscript, commented ? "yaml" : "form").render();
  }

  /** Shows the manuscript again, in the view that is asked for. */
  @POST
  @Path("editor")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public String refresh(MultivaluedMap<String, String> sent) {
    return shown(Manuscript.sent(sent), String.valueOf(sent.getFirst("view"))).render();
  }

  @POST
  @Path("publish")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response publish(MultivaluedMap<String, String> sent) {
    Manuscript manuscript = inSomeBank(Manuscript.sent(sent));
    try {
      String id =
          publishing.publish(
              caller.user(),
              manuscript.bankId(),
              manuscript.path(),
              manuscript.source(),
              manuscript.basedOn());
      return forms.done(
          LibraryPages.path(id),
          Text.of(manuscript.basedOn() == 0 ? "author.published" : "author.republished"));
    } catch (BadExercise e) {
      return refused(manuscript, e.text());
    } catch (Unsound unsound) {
      return refused(manuscript, manuscript.explain(unsound.faults().get(0)));
    } catch (Refusal refusal) {
      return Forms.again(
          refusal,
          cause ->
              page(
                  refusal.code().equals("newer-version") ? overLatest(manuscript) : manuscript,
                  cause));
    }
  }

  /** A first exercise needs no bank to be made beforehand. */
  private Manuscript inSomeBank(Manuscript manuscript) {
    if (manuscript.bankId() != 0) {
      return manuscript;
    }
    String title = Text.of("author.first-bank").in(visitor.voice());
    return manuscript.inBank(
        ownBanks().stream().findFirst().orElseGet(() -> banks.create(caller.user(), title)).id());
  }

  /** The author has been told of the newer version, and may now publish over it. */
  private Manuscript overLatest(Manuscript manuscript) {
    String id = banks.get(caller.user(), manuscript.bankId()).idOf(manuscript.path());
    return manuscript.basedOn(library.open(caller.user(), id, 0).latest());
  }

  private Response refused(Manuscript manuscript, Text cause) {
    return Forms.again(
        Refusal.badInput("author.not-published", cause), text -> page(manuscript, text));
  }

  private TemplateInstance shown(Manuscript manuscript, String view) {
    banks.requireAuthor(caller.user());
    try {
      return page(
          switch (view) {
            case "yaml" -> manuscript.asYaml();
            case "form" -> manuscript.asForm(visitor.lang());
            default -> manuscript;
          },
          null);
    } catch (BadExercise e) {
      return page(manuscript, Text.of("author.mend-first", e.text()));
    }
  }

  private TemplateInstance page(Manuscript manuscript, @Nullable Text refused) {
    List<AuthorBank> own = ownBanks();
    String setup =
        Optional.ofNullable(manuscript.form())
            .flatMap(ExerciseForm::formalism)
            .map(type -> editors.setup(Subject.of(type)))
            .orElse(null);
    return Templates.editor(manuscript, own, new Choices(), setup, live(manuscript), refused);
  }

  private Live live(Manuscript manuscript) {
    ExerciseForm form = manuscript.form();
    if (form != null && form.isUnbegun()) {
      return new Live(null, null, false);
    }
    try {
      String source = manuscript.source();
      Preview preview =
          previews.ofSource(caller.user(), source, manuscript.seed(), manuscript.trial());
      return new Live(preview, null, YamlFields.read(source).has("generate"));
    } catch (BadExercise e) {
      return new Live(null, e.text(), false);
    } catch (Unsound unsound) {
      return new Live(null, manuscript.explain(unsound.faults().get(0)), false);
    } catch (Refusal busy) {
      // The page must come back whatever happens, for it holds the only copy of the work.
      return new Live(null, busy.text(), false);
    }
  }

  private List<AuthorBank> ownBanks() {
    return banks.of(caller.user()).stream().filter(AuthorBank::mine).toList();
  }
}
