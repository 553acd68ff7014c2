package dev.nerode.exercise.internal;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What the making of one variant has at hand.
 *
 * @param settings the exercise's {@code generate:} block
 */
public record Draw(Fields settings, Level level, SeededRandom random, Budget budget) {
  private static final int MOST_SYMBOLS = 6;

  /** Draws until a draw is worth solving, or the budget ends. */
  public static <T> T until(Budget budget, Supplier<T> draw, Predicate<T> good) {
    while (true) {
      budget.spend(500);
      T candidate = draw.get();
      if (good.test(candidate)) {
        return candidate;
      }
    }
  }

  public <T> T until(Supplier<T> draw, Predicate<T> good) {
    return until(budget, draw, good);
  }

  /** Draws until a draw comes to something. */
  public <T> T until(Supplier<Optional<T>> draw) {
    return until(draw, Optional::isPresent).orElseThrow();
  }

  /** Refuses every setting but these. */
  public void allowOnly(String... keys) {
    settings.allowOnly(Set.of(keys));
  }

  /** Without the settings that a kind reads itself, which no family knows. */
  public Draw without(String... keys) {
    return new Draw(settings.without(keys), level, random, budget);
  }

  /** A setting that differs by level. */
  public Fields byLevel(String key, Object easy, Object medium, Object hard) {
    return Fields.NONE.with(key, level.choose(easy, medium, hard));
  }

  /** The range that the settings give, or else the level's, such as {@code 4} or {@code "3..5"}. */
  public Fields.Range range(
      String key, int least, int most, Object easy, Object medium, Object hard) {
    return (settings.has(key) ? settings : byLevel(key, easy, medium, hard))
        .range(key, new Fields.Range(least, most), least, most);
  }

  /** A number from that {@link #range}. */
  public int count(String key, int least, int most, Object easy, Object medium, Object hard) {
    return range(key, least, most, easy, medium, hard).pick(random);
  }

  /** A setting that is {@code yes}, {@code no} or {@code maybe}, which tosses a coin. */
  public boolean wish(String key, String usual) {
    Fields given = settings.has(key) ? settings : Fields.NONE.with(key, usual);
    return given.text(key).strip().equalsIgnoreCase("maybe")
        ? random.percent(50)
        : given.flag(key, false);
  }

  /** The setting {@code alphabet}; without it, letters or digits by chance. */
  public Alphabet alphabet() {
    return symbols("alphabet", random.pick(List.of("ab", "01")));
  }

  /** The setting {@code outputs}; without it, symbols that cannot be taken for inputs. */
  public Alphabet outputs(Alphabet inputs) {
    return symbols("outputs", inputs.contains('0') ? "xy" : "01");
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
