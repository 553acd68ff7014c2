package dev.nerode.web.author;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.bank.YamlFields;
import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExerciseFormTest {
  @Test
  void everyBundledExerciseKeepsItsFieldsThroughTheForm() {
    for (Exercise exercise : Bank.bundled().all()) {
      Exercise again =
          Exercise.parse(exercise.id(), ExerciseForm.of(exercise.source(), Lang.EN).source());
      assertEquals(
          exercise.fields().values().keySet(), again.fields().values().keySet(), exercise.id());
      assertEquals(shown(exercise), shown(again), exercise.id());
    }
  }

  @Test
  void aTextWithNoTypeIsReadAsTheChosenFormalism() {
    ExerciseForm form =
        new ExerciseForm(
            Map.of("kind", "construct", "answer", "dfa", "notation", "regex", "machine", "010*"));
    assertEquals("type: regex\n010*\n", YamlFields.read(form.source()).text("reference"));
  }

  private static List<Object> shown(Exercise exercise) {
    Variant variant = exercise.variant(1);
    return List.of(
        exercise.tags(),
        exercise.level(),
        exercise.title().in(Voice.SPANISH).strip(),
        variant.statement().in(Voice.ENGLISH).replaceAll("\\s", ""),
        variant.statement().in(Voice.SPANISH).replaceAll("\\s", ""),
        variant.givenText(Voice.ENGLISH));
  }
}
