package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What the making of one variant has at hand, and the settings that the families share. */
record Draw(Fields settings, Level level, SeededRandom random, Budget budget) {
  private static final int MOST_SYMBOLS = 6;
  private static final int LARGEST = 40;

  /** The setting {@code alphabet}; without it, letters or digits by chance. */
  Alphabet alphabet() {
    return symbols("alphabet", random.pick(List.of("ab", "01")));
  }

  /** The setting {@code outputs}; without it, symbols that cannot be taken for inputs. */
  Alphabet outputs(Alphabet inputs) {
    return symbols("outputs", inputs.contains('0') ? "xy" : "01");
  }

  /** A range that the settings give, or else the level's. */
  Fields.Range range(
      String key, int least, Fields.Range easy, Fields.Range medium, Fields.Range hard) {
    return settings.range(key, level.choose(easy, medium, hard), least, LARGEST);
  }

  static Fields.Range between(int least, int most) {
    return new Fields.Range(least, most);
  }

  /** Draws until a draw is good, and blames the settings if the budget ends first. */
  <T> T until(Supplier<T> draw, Predicate<T> good) {
    return budget
        .attempt(budget.left(), unused -> Generators.firstGood(budget, draw, good))
        .orElseThrow(() -> settings.fault("family", Text.of("families.impossible")));
  }

  private Alphabet symbols(String key, String otherwise) {
    String written = settings.has(key) ? String.join("", settings.texts(key)) : otherwise;
    Alphabet symbols = Alphabet.of(written.replaceAll("[\\s,{}]", ""));
    boolean plain =
        symbols
            .symbols()
            .chars()
            .allMatch(symbol -> Character.isLetterOrDigit(symbol) && symbol < 128);
    if (symbols.size() == 0 || symbols.size() > MOST_SYMBOLS || !plain) {
      throw settings.fault(key, Text.of("families.bad-symbols", key, MOST_SYMBOLS));
    }
    return symbols;
  }
}
