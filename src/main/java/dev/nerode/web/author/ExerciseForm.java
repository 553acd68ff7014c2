package dev.nerode.web.author;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.YamlFields;
import dev.nerode.exercise.kind.Kinds;
import dev.nerode.notation.MachineType;
import dev.nerode.store.Input;
import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.theory.WorkLimitExceeded;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An exercise file as the inputs of a form, and back. Whatever has no input of its own stays as
 * YAML in {@code more}, so that any exercise can go through the form and lose only its comments.
 */
public final class ExerciseForm {
  private static final String RANDOM = "random";
  private static final String DESCRIBED = "described";
  private static final List<String> TRANSLATED = List.of("title", "description", "statement");
  private static final Pattern NAMES_ITS_TYPE =
      Pattern.compile("(?im)^\\h*(type|tipo)\\h*:|\\A\\s*<");

  private final Map<String, String> inputs;

  ExerciseForm(Map<String, String> inputs) {
    this.inputs = Map.copyOf(inputs);
  }

  static ExerciseForm blank() {
    return new ExerciseForm(Map.of("kind", "construct", "answer", "dfa", "notation", "dfa"));
  }

  /**
   * Fills the form from a file, or throws {@link BadExercise} if that has no kind.
   *
   * @param lang of the texts that name no language
   */
  static ExerciseForm of(String source, Lang lang) {
    Fields file = YamlFields.read(source);
    Kind kind = Kinds.named(Exercise.parse("", source).kind()).orElseThrow();
    Map<String, String> inputs = new HashMap<>(Map.of("kind", kind.name()));
    Fields rest = file.without("kind");
    for (String key : TRANSLATED) {
      if (file.values().get(key) instanceof Fields byLang) {
        byLang.allowOnly(Set.copyOf(Keywords.all(Lang.class)));
        byLang.values().keySet().forEach(code -> inputs.put(key + "-" + code, byLang.text(code)));
      } else {
        inputs.put(key + "-" + lang.code(), file.text(key, ""));
      }
      rest = rest.without(key);
    }
    for (String key : List.of("answer", "level")) {
      inputs.put(key, file.text(key, "").strip().toLowerCase(Locale.ROOT));
    }
    inputs.put("maxStates", file.text("maxStates", ""));
    inputs.put("tags", String.join(", ", file.texts("tags")));
    rest = rest.without("answer", "level", "maxStates", "tags");
    String machineField = machineFieldOf(kind);
    if (file.has("generate")) {
      Fields block = file.section("generate");
      inputs.put("notation", RANDOM);
      inputs.put("family", block.text("family", ""));
      inputs.put("generate", yaml(block.without("family")));
      rest = rest.without("generate");
    } else if (file.values().get(machineField) instanceof String machine) {
      inputs.put("notation", notationOf(file, machineField));
      inputs.put("machine", machine);
      rest = rest.without(machineField);
    }
    inputs.put("more", yaml(rest));
    return new ExerciseForm(inputs);
  }

  /** The file that the form stands for; throws {@link BadExercise} if the YAML in it is faulty. */
  String source() {
    Fields file = Fields.NONE.with("kind", kind().name());
    for (String key : List.of("answer", "maxStates", "level")) {
      if (takes(key) && !value(key).isBlank()) {
        file = file.with(key, Input.tidy(value(key)));
      }
    }
    for (String key : TRANSLATED) {
      Fields byLang = translations(key);
      if (takes(key) && !byLang.values().isEmpty()) {
        file = file.with(key, byLang);
      }
    }
    List<String> tags =
        Stream.of(value("tags").split(",", -1))
            .map(Input::tidy)
            .filter(tag -> !tag.isEmpty())
            .toList();
    if (!tags.isEmpty()) {
      file = file.with("tags", tags);
    }
    if (isRandom()) {
      Fields family =
          value("family").isEmpty() ? Fields.NONE : Fields.NONE.with("family", value("family"));
      file = file.with("generate", family.withAll(fields("generate")));
    } else if (!machineField().isEmpty() && !value("machine").isBlank()) {
      file = file.with(machineField(), machine());
    }
    return YamlFields.write(file.withAll(fields("more")));
  }

  public String value(String input) {
    return inputs.getOrDefault(input, "");
  }

  public String translation(String key, String langCode) {
    return value(key + "-" + langCode);
  }

  public boolean isWrittenIn(String langCode) {
    return TRANSLATED.stream().anyMatch(key -> !translation(key, langCode).isBlank());
  }

  /** Whether the chosen kind has that field. */
  public boolean takes(String key) {
    return Exercise.COMMON_FIELDS.contains(key) || kind().settings().contains(key);
  }

  /** The kind's fields that have no input of their own. */
  public String otherFields() {
    Set<String> names = new TreeSet<>(kind().settings());
    names.addAll(List.of("examples", "feedback", "partialCredit"));
    names.removeAll(List.of("answer", "maxStates", "description", machineField()));
    return String.join(", ", names);
  }

  /** Where the machine goes; empty if the kind has none. */
  public String machineField() {
    return machineFieldOf(kind());
  }

  public String level() {
    return value("level").isEmpty() ? Keywords.of(Level.MEDIUM) : value("level");
  }

  public boolean isRandom() {
    return value("notation").equals(RANDOM);
  }

  /** Whether there is too little yet for a fault to be news. */
  boolean isUnbegun() {
    return !isRandom() && value("machine").isBlank() && value("more").isBlank();
  }

  /** What the editor draws; empty if the machine is described, random or absent. */
  Optional<MachineType> formalism() {
    if (isRandom() || value("notation").equals(DESCRIBED) || machineField().isEmpty()) {
      return Optional.empty();
    }
    return Keywords.parse(MachineType.class, value("notation"))
        .or(() -> Optional.of(MachineType.DFA));
  }

  private Kind kind() {
    return Kinds.named(value("kind")).orElse(Kinds.all().get(0));
  }

  /** A file has no list beside it that says what the text is, so the text must say. */
  private String machine() {
    String text = value("machine").stripTrailing() + "\n";
    return formalism()
        .filter(unused -> !NAMES_ITS_TYPE.matcher(text).find())
        .map(type -> "type: " + type.keyword() + "\n" + text)
        .orElse(text);
  }

  private Fields translations(String key) {
    Fields byLang = Fields.NONE;
    for (Lang lang : Lang.values()) {
      String text = translation(key, lang.code()).strip();
      byLang = text.isEmpty() ? byLang : byLang.with(lang.code(), text);
    }
    return byLang;
  }

  private Fields fields(String input) {
    try {
      return value(input).isBlank() ? Fields.NONE : YamlFields.read(value(input));
    } catch (BadExercise e) {
      throw new BadExercise(Text.of("author.fault-in", Text.of("author." + input), e.text()), 0);
    }
  }

  private static String machineFieldOf(Kind kind) {
    return Stream.of("reference", "given").filter(kind.settings()::contains).findFirst().orElse("");
  }

  /** What cannot be read is shown as plain text, as a description is. */
  private static String notationOf(Fields file, String key) {
    try {
      return MachineType.of(file.machine(key)).map(MachineType::keyword).orElse(DESCRIBED);
    } catch (BadExercise | WorkLimitExceeded unreadable) {
      return DESCRIBED;
    }
  }

  private static String yaml(Fields fields) {
    return fields.values().isEmpty() ? "" : YamlFields.write(fields);
  }
}
