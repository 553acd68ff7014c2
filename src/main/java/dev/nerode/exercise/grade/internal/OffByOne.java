package dev.nerode.exercise.grade.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recognizes a count that is off by one, from the short words of two languages. */
public final class OffByOne {
  private static final int LEAST_WORDS = 3;

  private OffByOne() {}

  /**
   * Whether each word of one set is a word of the other with that symbol once more, and the other
   * way round. Any stricter condition, such as "and" for "or", can be met by adding a symbol
   * somewhere. So a language that lies inside the other must be reached by making a block longer.
   *
   * @param longest both sets hold all their words of up to this length
   */
  public static boolean holds(Set<String> fewer, Set<String> more, char symbol, int longest) {
    List<String> longer = more.stream().filter(word -> word.length() <= longest).toList();
    boolean stricter = fewer.containsAll(longer);
    Set<String> reached = new HashSet<>();
    for (String word : longer) {
      boolean explained = false;
      for (int at = word.indexOf(symbol); at >= 0; at = word.indexOf(symbol, at + 1)) {
        String shorter = word.substring(0, at) + word.substring(at + 1);
        if (fewer.contains(shorter)) {
          explained = true;
          if (!stricter || (at > 0 && word.charAt(at - 1) == symbol)) {
            reached.add(shorter);
          }
        }
      }
      if (!explained) {
        return false;
      }
    }
    return reached.size() >= LEAST_WORDS
        && fewer.stream().filter(word -> word.length() < longest).allMatch(reached::contains);
  }
}
