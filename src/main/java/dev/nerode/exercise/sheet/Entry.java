package dev.nerode.exercise.sheet;

import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line or cell of an answer, trimmed, with the line on which it stood; 0 if it was left out.
 */
public record Entry(String text, int line) {
  static final Entry ABSENT = new Entry("", 0);

  private static final Pattern NOTHING = Pattern.compile("[-–—−]*+|[∅ØøΦφϕ⌀]|\\{ *+}");
  private static final String AROUND_WORDS = " \t\"'`“”‘’«».";

  /** Whether the text is blank, dashes or a sign for the empty set. */
  public static boolean isSignForNothing(String text) {
    return NOTHING.matcher(text).matches();
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** The text as one word. Spaces, quotes and dots are dropped, unless they are symbols. */
  public String word(Alphabet alphabet) {
    for (String spelling : List.of(text, Spelling.normalize(text))) {
      String bare =
          spelling
              .chars()
              .filter(sign -> alphabet.contains((char) sign) || AROUND_WORDS.indexOf(sign) < 0)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      String word = Spelling.word(bare, alphabet);
      boolean onlyDots = bare.isEmpty() && spelling.startsWith(".");
      if (alphabet.spells(word) && !onlyDots) {
        return word;
      }
    }
    throw new UnreadableInput(
        Code.UNKNOWN_SYMBOL.of("sheet.not-a-word", text, alphabet.inBraces()), line, 0);
  }

  /** A syntax error to throw, placed on this entry's line. */
  public UnreadableInput unreadable(Text why) {
    return new UnreadableInput(Code.SYNTAX.saying(why), line, 0);
  }

  /** Reads the text with another reader, and places its faults on this entry's line. */
  public <T> T parsed(Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (UnreadableInput e) {
      throw new UnreadableInput(e.reason(), line, 0);
    }
  }
}
