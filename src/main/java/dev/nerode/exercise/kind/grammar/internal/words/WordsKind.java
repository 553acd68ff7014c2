package dev.nerode.exercise.kind.grammar.internal.words;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.words.internal.WordFinder;
import java.util.Optional;

/** Give words inside and outside a language. */
public final class WordsKind {
  private static final int MOST_WORDS = 10;
  private static final long PER_TRY = 5_000_000;

  private WordsKind() {}

  public static Fields generate(Fields exercise, Draw draw) {
    Fields block = draw.settings();
    Fields family = block.has("family") ? block : block.with("family", "dfa");
    Fields lengths =
        exercise.has("length") || exercise.flag("shortest", false)
            ? Fields.NONE
            : draw.byLevel("length", "2..8", "4..10", "6..12");
    return draw.until(
        () -> {
          draw.budget().spend(100_000);
          Fields made =
              Generators.generate(family, "given", draw.level(), draw.random(), draw.budget());
          Fields given = lengths.with("given", made.text("given"));
          boolean described =
              given.machine("given") instanceof DescribedLanguage && made.has("description");
          return described ? given.with("description", made.translated("description")) : given;
        },
        made ->
            draw.budget()
                .attempt(PER_TRY, part -> task(exercise.withAll(made)).hasWordsToSpare(part))
                .orElse(false));
  }

  public static Task read(Fields exercise) {
    return task(exercise);
  }

  private static WordsTask task(Fields exercise) {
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
