package dev.nerode.course.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class ExerciseSchemaTest {
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private static final JsonSchema SCHEMA = FACTORY.getSchema(ExerciseSchema.json());

  @Test
  void isItselfASchema() {
    // The library carries its own copy of the draft.
    JsonSchema draft = FACTORY.getSchema(SchemaLocation.of("classpath:draft-07/schema"));
    assertEquals(Set.of(), draft.validate(ExerciseSchema.json(), InputFormat.JSON));
  }

  @Test
  void holdsForEveryBundledExercise() {
    List<Exercise> all = Bank.bundled().all();
    assertTrue(all.size() > 100);
    assertEquals(
        List.of(),
        all.stream()
            .flatMap(one -> faultsOf(one.source()).stream().map(fault -> one.id() + " " + fault))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title: No kind",
        "kind: sudoku",
        "{kind: construct, refrence: a}",
        "{kind: quiz, reference: a}",
        "{kind: construct, answer: fsm}",
        "{kind: construct, level: brutal}",
        "{kind: construct, maxStates: many}",
        "{kind: construct, title: {fr: Bonjour}}",
        "{kind: construct, generate: {family: nonesuch}}",
        "{kind: construct, examples: {accepts: [a]}}"
      })
  void refusesWhatTheReaderWould(String yaml) {
    assertFalse(faultsOf(yaml).isEmpty());
  }

  /** Reads it as an editor does: as YAML 1.2, with numbers and flags. */
  private static Set<ValidationMessage> faultsOf(String yaml) {
    Object values =
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
    JsonNode tree = new ObjectMapper().valueToTree(values);
    return SCHEMA.validate(tree);
  }
}
