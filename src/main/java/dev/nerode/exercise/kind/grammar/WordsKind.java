package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.transducer.Transducer;
import java.util.Optional;
import java.util.Set;

/** Give words inside and outside a language. */
final class WordsKind implements Kind {
  private static final int MOST_WORDS = 10;
  private static final long PER_TRY = 5_000_000;

  @Override
  public String name() {
    return "words";
  }

  @Override
  public Set<String> settings() {
    return Set.of("given", "description", "inside", "outside", "length", "shortest", "plus", "by");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    Fields block = exercise.section("generate");
    Fields family = block.has("family") ? block : block.with("family", "dfa");
    Fields lengths =
        exercise.has("length") || exercise.flag("shortest", false)
            ? Fields.NONE
            : Fields.NONE.with("length", level.choose("2..8", "4..10", "6..12"));
    return Generators.firstGood(
        budget,
        () -> {
          budget.spend(100_000);
          Fields made = Generators.generate(family, "given", level, random, budget);
          Fields given = lengths.with("given", made.text("given"));
          boolean described =
              given.machine("given") instanceof DescribedLanguage && made.has("description");
          return described ? given.with("description", made.translated("description")) : given;
        },
        made ->
            budget
                .attempt(PER_TRY, part -> task(exercise.withAll(made)).hasWordsToSpare(part))
                .orElse(false));
  }

  @Override
  public WordsTask task(Fields exercise) {
    Machine machine = exercise.machine("given");
    if (machine instanceof Transducer || machine.alphabet().contains(' ')) {
      throw exercise.fault("given", Text.of("words.needs-language"));
    }
    int inside = exercise.integer("inside", 3, 0, MOST_WORDS);
    int outside = exercise.integer("outside", 3, 0, MOST_WORDS);
    if (inside + outside == 0) {
      throw exercise.fault("inside", Text.of("words.nothing-asked"));
    }
    Fields.Range lengths = exercise.range("length", WordsTask.ANY_LENGTH, 0, WordFinder.LONGEST);
    Optional<Text> description =
        exercise.has("description")
            ? Optional.of(exercise.translated("description"))
            : Optional.empty();
    return new WordsTask(
        machine,
        description,
        inside,
        outside,
        lengths,
        exercise.flag("shortest", false),
        reason -> exercise.fault("given", reason));
  }
}
