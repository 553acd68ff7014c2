package dev.nerode.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something to say, in any voice. It is plain text in which `backticks` mark notation. */
@FunctionalInterface
public interface Text {
  Text NONE = voice -> "";

  String in(Voice voice);

  /**
   * A message from the bundles. The key {@code area.name} is looked up in {@code
   * messages/area_en.properties} or its Spanish twin. There, {@code {0}} stands for an argument,
   * {@code {0:state|states}} chooses by whether it is 1, and {@code {ε}} and {@code {+}} are the
   * course's signs. An argument that is a Text is put in the same voice.
   */
  static Text of(String key, Object... arguments) {
    return voice -> Messages.format(key, voice, List.of(arguments));
  }

  /** The same in every language. */
  static Text literal(String text) {
    return voice -> text;
  }

  /** Already written in both languages. */
  static Text both(String english, String spanish) {
    return voice -> voice.lang() == Lang.ES ? spanish : english;
  }

  /** A word of a language, with the course's sign if it is empty. */
  static Text word(String word) {
    return voice -> voice.word(word);
  }

  static Text join(String separator, List<Text> texts) {
    return voice ->
        texts.stream().map(text -> text.in(voice)).collect(Collectors.joining(separator));
  }

  /** One after another, with a space between them. {@link #NONE} is left out. */
  static Text sentences(Text... texts) {
    return join(" ", Stream.of(texts).filter(text -> !text.equals(NONE)).toList());
  }
}
