package dev.nerode.exercise.grade.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A few of the words one slip away from a long word, chosen where machines go wrong. */
final class NearMisses {
  private static final int PLACES = 3;
  private static final int MOST = 24;

  private NearMisses() {}

  /** First a symbol too few or too many in some blocks, then other slips at ends and borders. */
  static List<String> of(String word, Alphabet alphabet, SeededRandom random) {
    if (word.isEmpty()) {
      return List.of();
    }
    List<Integer> borders =
        IntStream.range(1, word.length())
            .filter(at -> word.charAt(at) != word.charAt(at - 1))
            .boxed()
            .toList();
    List<Integer> places = new ArrayList<>(List.of(0, word.length() - 1));
    random.shuffled(borders).stream().limit(PLACES).forEach(places::add);
    places.add(random.below(word.length()));
    Set<String> counts = new LinkedHashSet<>();
    Set<String> others = new LinkedHashSet<>(List.of(word + random.pick(alphabet.asList())));
    for (int at : places) {
      String before = word.substring(0, at);
      String after = word.substring(at + 1);
      char symbol = word.charAt(at);
      char other =
          alphabet.symbol(
              (alphabet.indexOf(symbol) + 1 + random.below(Math.max(1, alphabet.size() - 1)))
                  % alphabet.size());
      counts.add(before + after);
      counts.add(before + symbol + symbol + after);
      others.add(before + other + after);
      others.add(before + other + symbol + after);
      if (at > 0) {
        others.add(word.substring(0, at - 1) + symbol + word.charAt(at - 1) + after);
      }
    }
    return Stream.concat(random.shuffled(counts).stream(), random.shuffled(others).stream())
        .limit(MOST)
        .toList();
  }
}
