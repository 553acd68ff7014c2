package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.sheet.Entry;
import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Alphabet;
import java.util.stream.Collectors;

/** Reads a word that stands alone in a cell or on a line. */
final class WordReader {
  private WordReader() {}

  /** Spaces and quotes are dropped, unless they are symbols. */
  static String read(Entry entry, Alphabet alphabet) {
    if (alphabet.spells(entry.text())) {
      return entry.text();
    }
    String word = StateReader.plain(entry).replaceAll("[\\s\"'`«»]", "");
    if (alphabet.spells(word)) {
      return word;
    }
    if (Spelling.isEmptyWord(word)) {
      return "";
    }
    String symbols =
        alphabet.asList().stream().map(String::valueOf).collect(Collectors.joining(", "));
    throw new UnreadableInput(
        Feedback.of("unknown-symbol", "finite.not-a-word", entry.text(), symbols), entry.line(), 0);
  }
}
