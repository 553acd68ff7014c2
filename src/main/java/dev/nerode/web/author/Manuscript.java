package dev.nerode.web.author;

import dev.nerode.course.authoring.Fault;
import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An exercise that is being written. The page's form carries all of it, so no server keeps it.
 *
 * @param bankId 0 if the author has no bank yet
 * @param basedOn the version that is being edited; 0 for a new exercise
 * @param form null while the YAML itself is edited
 */
public record Manuscript(
    long bankId,
    String path,
    int basedOn,
    @Nullable ExerciseForm form,
    String yaml,
    long seed,
    String trial) {

  static Manuscript sent(MultivaluedMap<String, String> sent) {
    Map<String, String> inputs = new HashMap<>();
    sent.forEach((name, values) -> inputs.put(name, String.join("", values).replace("\r\n", "\n")));
    return new Manuscript(
        number(inputs, "bank"),
        inputs.getOrDefault("path", ""),
        number(inputs, "basedOn"),
        inputs.containsKey("source") ? null : new ExerciseForm(inputs),
        inputs.getOrDefault("source", ""),
        number(inputs, "seed"),
        inputs.getOrDefault("trial", ""));
  }

  /** Throws {@link BadExercise} if the form's own YAML is faulty. */
  String source() {
    return form == null ? yaml : form.source();
  }

  Manuscript asYaml() {
    return new Manuscript(bankId, path, basedOn, null, source(), seed, trial);
  }

  Manuscript asForm(Lang lang) {
    return form != null
        ? this
        : new Manuscript(bankId, path, basedOn, ExerciseForm.of(yaml, lang), "", seed, trial);
  }

  Manuscript inBank(long other) {
    return new Manuscript(other, path, basedOn, form, yaml, seed, trial);
  }

  Manuscript basedOn(int version) {
    return new Manuscript(bankId, path, version, form, yaml, seed, trial);
  }

  /** Lines of YAML mean nothing to someone who sees a form. */
  Text explain(Fault fault) {
    return form == null ? fault.text() : fault.reason();
  }

  private static int number(Map<String, String> inputs, String name) {
    String typed = inputs.getOrDefault(name, "").strip();
    return typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
  }
}
