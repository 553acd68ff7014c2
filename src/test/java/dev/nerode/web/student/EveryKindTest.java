package dev.nerode.web.student;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.kind.Kinds;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The editor loses nothing of a right answer, whatever the kind. */
@QuarkusTest
@Tag(Browser.TAG)
class EveryKindTest extends PageTest {
  /**
   * Opens an answer in a new editor, and changes it there and back, so that its text is written
   * anew from the form or the diagram. It gives that text, with the number of entries that have no
   * field.
   */
  private static final String REWRITE =
      """
      async ([setup, text]) => {
        const script = document.querySelector("script[src$='/page.js']").src;
        const { mountEditor } = await import(new URL("editor/editor.js", script));
        const root = document.createElement("div");
        root.dataset.editor = setup;
        root.innerHTML = "<label class=without-script><textarea></textarea></label>";
        document.querySelector(".aftermath").replaceChildren(root);
        const { answer, box } = mountEditor(root);
        await answer.load(text);
        if (!answer.inStep) return ["unread: " + JSON.stringify(answer.reading) + answer.trouble, 0];
        if (root.querySelector("[role=tab]:nth-child(2)")) answer.edit((model) => (model.touched = true));
        const entries = JSON.parse(setup).parts.flatMap(({ key, rowNames }) =>
          answer.model[key].flatMap((row) => row.slice(rowNames.length ? 1 : 0))).filter(Boolean);
        const fields = [...root.querySelectorAll(".question input")]
          .filter((field) => (field.type === "text" ? field.value : field.checked));
        return [box.value, entries.length - fields.length];
      }""";

  @Inject Sql sql;

  @Test
  void theSolutionOfEveryKindPassesThroughTheEditor() {
    // One exercise for each kind, and for each formalism that a kind takes as its answer.
    Map<String, Exercise> samples = new TreeMap<>();
    for (Exercise exercise : Bank.bundled().all()) {
      String answer = exercise.kind().equals("construct") ? exercise.fields().text("answer") : "";
      samples.putIfAbsent(exercise.kind() + " " + answer, exercise);
    }
    assertEquals(
        Kinds.all().stream().map(Kind::name).sorted().toList(),
        samples.values().stream().map(Exercise::kind).distinct().sorted().toList());

    Page page = open(Fixtures.ENDS_IN_A).page();
    List<String> faults = new ArrayList<>();
    for (Exercise exercise : samples.values()) {
      // The server deals by chance, and this test must see the same variants each time.
      Variant variant = exercise.variant(1);
      sql.update("update problem set variant = ? where id = ?", variant.stored(), problemId);
      String html = fixtures.browser(room.student()).get("/problems/" + problemId).asString();
      String setup = Jsoup.parse(html).select("[data-editor]").attr("data-editor");
      List<?> rewritten =
          (List<?>) page.evaluate(REWRITE, List.of(setup, variant.solution().in(Voice.ENGLISH)));
      if (!variant.grade((String) rewritten.get(0)).isCorrect() || !rewritten.get(1).equals(0)) {
        faults.add(exercise.id() + ": " + rewritten);
      }
    }
    assertEquals(List.of(), faults);
  }
}
