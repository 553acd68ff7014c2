package dev.nerode.notation;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Double quotes make any text a plain name or symbol. Inside them a backslash protects the next
 * character, and a backslash, a {@code u} and four hex digits stand for one character.
 */
public final class Quoting {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))", Pattern.DOTALL);
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_'.^]*+(?<!\\.)");
  private static final String HARMLESS = "#$%&+@!?~^<>⊥⊢⊣";

  private Quoting() {}

  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (isInvisible(c) || c == '“' || c == '”') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  static String unquote(String quoted) {
    return ESCAPE
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? found.group(2)
                        : String.valueOf((char) HexFormat.fromHexDigits(found.group(1)))));
  }

  /** Where the quote that opens at that index closes, or -1. */
  static int closing(String text, int open) {
    for (int at = open + 1; at < text.length(); at++) {
      if (text.charAt(at) == '"') {
        return at;
      }
      if (text.charAt(at) == '\\') {
        at++;
      }
    }
    return -1;
  }

  /** The text with a letter in place of each quoted character. */
  static String masked(String text) {
    int open = text.indexOf('"');
    if (open < 0) {
      return text;
    }
    char[] shape = text.toCharArray();
    while (open >= 0) {
      int close = closing(text, open);
      if (close < 0) {
        break;
      }
      Arrays.fill(shape, open + 1, close, 'x');
      open = text.indexOf('"', close + 1);
    }
    return new String(shape);
  }

  /** Whether that is a word that reads back as itself and as nothing special. */
  static boolean isPlainName(String name) {
    return NAME.matcher(name).matches()
        && Spelling.tidyName(name).equals(name)
        && Normalizer.isNormalized(name, Normalizer.Form.NFC)
        && !Spelling.isEmptyWord(name)
        && !Spelling.isEmptySet(name);
  }

  /** An input, stack or tape symbol, or an output, in quotes if it needs them. */
  public static String symbol(String symbol) {
    boolean bare =
        (symbol.length() == 1 && HARMLESS.contains(symbol))
            || (isPlainName(symbol) && !symbol.equals("Σ") && !Spelling.isBlank(symbol));
    return bare ? symbol : quote(symbol);
  }

  static String symbol(char symbol) {
    return symbol(String.valueOf(symbol));
  }

  private static boolean isInvisible(char c) {
    return Character.isISOControl(c)
        || Character.isSurrogate(c)
        || Character.getType(c) == Character.FORMAT
        || c == '\uFFFD'
        || (c != ' ' && Character.isSpaceChar(c));
  }
}
