package dev.nerode.exercise.generate.described;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Level;
import dev.nerode.notation.described.DescriptionReader;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.DescribedLanguage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One draw of a description's template: an alphabet, and a value for each {@code $name}. */
final class Template {
  private static final String SYMBOL_NAMES = "abcd";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$([a-z])");
  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,4}) *\\.\\. *(\\d{1,4})");
  private static final Pattern BELOW = Pattern.compile("below +([1-9]\\d{0,3})");
  private static final Pattern WORD = Pattern.compile("word +([1-9])(?: *\\.\\. *([1-9]))?");

  private final Fields settings;
  private final SeededRandom random;
  private final Alphabet alphabet;
  private final Map<String, String> values = new HashMap<>();

  Template(Fields settings, Level level, SeededRandom random) {
    this.settings = settings;
    this.random = random;
    List<String> alphabets =
        settings.has("alphabet") ? settings.texts("alphabet") : List.of("ab", "01");
    alphabet =
        Alphabet.of(alphabets.isEmpty() ? "" : random.pick(alphabets).replaceAll("[\\s,]", ""));
    if (alphabet.size() == 0) {
      throw settings.fault("alphabet", Text.of("template.no-alphabet"));
    }
    List<Character> shuffled = random.shuffled(alphabet.asList());
    for (int index = 0; index < Math.min(shuffled.size(), SYMBOL_NAMES.length()); index++) {
      values.put(SYMBOL_NAMES.substring(index, index + 1), shuffled.get(index).toString());
    }
    Fields parameters = settings.section("parameters");
    for (String name : parameters.values().keySet()) {
      if (!name.matches("[e-z]")) {
        throw parameters.fault(name, Text.of("template.bad-name", name));
      }
      values.put(name, draw(atLevel(parameters, level, name), name));
    }
  }

  /**
   * Each of those fields that is written as {@code {easy: …, medium: …, hard: …}}, at one level.
   */
  static Fields atLevel(Fields fields, Level level, String... keys) {
    Fields chosen = fields;
    for (String key : keys) {
      if (fields.values().get(key) instanceof Fields levels) {
        levels.allowOnly(Set.copyOf(Keywords.all(Level.class)));
        if (!levels.has(Keywords.of(level))) {
          throw fields.fault(key, Text.of("fields.missing", Keywords.of(level)));
        }
        chosen = chosen.with(key, levels.texts(Keywords.of(level)));
      }
    }
    return chosen;
  }

  DescribedLanguage read(String type) {
    String header =
        "\ntype: " + type + "\nalphabet: " + String.join(" ", alphabet.symbols().split("", 0));
    // The header goes last, so that a fault is placed on its own line of the template.
    return settings
        .with("template", pick(settings, "template") + header)
        .parsed("template", DescriptionReader::read);
  }

  private String draw(Fields parameters, String name) {
    String choice = pick(parameters, name).strip();
    Matcher numbers = NUMBERS.matcher(choice);
    Matcher below = BELOW.matcher(choice);
    Matcher word = WORD.matcher(choice);
    if (numbers.matches()) {
      return String.valueOf(between(numbers.group(1), numbers.group(2)));
    }
    if (below.matches()) {
      return String.valueOf(random.below(Integer.parseInt(below.group(1))));
    }
    if (word.matches()) {
      int length = between(word.group(1), Objects.requireNonNullElse(word.group(2), word.group(1)));
      return Stream.generate(() -> random.pick(alphabet.asList()).toString())
          .limit(length)
          .collect(Collectors.joining());
    }
    return choice;
  }

  private int between(String one, String other) {
    int first = Integer.parseInt(one);
    int second = Integer.parseInt(other);
    return random.between(Math.min(first, second), Math.max(first, second));
  }

  /** One of the field's texts, with the values so far filled in. */
  private String pick(Fields fields, String key) {
    if (fields.texts(key).isEmpty()) {
      throw fields.fault(key, Text.of("fields.missing", key));
    }
    return PLACEHOLDER
        .matcher(random.pick(fields.texts(key)))
        .replaceAll(
            found -> {
              String value = values.get(found.group(1));
              if (value == null) {
                throw fields.fault(key, Text.of("template.unknown", found.group()));
              }
              return Matcher.quoteReplacement(value);
            });
  }
}
