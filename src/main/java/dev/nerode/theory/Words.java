package dev.nerode.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Words in the order that counterexamples follow: shorter first, then by code point. */
public final class Words {
  public static final Comparator<String> SHORTLEX =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private Words() {}

  /** Every word of at most that length. There are exponentially many, so keep it small. */
  public static List<String> upTo(int length, Alphabet alphabet) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int next = 0; next < words.size() && words.get(next).length() < length; next++) {
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        words.add(words.get(next) + alphabet.symbol(symbol));
      }
    }
    return words;
  }

  /** The first so many words in shortlex order; fewer only if the alphabet is empty. */
  public static List<String> first(int count, Alphabet alphabet) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int next = 0; next < words.size() && words.size() < count; next++) {
      for (int symbol = 0; symbol < alphabet.size() && words.size() < count; symbol++) {
        words.add(words.get(next) + alphabet.symbol(symbol));
      }
    }
    return words;
  }

  public static String reversed(String word) {
    return new StringBuilder(word).reverse().toString();
  }

  /** The words one slip away: a symbol added, dropped, changed, or swapped with the next. */
  public static List<String> nearMisses(String word, Alphabet alphabet) {
    Set<String> misses = new TreeSet<>(SHORTLEX);
    for (int at = 0; at <= word.length(); at++) {
      String before = word.substring(0, at);
      for (char symbol : alphabet.asList()) {
        misses.add(before + symbol + word.substring(at));
        if (at < word.length()) {
          misses.add(before + symbol + word.substring(at + 1));
        }
      }
      if (at < word.length()) {
        misses.add(before + word.substring(at + 1));
      }
      if (at + 1 < word.length()) {
        misses.add(before + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2));
      }
    }
    misses.remove(word);
    return List.copyOf(misses);
  }
}
