package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Determinism;
import java.util.List;
import java.util.Set;

/** A family of described context-free languages, each with a grammar and a PDA. */
record LanguageFamily(String family, Source source) implements Generator {
  /** Draws one language over the first two, three or four of those symbols. */
  @FunctionalInterface
  interface Source {
    Specimen draw(String symbols, Level level, SeededRandom random);
  }

  /** What the worked solution starts from. */
  private enum Solution {
    GRAMMAR,
    PDA
  }

  private static final List<String> ALPHABETS = List.of("abcd", "0123", "xyzw", "abcd", "0123");
  private static final int SYMBOLS = 4;

  @Override
  public Set<String> settings() {
    return Set.of("symbols", "deterministic", "solution");
  }

  @Override
  public Fields generate(Fields settings, Level level, SeededRandom random, Budget budget) {
    Specimen specimen = specimen(new Draw(settings, level, random, budget));
    Fields made =
        Fields.NONE.with("machine", specimen.grammar()).with("description", specimen.description());
    Solution usual = settings.flag("deterministic", false) ? Solution.PDA : Solution.GRAMMAR;
    return settings.choice("solution", usual) == Solution.PDA
        ? made.with("solution", specimen.pda())
        : made;
  }

  Specimen specimen(Draw draw) {
    boolean deterministic = draw.settings().flag("deterministic", false);
    return draw.until(
        () -> source.draw(symbols(draw.settings(), draw.random()), draw.level(), draw.random()),
        specimen ->
            !deterministic || Determinism.firstClash(specimen.pda(), draw.budget()).isEmpty());
  }

  private static String symbols(Fields settings, SeededRandom random) {
    if (!settings.has("symbols")) {
      String alphabet = random.pick(ALPHABETS);
      return String.join("", random.shuffled(List.of(alphabet.substring(0, 3).split(""))))
          + alphabet.charAt(3);
    }
    String symbols = symbolsIn(settings, "symbols");
    return (symbols + "cdef".replaceAll("[" + symbols + "]", "")).substring(0, SYMBOLS);
  }

  /** The symbols that a field lists, in its order. */
  static String symbolsIn(Fields settings, String key) {
    String symbols = String.join("", settings.texts(key)).replaceAll("[\\s,]", "");
    if (!symbols.matches("[a-z0-9]{2,4}") || Alphabet.of(symbols).size() < symbols.length()) {
      throw settings.fault(key, Text.of("cffamily.bad-symbols"));
    }
    return symbols;
  }
}
