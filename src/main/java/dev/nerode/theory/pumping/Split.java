package dev.nerode.theory.pumping;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A word cut in three, whose middle is to be pumped. */
public record Split(String x, String y, String z) {
  /** Every split with |xy| ≤ n and |y| ≥ 1, by the length of xy and then of x. */
  public static List<Split> all(String word, int n) {
    List<Split> splits = new ArrayList<>();
    for (int end = 1; end <= Math.min(n, word.length()); end++) {
      for (int start = 0; start < end; start++) {
        splits.add(
            new Split(word.substring(0, start), word.substring(start, end), word.substring(end)));
      }
    }
    return splits;
  }

  public String pumped(int times) {
    return x + y.repeat(times) + z;
  }

  /** An i that leaves the language, trying 2, 0, 3, 4, … up to {@code most}. */
  public OptionalInt escape(Predicate<String> language, int most) {
    return IntStream.concat(IntStream.of(2, 0), IntStream.rangeClosed(3, most))
        .filter(times -> !language.test(pumped(times)))
        .findFirst();
  }
}
