package dev.nerode.theory.pumping;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PumpingLengthsTest {
  private static final Alphabet AB = Alphabet.of("ab");

  @Test
  void agreesWithTryingEveryWordSplitAndI() {
    for (long seed = 0; seed < 150; seed++) {
      Dfa dfa =
          Minimization.minimize(
              RandomMachines.dfa(AB, 2 + (int) (seed % 3), new SeededRandom(seed)),
              Budget.standard());
      PumpingLengths lengths = new PumpingLengths(dfa, Budget.standard());
      int least = lengths.least();
      for (String word : Words.upTo(8, AB)) {
        if (word.length() >= least && dfa.accepts(word)) {
          assertTrue(pumps(dfa, word, least), "seed " + seed + ", " + word);
        }
      }
      if (least > 1) {
        String stuck = lengths.unpumpable(least - 1, Budget.standard()).orElseThrow();
        assertTrue(
            dfa.accepts(stuck) && stuck.length() >= least - 1 && !pumps(dfa, stuck, least - 1),
            "seed " + seed);
      }
      lengths
          .awkward(9, Budget.standard())
          .ifPresent(word -> assertTrue(dfa.accepts(word) && word.length() >= 9));
    }
  }

  private static boolean pumps(Dfa dfa, String word, int n) {
    return Split.all(word, n).stream()
        .anyMatch(split -> IntStream.range(0, 12).mapToObj(split::pumped).allMatch(dfa::accepts));
  }
}
