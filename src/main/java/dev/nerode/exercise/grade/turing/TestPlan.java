package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.notation.Spelling;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which words are tried, in which order, and how much of the work each sort gets: the
 * instructor's, all short words, long words, and the near misses of those.
 */
final class TestPlan {
  /** Every word is tried up to the length at which there would be more than this many. */
  private static final int USUAL_WORDS = 10_000;

  private static final int LEAST_WORDS = 130;
  private static final int LEAST_LENGTH = 8;

  /** Once an answer is known to be wrong, this many short words are enough to weigh its credit. */
  private static final int WORDS_FOR_CREDIT = 500;

  private static final int USUAL_LONGEST = 64;
  private static final int LONGEST = 256;
  private static final int MOST_MISSED = 1_000;
  private static final long SHORT_WORK = 14_000_000;
  private static final long LONG_WORK = 8_000_000;
  private static final long NEAR_MISS_WORK = 7_000_000;

  private final Trial trial;
  private final Alphabet alphabet;
  private final List<String> instructors;
  private final int limit;
  private final int least;
  private final int longest;
  private final Budget budget;
  private final SeededRandom random = new SeededRandom(0);
  private int testedUpTo = -1;
  private int longestTried;

  TestPlan(Trial trial, Demands demands, Budget budget) {
    Fields settings = demands.settings();
    this.trial = trial;
    this.alphabet = demands.alphabet();
    this.budget = budget;
    // A machine that counts in its states goes wrong only on words about as long as it is large.
    int states =
        trial.answer.machine() instanceof StateMachine machine ? machine.states().size() : 0;
    longest = Math.min(LONGEST, Math.max(USUAL_LONGEST, 2 * states + 8));
    int asked = settings.integer("testAtLeast", 0, 0, LONGEST);
    limit = settings.integer("testUpTo", Math.max(asked, lengthWithin(USUAL_WORDS)), 0, LONGEST);
    least =
        settings.integer(
            "testAtLeast",
            Math.min(limit, Math.min(LEAST_LENGTH, lengthWithin(LEAST_WORDS))),
            0,
            limit);
    instructors =
        settings.texts("tests").stream().map(word -> Spelling.word(word, alphabet)).toList();
    for (String word : instructors) {
      if (!alphabet.spells(word)) {
        throw settings.fault("tests", Text.of("turing.foreign-test", word));
      }
    }
  }

  void run() {
    instructors.forEach(trial::require);
    shortWords();
    if (testedUpTo >= least && alphabet.size() > 0) {
      longWords();
    }
  }

  /** The length up to which every word was compared. */
  int testedUpTo() {
    return testedUpTo;
  }

  int least() {
    return least;
  }

  /** The length of the longest word that was compared. */
  int longestTried() {
    return longestTried;
  }

  private void shortWords() {
    long start = budget.left();
    int count = 0;
    for (int length = 0; length <= limit; length++) {
      // The least evidence may take all the work there is; a wrong answer needs none.
      boolean optional = length > least || trial.hasWrong();
      int[] digits = new int[length];
      do {
        if (optional && start - budget.left() > SHORT_WORK) {
          return;
        }
        trial.offer(spelled(digits));
        count++;
      } while (length < trial.ceiling() && advance(digits));
      if (length >= trial.ceiling()) {
        return;
      }
      testedUpTo = length;
      if (alphabet.size() == 0
          || (length >= Math.max(least, trial.shortestWrong()) && count >= WORDS_FOR_CREDIT)) {
        testedUpTo = alphabet.size() == 0 ? limit : length;
        return;
      }
    }
  }

  private void longWords() {
    boolean known = trial.shortestWrong() <= testedUpTo;
    int share = known ? 8 : 1;
    List<String> words =
        new LongWords(trial, alphabet, known ? longest / 2 : longest, random)
            .find(budget.portion(LONG_WORK / share));
    offerWithin(LONG_WORK / share, words, false);
    int stride = 1 + words.size() / MOST_MISSED;
    List<List<String>> misses =
        IntStream.range(0, words.size())
            .filter(index -> index % stride == 0)
            .mapToObj(words::get)
            .filter(word -> word.length() >= testedUpTo)
            .map(word -> NearMisses.of(word, alphabet, random))
            .toList();
    // One miss of each word and then the next of each, so that any amount of work is spread evenly.
    List<String> inTurn = new ArrayList<>();
    int rounds = misses.stream().mapToInt(List::size).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      for (List<String> own : misses) {
        if (round < own.size()) {
          inTurn.add(own.get(round));
        }
      }
    }
    offerWithin(NEAR_MISS_WORK / share, inTurn, !known);
    longestTried = trial.probes().stream().mapToInt(probe -> probe.word().length()).max().orElse(0);
  }

  private void offerWithin(long work, List<String> words, boolean seekShorter) {
    // The rest is kept for one patient run on each side, and for the credit.
    long floor = Math.max(budget.left() - work, Math.min(budget.left() / 2, LONG_WORK));
    for (String word : words) {
      if (budget.left() > floor && !(seekShorter && word.length() > trial.shortestWrong())) {
        trial.offer(word);
      }
    }
  }

  private int lengthWithin(int words) {
    int length = 0;
    long ofLength = 1;
    for (long all = 1; length < longest && all + ofLength * alphabet.size() <= words; length++) {
      ofLength *= alphabet.size();
      all += ofLength;
    }
    return Math.max(1, length);
  }

  private String spelled(int[] digits) {
    char[] word = new char[digits.length];
    for (int at = 0; at < word.length; at++) {
      word[at] = alphabet.symbol(digits[at]);
    }
    return new String(word);
  }

  /** Counts on to the next word of the same length; false if there is none. */
  private boolean advance(int[] digits) {
    for (int at = digits.length - 1; at >= 0; at--) {
      digits[at] = (digits[at] + 1) % alphabet.size();
      if (digits[at] != 0) {
        return true;
      }
    }
    return false;
  }
}
