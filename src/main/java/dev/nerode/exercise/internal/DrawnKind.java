package dev.nerode.exercise.internal;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.WorkLimitExceeded;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A kind made of its name, its settings, a way to make a variant and a way to read one. */
public record DrawnKind(
    String name,
    Set<String> settings,
    BiFunction<Fields, Draw, Fields> maker,
    Function<Fields, Task> reader,
    Optional<List<String>> deciding)
    implements Kind {
  public DrawnKind(
      String name,
      Set<String> settings,
      BiFunction<Fields, Draw, Fields> maker,
      Function<Fields, Task> reader) {
    this(name, settings, maker, reader, Optional.empty());
  }

  /** The same kind, with its own {@link #decidedBy()}. */
  public DrawnKind withAnswerIn(String... fields) {
    return new DrawnKind(name, settings, maker, reader, Optional.of(List.of(fields)));
  }

  @Override
  public List<String> decidedBy() {
    return deciding.orElseGet(Kind.super::decidedBy);
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    return maker.apply(exercise, new Draw(exercise.section("generate"), level, random, budget));
  }

  @Override
  public Task task(Fields exercise) {
    try {
      return reader.apply(exercise);
    } catch (WorkLimitExceeded e) {
      throw exercise.fault("given", Text.of("finite.too-much-work"));
    }
  }
}
