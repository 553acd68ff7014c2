package dev.nerode.notation.described;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.internal.Code;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A place in one line of a description. Spaces between tokens are skipped. */
final class Cursor {
  private static final int DEEPEST = 30;
  private static final int MOST_DIGITS = 4;

  private final String text;
  private final int line;
  private int at;
  private int depth;

  Cursor(String text, int line) {
    this.text = text;
    this.line = line;
  }

  /** The next character that is no space, or 0 at the end. */
  char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return adjacent(0);
  }

  /** The character that far ahead, be it a space, or 0 past the end. */
  char adjacent(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  char take() {
    char next = peek();
    at += next == 0 ? 0 : 1;
    return next;
  }

  /** Takes the first of these that stands next. A keyword must end where its letters do. */
  boolean takes(String... tokens) {
    peek();
    for (String token : tokens) {
      boolean isKeyword = Character.isLetter(token.charAt(token.length() - 1));
      if (text.regionMatches(true, at, token, 0, token.length())
          && !(isKeyword && Character.isLetter(adjacent(token.length())))) {
        at += token.length();
        return true;
      }
    }
    return false;
  }

  void expect(String token) {
    if (!takes(token)) {
      throw fault("expected", token);
    }
  }

  void expectEnd() {
    if (peek() != 0) {
      throw fault("left-over", text.substring(at).strip());
    }
  }

  boolean atNumber() {
    return isDigit(peek());
  }

  int number(int least, int most) {
    if (!atNumber()) {
      throw fault("expected-number");
    }
    String digits = run(Cursor::isDigit);
    int number = digits.length() > MOST_DIGITS ? most + 1 : Integer.parseInt(digits);
    if (number < least || number > most) {
      at -= digits.length();
      throw fault("number-range", least, most);
    }
    return number;
  }

  /** The characters from here that pass the test. */
  String run(Predicate<Character> belongs) {
    peek();
    int from = at;
    while (at < text.length() && belongs.test(text.charAt(at))) {
      at++;
    }
    return text.substring(from, at);
  }

  /** Reads something that may nest, within a limit on depth. */
  <T> T nested(Supplier<T> reader) {
    if (++depth > DEEPEST) {
      throw new UnreadableInput(Code.TOO_LARGE.of("description.too-deep"), line, at + 1);
    }
    try {
      return reader.get();
    } finally {
      depth--;
    }
  }

  int mark() {
    return at;
  }

  void backTo(int mark) {
    at = mark;
  }

  UnreadableInput fault(String name, Object... arguments) {
    peek();
    return new UnreadableInput(Code.SYNTAX.of("description." + name, arguments), line, at + 1);
  }

  UnreadableInput unknownSymbol(char symbol) {
    return new UnreadableInput(
        Code.UNKNOWN_SYMBOL.of("description.unknown-symbol", symbol), line, at);
  }

  static boolean isDigit(char symbol) {
    return symbol >= '0' && symbol <= '9';
  }
}
