package dev.nerode.exercise.bank;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.kind.Kinds;
import dev.nerode.notation.TextDecoder;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.WorkLimitExceeded;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One exercise file. It is fixed, or has a {@code generate:} block and a variant for each seed. */
public final class Exercise {
  /** The fields that any exercise may have, whatever its kind. */
  public static final Set<String> COMMON_FIELDS =
      Set.of(
          "kind",
          "title",
          "tags",
          "level",
          "statement",
          "generate",
          "partialCredit",
          "feedback",
          "examples");

  private static final Pattern MACHINE_FILE =
      Pattern.compile("[^\\n]+\\.(jff|jflap|txt)", Pattern.CASE_INSENSITIVE);

  private final String id;
  private final String source;
  private final Fields fields;
  private final Kind kind;
  private final Level level;
  private final Text title;
  private final List<String> tags;

  private Exercise(String id, String source, Fields fields) {
    this.id = id;
    this.source = source;
    this.fields = fields;
    this.kind = kindOf(fields);
    Set<String> known = new HashSet<>(COMMON_FIELDS);
    known.addAll(kind.settings());
    fields.allowOnly(known);
    this.level = fields.choice("level", Level.MEDIUM);
    this.title = fields.has("title") ? fields.translated("title") : Text.literal(id);
    this.tags = fields.texts("tags");
  }

  /** Reads an exercise that names no other file, or throws {@link BadExercise}. */
  public static Exercise parse(String id, String yaml) {
    return parse(id, yaml, name -> Optional.empty());
  }

  /** Reads an exercise whose machines may be in files, such as {@code reference: key.jff}. */
  public static Exercise parse(String id, String yaml, Function<String, Optional<byte[]>> files) {
    Fields written = YamlFields.read(yaml);
    Fields whole = written;
    for (Map.Entry<String, Object> field : written.values().entrySet()) {
      String key = field.getKey();
      if (!COMMON_FIELDS.contains(key)
          && field.getValue() instanceof String name
          && MACHINE_FILE.matcher(name).matches()) {
        byte[] bytes =
            files
                .apply(name)
                .orElseThrow(() -> written.fault(key, Text.of("bank.no-such-file", name)));
        whole = whole.with(key, written.parsed(key, unused -> TextDecoder.decode(bytes)));
      }
    }
    return new Exercise(
        id, whole.values().equals(written.values()) ? yaml : YamlFields.write(whole), whole);
  }

  public String id() {
    return id;
  }

  /** YAML that {@link #parse(String, String)} reads back with no other file. */
  public String source() {
    return source;
  }

  public Fields fields() {
    return fields;
  }

  public String kind() {
    return kind.name();
  }

  public Text title() {
    return title;
  }

  public List<String> tags() {
    return tags;
  }

  public Level level() {
    return level;
  }

  /** The folder that it is in, which names its topic. */
  public String topic() {
    return id.substring(0, Math.max(0, id.indexOf('/')));
  }

  /** Whether it has a generator, so that seeds give different tasks. */
  public boolean isRandom() {
    return fields.has("generate");
  }

  public Exercise atLevel(Level other) {
    Fields changed = fields.with("level", other);
    return new Exercise(id, YamlFields.write(changed), changed);
  }

  /** The variant for that seed, the same on every JVM; or throws {@link BadExercise}. */
  public Variant variant(long seed) {
    try {
      Fields made =
          isRandom()
              ? kind.generate(fields, level, new SeededRandom(seed), Budget.standard())
              : Fields.NONE;
      return new Variant(seed, fields.without("generate", "title", "tags").withAll(made));
    } catch (WorkLimitExceeded e) {
      throw fields.fault("generate", Text.of("bank.no-variant", seed));
    }
  }

  static Kind kindOf(Fields fields) {
    String name = fields.text("kind");
    return Kinds.named(name)
        .orElseThrow(
            () ->
                fields.fault(
                    "kind",
                    Text.of(
                        "fields.not-among",
                        "kind",
                        name,
                        String.join(", ", Kinds.all().stream().map(Kind::name).toList()))));
  }
}
