package dev.nerode.notation;

import dev.nerode.theory.Alphabet;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The many ways in which people and their word processors spell one thing. */
public final class Spelling {
  private static final Set<String> EMPTY_WORDS = Set.of("eps", "epsilon", "épsilon", "lambda");
  private static final Set<String> EMPTY_SETS = Set.of("emptyset", "vacío", "vacio");
  private static final Set<String> BLANKS = Set.of("blank", "blanco");
  private static final Pattern INDEX = Pattern.compile("(?<=\\p{L})_(?:\\{(\\w++)}|(\\d++))");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}+");
  private static final Pattern SPACES = Pattern.compile("\\s++");

  private Spelling() {}

  /**
   * Plain digits, letters, spaces and quotes in place of typeset ones, and {@code ->} for arrows.
   */
  public static String normalize(String text) {
    return withoutSubscripts(plain(text)).replace("→", "->");
  }

  /** Whether that is ε, λ or another usual spelling of the empty word. */
  public static boolean isEmptyWord(String token) {
    String word = plain(token).strip();
    return isOneOf(word, "ελΛ") || word.equals("\"\"") || EMPTY_WORDS.contains(lower(word));
  }

  /**
   * The empty word if the token is a spelling of it and no word over the alphabet; else the token.
   */
  public static String word(String token, Alphabet alphabet) {
    return !alphabet.spells(token) && isEmptyWord(token) ? "" : token;
  }

  /** Whether that is ∅, {} or another usual spelling of the empty set. */
  public static boolean isEmptySet(String token) {
    String word = plain(token).replace(" ", "");
    return isOneOf(word, "∅ØøΦφϕ") || word.equals("{}") || EMPTY_SETS.contains(lower(word));
  }

  /** Whether that is _, □ or another spelling that can only mean a blank cell. */
  public static boolean isBlank(String token) {
    return isOneOf(token, "_□☐▢◻⬜␣⊔⌴βßƀ␢♭") || BLANKS.contains(lower(token));
  }

  /**
   * One name for all spellings of a state: {@code q₀}, {@code q_0} and {@code q0} are the same, and
   * so are {@code {r, q}} and {@code {q,r}}, or {@code {}} and {@code ∅}.
   */
  static String stateName(String token) {
    String name = tidyName(token);
    if (isEmptySet(name) && !isOneOf(name, "Φφϕ") && !EMPTY_SETS.contains(lower(name))) {
      return "∅";
    }
    Snippet whole = Snippet.of(name, 0);
    if (!whole.isGroup('{')) {
      return name;
    }
    return whole.inside().splitOutsideBrackets(",").stream()
        .map(Snippet::text)
        .distinct()
        .map(member -> Map.entry(padded(member), member))
        .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getValue)
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** The name with plain indices, and with no spaces if it is in brackets. */
  static String tidyName(String token) {
    String name = plain(token).strip();
    name = withoutSubscripts(name.indexOf('_') < 0 ? name : INDEX.matcher(name).replaceAll("$1$2"));
    if (name.isEmpty() || "{[(".indexOf(name.charAt(0)) < 0) {
      return name;
    }
    return SPACES
        .matcher(name)
        .replaceAll(name.contains(",") ? "" : " ")
        .replace("{ ", "{")
        .replace(" }", "}")
        .replace(' ', ',');
  }

  /** Lower case without accents, for comparing keywords. */
  static String keyword(String word) {
    StringBuilder bare = new StringBuilder();
    for (char c : Normalizer.normalize(lower(word), Normalizer.Form.NFD).toCharArray()) {
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        bare.append(c == '_' || c == ' ' ? '-' : c);
      }
    }
    return bare.toString();
  }

  /** One plain character for each typeset one, so that columns stay true. Subscripts remain. */
  static String plain(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT && c != 0xFE0F && c != 0xFE0E)
        .forEach(c -> plain.appendCodePoint(plain(c)));
    return plain.toString();
  }

  static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= 0x7F || (c < ' ' && c != '\t')) {
        return false;
      }
    }
    return true;
  }

  private static int plain(int typeset) {
    boolean styled =
        (typeset >= 0x1D400 && typeset <= 0x1D7FF)
            || (typeset >= 0xFF01 && typeset <= 0xFF5E)
            || typeset == 'ℎ';
    int c = styled ? compatible(typeset) : typeset;
    if (Character.isSpaceChar(c) || c == '\f' || c == 0x0B) {
      return ' ';
    }
    return switch (c) {
      case '⟶',
          '➔',
          '➜',
          '➝',
          '➞',
          '⇒',
          '⟹',
          '↦',
          '⇾',
          '⭢',
          '➡',
          0x1F852,
          0x1F86A,
          0xF0E0,
          0xF0AE ->
          '→';
      case '“', '”', '„', '«', '»' -> '"';
      case '‘', '’', '′', '´', 'ʹ' -> '\'';
      case '–', '—', '−', '‐', '‑' -> '-';
      case '∗', '⋆', '﹡', '✱', '★' -> '*';
      case '∣', '│', '¦', '┃', '║' -> '|';
      case 'ϵ', 'ɛ', 'ℇ', 'Ɛ', 'є', 0xF065 -> 'ε';
      case 0xF06C -> 'λ';
      case 0xF064 -> 'δ';
      case '⌀' -> '∅';
      case '∑' -> 'Σ';
      case '∆' -> 'Δ';
      case '⟨', '〈' -> '<';
      case '⟩', '〉' -> '>';
      default -> c;
    };
  }

  static boolean isSubscript(char c) {
    return (c >= '₀' && c <= '₉') || (c >= 'ₐ' && c <= 'ₜ') || (c >= 'ᵢ' && c <= 'ᵥ');
  }

  private static String withoutSubscripts(String text) {
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if (isSubscript(chars[at])) {
        chars[at] = (char) compatible(chars[at]);
      }
    }
    return new String(chars);
  }

  private static int compatible(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0);
  }

  /** Sorts q2 before q10. */
  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(run -> "0".repeat(9 - run.group().length()) + run.group());
  }

  private static boolean isOneOf(String token, String signs) {
    return token.length() == 1 && signs.contains(token);
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
