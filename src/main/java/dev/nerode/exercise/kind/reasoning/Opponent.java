package dev.nerode.exercise.kind.reasoning;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.pumping.PumpingLengths;
import dev.nerode.theory.pumping.Split;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The server's side of the pumping game.
 *
 * @param n the pumping length that it claims; a true one if the language has any
 * @param lengths present exactly if the language is regular
 * @param witness if it is not regular, a word in n that cannot be pumped
 */
record Opponent(Machine language, int n, Optional<PumpingLengths> lengths, String witness) {
  /** The greatest pumping length that a student may claim. */
  static final int LONGEST_CLAIM = 20;

  boolean contains(String word, Budget budget) {
    budget.spend(10 + word.length());
    Outcome outcome = language.run(word, budget);
    if (outcome == Outcome.CUT_OFF) {
      throw new WorkLimitExceeded();
    }
    return outcome == Outcome.ACCEPT;
  }

  /** An i that leaves the language. The search is complete only if the language is regular. */
  OptionalInt escape(Split split, Budget budget) {
    return lengths
        .map(regular -> regular.escape(split, budget))
        .orElseGet(
            () -> split.escape(word -> contains(word, budget), 12 + split.pumped(1).length()));
  }

  /** A split with no escape if there is one, and otherwise the one whose escape is found last. */
  Split hardestSplit(String word, Budget budget) {
    Split hardest = Split.all(word, n).get(0);
    int greatest = -1;
    for (Split split : Split.all(word, n)) {
      OptionalInt escape = escape(split, budget);
      if (escape.isEmpty()) {
        return split;
      }
      int lateness = escape.getAsInt() == 2 ? 0 : Math.max(1, escape.getAsInt());
      // Among equals, one with x and y both long looks least like a special case.
      int hardness = lateness * n * n + split.x().length() * split.y().length();
      if (hardness > greatest) {
        greatest = hardness;
        hardest = split;
      }
    }
    return hardest;
  }

  /** The word that tests a claimed pumping length; empty if the language has none that long. */
  Optional<String> hardestWord(int claimed, Budget budget) {
    if (lengths.isEmpty()) {
      return Optional.of(PowerWord.read(witness, language.alphabet(), claimed));
    }
    return isPumpingLength(claimed)
        ? lengths.get().awkward(claimed, budget)
        : lengths.get().unpumpable(claimed, budget);
  }

  boolean isPumpingLength(int claimed) {
    return lengths.filter(regular -> claimed >= regular.least()).isPresent();
  }

  /** Whether the word is a long enough member, every split of which has an escape. */
  boolean refutes(String word, int claimed, Budget budget) {
    return word.length() >= claimed
        && contains(word, budget)
        && Split.all(word, claimed).stream().allMatch(split -> escape(split, budget).isPresent());
  }
}
