package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the labels of one file mean, and the notices about them. JFLAP takes commas, spaces and a
 * typed λ for symbols. So do we, with a warning, unless an exercise's alphabet lacks them.
 */
final class Labels {
  private static final int SHOWN = 40;

  final ReadOptions options;

  /** The alphabet that a file of our own records; empty in any other. */
  final String recorded;

  private final Set<Character> seen = new TreeSet<>();
  private final Map<String, Feedback> notices = new LinkedHashMap<>();

  Labels(ReadOptions options, String recorded) {
    this.options = options;
    this.recorded = recorded;
  }

  /** Whether there is an exercise, and that character is not in its alphabet. */
  boolean isForeign(char c) {
    Alphabet alphabet = options.alphabet();
    return alphabet != null && !alphabet.contains(c);
  }

  /** Whether the exercise, or our own file, says that this is an input symbol. */
  boolean isSymbol(char c) {
    return options.alphabet() == null ? recorded.indexOf(c) >= 0 : !isForeign(c);
  }

  /** The words that a label reads, any one of them. */
  List<String> alternatives(String label, String separators) {
    List<String> words = List.of(label);
    for (int at = 0; at < separators.length(); at++) {
      char sign = separators.charAt(at);
      if (label.length() > 1 && label.indexOf(sign) >= 0 && isForeign(sign)) {
        words =
            words.stream()
                .flatMap(word -> Stream.of(word.split(Pattern.quote(String.valueOf(sign)), -1)))
                .filter(word -> !word.isBlank())
                .toList();
        notice("several-labels", shown(label), sign);
      } else if (at == 0 && label.length() > 1 && label.indexOf(sign) >= 0 && !isSymbol(sign)) {
        notice("literal-separator", shown(label), sign);
      }
    }
    return (words.isEmpty() ? List.of(label) : words).stream().map(this::word).distinct().toList();
  }

  /** A label without what was only typed for the eye. */
  String word(String label) {
    String word =
        label.chars().anyMatch(c -> Character.isSurrogate((char) c))
            ? Spelling.normalize(label)
            : label;
    if (word.contains(" ") && !isSymbol(' ')) {
      notice(isForeign(' ') ? "spaces-dropped" : "literal-space", shown(label));
      word = isForeign(' ') ? word.replace(" ", "") : word;
    }
    if (!word.isEmpty()
        && Spelling.isEmptyWord(word)
        && !word.chars().allMatch(c -> isSymbol((char) c))) {
      notice(options.alphabet() == null ? "literal-lambda" : "typed-lambda", shown(word));
      return options.alphabet() == null ? word : "";
    }
    return word;
  }

  /** The input symbol, once it is known to be allowed. */
  char admit(char symbol, Element place) {
    if (Character.isSurrogate(symbol)) {
      throw new UnreadableInput(
          Code.UNKNOWN_SYMBOL.of("jflap.unusable-symbol"), place.line(), place.column());
    }
    if (isForeign(symbol)) {

      throw new UnreadableInput(
          Code.UNKNOWN_SYMBOL.of("jflap.unknown-symbol", symbol, alphabet().inBraces()),
          place.line(),
          place.column());
    }
    seen.add(symbol);
    Limits.SYMBOLS.check(seen.size());
    return symbol;
  }

  Alphabet alphabet() {
    Alphabet exercise = options.alphabet();
    Alphabet alphabet =
        exercise != null
            ? exercise
            : Alphabet.of(
                recorded + seen.stream().map(String::valueOf).collect(Collectors.joining()));
    Limits.SYMBOLS.check(alphabet.size());
    return alphabet;
  }

  /** Tells of the first case of each kind. */
  void notice(String name, Object... arguments) {
    notice(Feedback.of("jflap-" + name, "jflap." + name, arguments));
  }

  void notice(Feedback notice) {
    notices.putIfAbsent(notice.code(), notice);
  }

  List<Feedback> notices() {
    return List.copyOf(notices.values());
  }

  static String shown(String text) {
    String plain = text.replace('`', '\'').replaceAll("\\p{Cntrl}", " ");
    return plain.codePointCount(0, plain.length()) > SHOWN
        ? plain.substring(0, plain.offsetByCodePoints(0, SHOWN)) + "…"
        : plain;
  }
}
