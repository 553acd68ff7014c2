package dev.nerode.exercise.kind.grammar.internal.words;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads and writes a list of words, parted by commas, spaces or line ends. */
final class WordList {
  private static final int MOST_WORDS = 50;
  private static final int LONGEST = 200;

  private WordList() {}

  static Text written(List<String> words, Alphabet alphabet) {
    return Text.join(
        alphabet.contains(',') ? " " : ", ",
        words.stream()
            .<Text>map(
                word ->
                    word.isEmpty() && alphabet.contains('ε')
                        ? Text.literal("\"\"")
                        : Text.word(word))
            .toList());
  }

  /** Each word once, in the order typed. A sign that is a symbol is never punctuation. */
  static List<String> read(List<Entry> lines, Alphabet alphabet) {
    Set<String> words = new LinkedHashSet<>();
    for (Entry line : lines) {
      String[] pieces = line.text().split("[\\n" + unused(",;", alphabet) + "]", -1);
      for (String piece : pieces) {
        String bare = piece.replaceAll("[\\n" + unused("{}", alphabet) + "]", "").strip();
        // Beside commas, "a b b" is one word with its symbols spaced.
        boolean spaced = pieces.length > 1 && bare.matches("\\S(?: ++\\S)++");
        for (String typed :
            spaced ? new String[] {bare.replace(" ", "")} : bare.split("\\s+", -1)) {
          if (!typed.isEmpty() && (alphabet.spells(typed) || !isFiller(typed))) {
            words.add(word(new Entry(typed, line.line()), alphabet));
          }
        }
      }
      if (words.size() > MOST_WORDS) {
        throw SymbolReader.tooLarge(line, MOST_WORDS);
      }
    }
    return List.copyOf(words);
  }

  private static String word(Entry typed, Alphabet alphabet) {
    if (typed.text().length() > LONGEST) {
      throw SymbolReader.tooLarge(typed, LONGEST);
    }
    return typed.word(alphabet);
  }

  /** A sign for no words at all, a full stop, or the dots of "and so on". */
  private static boolean isFiller(String typed) {
    return Entry.isSignForNothing(typed) || typed.matches("[.…]+");
  }

  private static String unused(String signs, Alphabet alphabet) {
    return signs
        .chars()
        .filter(sign -> !alphabet.contains((char) sign))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
