package dev.nerode.exercise;

import dev.nerode.notation.MachineReader;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.notation.described.DescriptionProse;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.described.DescribedLanguage;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The fields of an exercise, or of a block within it. Immutable. A value is text, a list, or more
 * fields. A field that is missing or of the wrong sort throws {@link BadExercise} with its line.
 */
public final class Fields {
  public static final Fields NONE = new Fields(Map.of(), Map.of(), 0);

  /** Whole numbers from {@code least} to {@code most}, written {@code 3..5} or {@code 4}. */
  public record Range(int least, int most) {
    public int pick(SeededRandom random) {
      return random.between(least, most);
    }

    public boolean contains(int value) {
      return least <= value && value <= most;
    }
  }

  private static final Pattern RANGE =
      Pattern.compile("(-?\\d{1,9})(?:\\s*(?:\\.\\.|-|–)\\s*(-?\\d{1,9}))?");

  private final Map<String, Object> values;
  private final Map<String, Integer> lines;
  private final int firstLine;
  private final boolean dealt;

  /** Fields as read from a file, with the line on which each value begins. */
  public Fields(Map<String, Object> values, Map<String, Integer> lines, int firstLine) {
    this(values, lines, firstLine, false);
  }

  private Fields(
      Map<String, Object> values, Map<String, Integer> lines, int firstLine, boolean dealt) {
    this.dealt = dealt;
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    this.lines = Map.copyOf(lines);
    this.firstLine = firstLine;
  }

  /**
   * These as the fields of a problem that a student was dealt. The limits on what an author may
   * write were checked then, and are not applied again, since they may have become tighter.
   */
  public Fields asDealt() {
    return new Fields(values, lines, firstLine, true);
  }

  public boolean isDealt() {
    return dealt;
  }

  /** Whether a size is past a limit on what an author may write. Nothing that was dealt is. */
  public boolean exceeds(int size, int most) {
    return !dealt && size > most;
  }

  /** So much work for reading an author's file, and all that a grading has for what was dealt. */
  public Budget work(long most) {
    return dealt ? Budget.standard() : Budget.of(most);
  }

  /** Each value as a String, a List or Fields, in the file's order. */
  public Map<String, Object> values() {
    return values;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Sets a field to a string, number, flag, enum, Machine, Text, Fields, or a list of those. */
  public Fields with(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(key, storable(value));
    return new Fields(changed, lines, firstLine, dealt);
  }

  /** These fields and the other's, which win where both have one. */
  public Fields withAll(Fields other) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.putAll(other.values);
    Map<String, Integer> places = new HashMap<>(lines);
    places.putAll(other.lines);
    return new Fields(changed, places, firstLine, dealt);
  }

  public Fields without(String... keys) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    Arrays.stream(keys).forEach(changed::remove);
    return new Fields(changed, lines, firstLine, dealt);
  }

  public String text(String key) {
    if (require(key) instanceof String text) {
      return text;
    }
    throw fault(key, Text.of("fields.not-text", key));
  }

  public String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  /** A text written once for all languages, or as {@code {en: …, es: …}}. */
  public Text translated(String key) {
    if (!(require(key) instanceof Fields languages)) {
      return Text.literal(text(key));
    }
    languages.allowOnly(Set.of("en", "es"));
    String english = languages.text(languages.has("en") || !languages.has("es") ? "en" : "es");
    return Text.both(english, languages.text("es", english));
  }

  public int integer(String key) {
    try {
      return Integer.parseInt(text(key).strip());
    } catch (NumberFormatException e) {
      throw fault(key, Text.of("fields.not-number", key, text(key)));
    }
  }

  /** A whole number within bounds, or the default if the field is absent. */
  public int integer(String key, int otherwise, int least, int most) {
    return has(key) ? within(key, integer(key), least, most) : otherwise;
  }

  /** A range within bounds, or the default if the field is absent. */
  public Range range(String key, Range otherwise, int least, int most) {
    if (!has(key)) {
      return otherwise;
    }
    Matcher range = RANGE.matcher(String.join("..", texts(key)).strip());
    if (!range.matches()) {
      throw fault(key, Text.of("fields.not-range", key));
    }
    int low = within(key, Integer.parseInt(range.group(1)), least, most);
    return new Range(
        low,
        range.group(2) == null ? low : within(key, Integer.parseInt(range.group(2)), low, most));
  }

  public boolean flag(String key, boolean otherwise) {
    return switch (text(key, String.valueOf(otherwise)).strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "sí", "si" -> true;
      case "false", "no" -> false;
      default -> throw fault(key, Text.of("fields.not-among", key, text(key), "true, false"));
    };
  }

  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    return Keywords.parse(type, text(key))
        .orElseThrow(
            () ->
                fault(
                    key,
                    Text.of(
                        "fields.not-among",
                        key,
                        text(key),
                        String.join(", ", Keywords.all(type)))));
  }

  public <E extends Enum<E>> E choice(String key, E otherwise) {
    return has(key) ? choice(key, otherwise.getDeclaringClass()) : otherwise;
  }

  /** A list of texts. One text counts as a list of one, and an absent field as an empty list. */
  public List<String> texts(String key) {
    return items(key, String.class, "fields.not-texts");
  }

  /** A block of fields; an absent one is empty. */
  public Fields section(String key) {
    if (!has(key) || "".equals(values.get(key))) {
      return new Fields(Map.of(), Map.of(), lineOf(key));
    }
    if (require(key) instanceof Fields section) {
      return inner(section);
    }
    throw fault(key, Text.of("fields.not-section", key));
  }

  public List<Fields> sections(String key) {
    return items(key, Fields.class, "fields.not-section").stream().map(this::inner).toList();
  }

  /** A machine in any notation, or a described language. */
  public Machine machine(String key) {
    ReadOptions.PlusMeans plus = choice("plus", ReadOptions.PlusMeans.UNSAID);
    Pda.Acceptance by = has("by") ? choice("by", Pda.Acceptance.class) : null;
    return machine(key, new ReadOptions(null, null, plus, by));
  }

  public Machine machine(String key, ReadOptions options) {
    return parsed(key, text -> MachineReader.read(text, options).machine());
  }

  /** The reference in words, where these fields or the reference itself have them. */
  public Optional<Text> description(Machine reference) {
    if (has("description")) {
      return Optional.of(translated("description"));
    }
    return reference instanceof DescribedLanguage described
        ? Optional.of(DescriptionProse.of(described))
        : Optional.empty();
  }

  /** Reads a field's text, and places a fault within it on its line of the file. */
  public <T> T parsed(String key, Function<String, T> reader) {
    try {
      return reader.apply(text(key));
    } catch (UnreadableInput e) {
      int line = lineOf(key) == 0 ? 0 : lineOf(key) + Math.max(0, e.line() - 1);
      throw new BadExercise(Text.of("fields.unreadable", key, e.reason().message()), line);
    }
  }

  /** Refuses a field that nothing would read, since it is most likely misspelled. */
  public void allowOnly(Set<String> known) {
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw fault(key, Text.of("fields.unknown", key, String.join(", ", new TreeSet<>(known))));
      }
    }
  }

  /** A fault to throw, placed on the line of that field. */
  public BadExercise fault(String key, Text reason) {
    return new BadExercise(reason, lineOf(key));
  }

  private Fields inner(Fields block) {
    return dealt ? block.asDealt() : block;
  }

  private int lineOf(String key) {
    return lines.getOrDefault(key, firstLine);
  }

  private Object require(String key) {
    Object value = values.get(key);
    if (value == null) {
      throw fault(key, Text.of("fields.missing", key));
    }
    return value;
  }

  private int within(String key, int value, int least, int most) {
    if (!dealt && (value < least || value > most)) {
      throw fault(key, Text.of("fields.out-of-bounds", key, least, most));
    }
    return value;
  }

  private <T> List<T> items(String key, Class<T> type, String complaint) {
    Object value = values.getOrDefault(key, List.of());
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (!items.stream().allMatch(type::isInstance)) {
      throw fault(key, Text.of(complaint, key));
    }
    return items.stream().map(type::cast).toList();
  }

  private static Object storable(Object value) {
    if (value instanceof Machine machine) {
      return TextWriter.write(machine);
    }
    if (value instanceof Text text) {
      return NONE.with("en", text.in(Voice.ENGLISH)).with("es", text.in(Voice.SPANISH));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::storable).toList();
    }
    if (value instanceof Enum<?> constant) {
      return Keywords.of(constant);
    }
    return value instanceof Fields ? value : value.toString();
  }
}
