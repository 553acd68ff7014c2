package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A piece of the input that knows where it stood, so that any error can name its place.
 *
 * @param shape the text with all that is inside double quotes masked; searches look at this, so a
 *     quoted comma or arrow is never taken for punctuation
 */
record Snippet(String text, String shape, int line, int column) {
  private static final String OPENING = "({[";
  private static final String CLOSING = ")}]";
  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final int SHOWN = 40;

  static Snippet of(String text, int line) {
    return new Snippet(text, Quoting.masked(text), line, 1);
  }

  int length() {
    return text.length();
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean startsWith(String prefix) {
    return shape.startsWith(prefix);
  }

  boolean endsWith(String suffix) {
    return shape.endsWith(suffix);
  }

  boolean contains(String part) {
    return shape.contains(part);
  }

  boolean matches(Pattern pattern) {
    return pattern.matcher(shape).matches();
  }

  Matcher matcher(Pattern pattern) {
    return pattern.matcher(shape);
  }

  /** That range, without the spaces around it. */
  Snippet part(int from, int to) {
    while (from < to && Character.isWhitespace(shape.charAt(from))) {
      from++;
    }
    while (to > from && Character.isWhitespace(shape.charAt(to - 1))) {
      to--;
    }
    return new Snippet(text.substring(from, to), shape.substring(from, to), line, column + from);
  }

  Snippet from(int start) {
    return part(start, length());
  }

  Snippet stripped() {
    return from(0);
  }

  Snippet group(Matcher found, int group) {
    return part(found.start(group), found.end(group));
  }

  /** Other text in the same place. */
  Snippet saying(String other) {
    return new Snippet(other, Quoting.masked(other), line, column);
  }

  /** The same, with spaces in place of each match, so that columns stay true. */
  Snippet blanking(Pattern pattern) {
    char[] blanked = text.toCharArray();
    matcher(pattern)
        .results()
        .forEach(found -> Arrays.fill(blanked, found.start(), found.end(), ' '));
    return saying(new String(blanked));
  }

  Snippet followedBy(String joint, Snippet next) {
    return new Snippet(text + joint + next.text, shape + joint + next.shape, line, column);
  }

  boolean isQuoted() {
    return length() >= 2 && startsWith("\"") && shape.indexOf('"', 1) == length() - 1;
  }

  /** The text, without its quotes if it has them. */
  String unquoted() {
    return isQuoted() ? Quoting.unquote(text) : text;
  }

  /** The same for all spellings of one state. */
  String stateKey() {
    return isQuoted() ? unquoted() : Spelling.stateName(text);
  }

  /** Whether it begins and ends with those, whatever is between. */
  boolean isBetween(char open, char close) {
    return length() >= 2 && shape.charAt(0) == open && shape.charAt(length() - 1) == close;
  }

  /** Whether it is one balanced group that opens with that bracket. */
  boolean isGroup(char open) {
    return !isEmpty() && shape.charAt(0) == open && closing(0) == length() - 1;
  }

  Snippet inside() {
    return part(1, length() - 1);
  }

  /** What is inside those brackets, or all of it if they are not there. */
  Snippet without(char open, char close) {
    return isBetween(open, close) ? inside() : this;
  }

  /** Where the bracket at that index closes, or -1. */
  int closing(int at) {
    int kind = OPENING.indexOf(shape.charAt(at));
    for (int depth = 0; kind >= 0 && at < length(); at++) {
      if (shape.charAt(at) == OPENING.charAt(kind)) {
        depth++;
      } else if (shape.charAt(at) == CLOSING.charAt(kind) && --depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** The pieces between separators, empty ones too. */
  List<Snippet> split(Pattern separator) {
    List<Snippet> pieces = new ArrayList<>();
    int from = 0;
    for (Matcher found = matcher(separator); found.find(); from = found.end()) {
      pieces.add(part(from, found.start()));
      Limits.LENGTH.check(pieces.size());
    }
    pieces.add(from(from));
    return pieces;
  }

  /** The pieces between separators that are not empty. */
  List<Snippet> items(Pattern separator) {
    return nonEmpty(split(separator));
  }

  List<Snippet> words() {
    return items(SPACES);
  }

  /** The pieces between any of those characters, empty ones too, keeping bracketed groups whole. */
  List<Snippet> splitOutsideBrackets(String separators) {
    int[] closes = groupEnds();
    List<Snippet> pieces = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < length(); at = Math.max(at, closes[at]) + 1) {
      if (separators.indexOf(shape.charAt(at)) >= 0) {
        pieces.add(part(from, at));
        Limits.LENGTH.check(pieces.size());
        from = at + 1;
      }
    }
    pieces.add(from(from));
    return pieces;
  }

  /** The members of a list, separated by commas, semicolons or spaces. */
  List<Snippet> members() {
    return nonEmpty(splitOutsideBrackets(",; \t"));
  }

  /** For each bracket that is closed, where; 0 at every other index. */
  private int[] groupEnds() {
    int[] closes = new int[length()];
    int[] open = new int[length()];
    int depth = 0;
    for (int at = 0; at < length(); at++) {
      int kind = CLOSING.indexOf(shape.charAt(at));
      if (OPENING.indexOf(shape.charAt(at)) >= 0) {
        open[depth++] = at;
      } else if (kind >= 0 && depth > 0 && shape.charAt(open[depth - 1]) == OPENING.charAt(kind)) {
        closes[open[--depth]] = at;
      }
    }
    return closes;
  }

  static List<Snippet> nonEmpty(List<Snippet> pieces) {
    return pieces.stream().filter(piece -> !piece.isEmpty()).toList();
  }

  /** The text, short enough to quote in a message. */
  String shown() {
    String brief =
        text.codePoints()
            .limit(SHOWN)
            .map(c -> c == '`' ? '\'' : Character.isISOControl(c) ? ' ' : c)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    return brief.length() < length() ? brief + "…" : brief;
  }

  /** A syntax error here. The message's first argument is this text. */
  UnreadableInput error(String name, Object... more) {
    return refusal(Code.SYNTAX, name, more);
  }

  UnreadableInput ambiguity(String name, Object... more) {
    return refusal(Code.AMBIGUOUS_NOTATION, name, more);
  }

  UnreadableInput refusal(Code code, String name, Object... more) {
    Object[] arguments = Stream.concat(Stream.of(shown()), Stream.of(more)).toArray();
    return new UnreadableInput(code.of("notation." + name, arguments), line, column);
  }
}
