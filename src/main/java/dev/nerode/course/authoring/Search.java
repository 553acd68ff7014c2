package dev.nerode.course.authoring;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Input;
import dev.nerode.text.Lang;
import dev.nerode.text.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What someone looks for in the library. A part that is null or empty asks nothing.
 *
 * @param words each must be in the id, a tag, or a text in either language
 * @param topic a folder: a bundled topic, or a bank's name
 * @param lang the exercise must not have a text that is only in the other language
 */
public record Search(
    String words, String topic, String kind, @Nullable Level level, @Nullable Lang lang) {
  private static final List<String> TEXTS = List.of("title", "statement", "description");

  public static Search of(
      @Nullable String words,
      @Nullable String topic,
      @Nullable String kind,
      @Nullable String level,
      @Nullable String lang) {
    return new Search(
        Input.optionalLine(words, "search", 200),
        Input.tidy(topic),
        Input.tidy(kind),
        Input.tidy(level).isEmpty() ? null : Input.choice(level, "level", Level.class),
        Input.tidy(lang).isEmpty() ? null : Input.choice(lang, "language", Lang.class));
  }

  /** Those in which nothing is missing. A text that names no language counts for both. */
  public static List<Lang> languagesOf(Exercise exercise) {
    return Stream.of(Lang.values())
        .filter(
            lang ->
                TEXTS.stream()
                    .map(exercise.fields().values()::get)
                    .allMatch(text -> !(text instanceof Fields byLang) || byLang.has(lang.code())))
        .toList();
  }

  boolean matches(Exercise exercise) {
    return (topic.isEmpty() || ("/" + exercise.id()).contains("/" + topic + "/"))
        && (kind.isEmpty() || exercise.kind().equalsIgnoreCase(kind))
        && (level == null || exercise.level() == level)
        && (lang == null || languagesOf(exercise).contains(lang))
        && (words.isEmpty() || Names.matching(words).test(textOf(exercise)));
  }

  private static String textOf(Exercise exercise) {
    List<String> parts = new ArrayList<>(List.of(exercise.id(), exercise.kind()));
    parts.addAll(exercise.tags());
    for (String key : Stream.concat(TEXTS.stream(), Stream.of("answer")).toList()) {
      Object text = exercise.fields().values().getOrDefault(key, "");
      parts.add((text instanceof Fields byLang ? byLang.values().values() : text).toString());
    }
    return String.join(" ", parts);
  }
}
