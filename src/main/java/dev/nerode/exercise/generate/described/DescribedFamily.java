package dev.nerode.exercise.generate.described;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generator;
import dev.nerode.notation.described.DescriptionProse;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.described.PropertyLanguage;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Descriptions with random parameters, from the author's template or from stock ones. */
enum DescribedFamily implements Generator {
  PROPERTIES,
  PATTERN;

  private static final int MOST_DRAWS = 400;
  private static final int MOST_STATES = 1_000;
  private static final long ONE_DRAW = 2_000_000;

  @Override
  public String family() {
    return Keywords.of(this);
  }

  @Override
  public Set<String> settings() {
    return Set.of("template", "parameters", "alphabet", "states");
  }

  @Override
  public Fields generate(Fields settings, Level level, SeededRandom random, Budget budget) {
    Fields own = Template.atLevel(settings, level, "template", "alphabet", "states");
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      budget.spend(20_000);
      Fields chosen =
          own.has("template")
              ? own
              : (this == PROPERTIES
                      ? StockTemplates.properties(level, random)
                      : StockTemplates.pattern(level, random))
                  .withAll(own);
      DescribedLanguage language = new Template(chosen, level, random).read(family());
      if (budget
          .attempt(ONE_DRAW, part -> isWorthSolving(language, chosen, part))
          .orElse(!chosen.has("states"))) {
        return Fields.NONE
            .with("machine", language)
            .with("description", DescriptionProse.of(language));
      }
    }
    throw settings.fault(
        settings.has("states") ? "states" : "template", Text.of("template.no-draw", MOST_DRAWS));
  }

  /** A regular language must have the asked size, be neither empty nor full, and need each part. */
  private static boolean isWorthSolving(
      DescribedLanguage language, Fields settings, Budget budget) {
    Fields.Range states =
        settings.range("states", new Fields.Range(1, MOST_STATES), 1, MOST_STATES);
    Optional<Dfa> found = language.asDfa(budget);
    if (found.isEmpty()) {
      return !settings.has("states");
    }
    Dfa dfa = found.get();
    boolean trivial = dfa.accepting().isEmpty() || (dfa.size() == 1 && dfa.isComplete());
    return !trivial && states.contains(dfa.size()) && !hasIdlePart(language, dfa, budget);
  }

  private static boolean hasIdlePart(DescribedLanguage language, Dfa whole, Budget budget) {
    if (!(language instanceof PropertyLanguage properties)
        || properties.condition().children().size() < 2) {
      return false;
    }
    List<Condition> parts = properties.condition().children();
    for (int index = 0; index < parts.size(); index++) {
      List<Condition> others = new ArrayList<>(parts);
      others.remove(index);
      Condition fewer =
          properties.condition() instanceof Condition.All
              ? new Condition.All(others)
              : new Condition.Any(others);
      if (new PropertyLanguage(language.alphabet(), fewer)
          .asDfa(budget)
          .filter(dfa -> Equivalence.holds(dfa, whole, budget))
          .isPresent()) {
        return true;
      }
    }
    return false;
  }
}
