package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.GreibachForm;
import java.util.List;
import java.util.function.Supplier;

/** Random grammars of a chosen shape. */
final class GrammarFamily {
  private enum Shape {
    /** Clean already. */
    PLAIN,
    /** With λ-rules, unit rules and useless symbols. */
    MESSY,
    /** Clean, left-recursive, and with a Greibach normal form of moderate size. */
    LEFT_RECURSIVE,
    RIGHT_LINEAR,
    LEFT_LINEAR
  }

  private static final long PER_TRY = 500_000;

  private GrammarFamily() {}

  static Fields generate(Draw draw) {
    SeededRandom random = draw.random();
    Budget budget = draw.budget();
    Shape shape = draw.settings().choice("shape", Shape.PLAIN);
    Alphabet alphabet = alphabet(draw.settings(), random);
    int usual = draw.level().choose(2, 3, 4) - (shape == Shape.LEFT_RECURSIVE ? 1 : 0);
    int size = draw.count("nonterminals", 1, 6, usual, usual, usual);
    Supplier<Grammar> clean = () -> RandomGrammars.clean(alphabet, size, random, budget);
    Grammar grammar =
        switch (shape) {
          case PLAIN -> clean.get();
          case MESSY ->
              draw.until(
                  () -> RandomGrammars.spoiled(clean.get(), random),
                  drawn ->
                      hasRules(Cleaning.clean(drawn, budget), 3 * size, 5 * size + 2)
                          && RandomGrammars.isLively(drawn, budget));
          case LEFT_RECURSIVE ->
              draw.until(
                  clean,
                  drawn ->
                      drawn.rules().stream()
                              .anyMatch(rule -> rule.right().get(0).equals(rule.left()))
                          && budget
                              .attempt(
                                  PER_TRY,
                                  part ->
                                      hasRules(
                                          GreibachForm.convert(drawn, part),
                                          5 * size,
                                          5 * size + 6))
                              .orElse(false));
          case RIGHT_LINEAR -> RandomGrammars.rightLinear(alphabet, size, random, budget);
          case LEFT_LINEAR ->
              Grammars.reversed(RandomGrammars.rightLinear(alphabet, size, random, budget));
        };
    return Fields.NONE.with("machine", grammar);
  }

  private static boolean hasRules(Grammar grammar, int least, int most) {
    return new Fields.Range(least, most).contains(grammar.rules().size());
  }

  private static Alphabet alphabet(Fields settings, SeededRandom random) {
    if (!settings.has("alphabet")) {
      return Alphabet.of(random.pick(List.of("ab", "ab", "01", "xy")));
    }
    return Alphabet.of(LanguageFamily.symbolsIn(settings, "alphabet"));
  }
}
