package dev.nerode.text.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The one rule by which names and titles sort and match. It is never left to PostgreSQL, whose
 * order depends on how it was set up. The pages' filters follow it in {@code names.js}.
 *
 * <p>Case, accents and apostrophes do not count, except that ñ sorts after n, as a letter of its
 * own. Names compare word by word, and digits as numbers.
 */
public final class Names {
  /** Letters that Unicode does not take apart into a plain one and an accent. */
  private static final Map<String, String> PLAIN_LETTERS =
      Map.of(
          "ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı",
          "i", "ς", "σ");

  private static final Pattern UNCOUNTED = Pattern.compile("[\\p{M}\\p{Cf}'’ʼ]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}\\uffff]+");
  private static final Pattern NUMBER = Pattern.compile("0*([0-9]+)");

  private record Keyed<T>(String key, String accented, T thing) {}

  private Names() {}

  /** In the order of their names. Those with the same name keep the order that they had. */
  public static <T> List<T> sorted(Collection<T> things, Function<T, String> name) {
    return things.stream()
        .map(thing -> keyed(decomposed(name.apply(thing)), thing))
        .sorted(Comparator.<Keyed<T>, String>comparing(Keyed::key).thenComparing(Keyed::accented))
        .map(Keyed::thing)
        .toList();
  }

  /** Finds the texts that hold every word of a query, in any order. */
  public static Predicate<String> matching(String query) {
    List<String> words =
        SPACES.splitAsStream(plain(decomposed(query))).filter(word -> !word.isEmpty()).toList();
    return text -> words.isEmpty() || words.stream().allMatch(plain(decomposed(text))::contains);
  }

  private static <T> Keyed<T> keyed(String name, T thing) {
    String words =
        PUNCTUATION.matcher(plain(name.replace("n\u0303", "n\uffff"))).replaceAll(" ").strip();
    // With its length in front, a shorter number comes first.
    String key =
        NUMBER
            .matcher(words)
            .replaceAll(number -> String.format(Locale.ROOT, "%03d$1", number.group(1).length()));
    return new Keyed<>(key, name, thing);
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
  }

  private static String plain(String decomposed) {
    String plain = UNCOUNTED.matcher(decomposed).replaceAll("");
    for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
      plain = plain.replace(letter.getKey(), letter.getValue());
    }
    return plain;
  }
}
