package dev.nerode.course.authoring;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.kind.Kinds;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/**
 * The JSON Schema of exercise files. The shapes of fields are in a resource; which kinds and
 * families there are, and which fields each takes, comes from the kinds and families themselves.
 */
public final class ExerciseSchema {
  public static final String FILE = "exercise.schema.json";

  private static final String JSON = build().toPrettyString() + "\n";

  private ExerciseSchema() {}

  public static String json() {
    return JSON;
  }

  private static ObjectNode build() {
    ObjectNode schema = shapes();
    ObjectNode fields = schema.withObject("/properties");
    among(fields.withObject("/kind"), Kinds.all().stream().map(Kind::name).toList());
    among(fields.withObject("/level"), Keywords.all(Level.class));
    among(fields.withObject("/feedback"), Keywords.all(FeedbackLevel.class));
    among(fields.withObject("/answer"), Keywords.all(AnswerType.class));
    among(
        fields.withObject("/generate/properties/family"),
        Generators.all().stream().map(Generator::family).toList());
    ArrayNode cases = schema.putArray("allOf");
    for (Kind kind : Kinds.all()) {
      Set<String> allowed = new TreeSet<>(Exercise.COMMON_FIELDS);
      allowed.addAll(kind.settings());
      // An editor offers only the fields that are listed.
      allowed.forEach(fields::withObjectProperty);
      ObjectNode oneCase = cases.addObject();
      oneCase.withObject("/if/properties/kind").put("const", kind.name());
      among(oneCase.withObject("/then/propertyNames"), allowed);
    }
    return schema;
  }

  private static void among(ObjectNode schema, Collection<String> values) {
    ArrayNode list = schema.putArray("enum");
    values.forEach(list::add);
  }

  private static ObjectNode shapes() {
    try (InputStream bytes =
        ExerciseSchema.class.getResourceAsStream("/schema/field-shapes.json")) {
      return (ObjectNode) new ObjectMapper().readTree(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
