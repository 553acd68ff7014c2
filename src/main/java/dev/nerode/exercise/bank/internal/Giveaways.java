package dev.nerode.exercise.bank.internal;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.exercise.kind.Kinds;
import dev.nerode.notation.TextWriter;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names what an exercise asks for and what it shows. One gives another away if it shows a name that
 * the other asks for, whatever their ids, wording and notation.
 *
 * <p>Each method takes a variant's fields or an exercise's. A random exercise has only the names
 * that come from its file, and not from a draw.
 */
public final class Giveaways {
  /** Ample for a language of a course. A larger one is known by its text alone. */
  private static final long FOR_A_LANGUAGE = 500_000;

  private static final Set<String> MACHINES = Set.of("reference", "given", "second");

  private Giveaways() {}

  public static Set<String> asked(Fields exercise) {
    Kind kind = kindOf(exercise);
    List<String> deciding = kind.decidedBy();
    if (deciding.isEmpty()) {
      return Set.of(kind.name());
    }
    List<String> written = deciding.stream().filter(exercise::has).toList();
    if (written.isEmpty() || (exercise.has("generate") && !written.equals(deciding))) {
      return Set.of();
    }
    // Any machine for the language helps to build one. A sheet is about the very machine.
    BiFunction<Fields, String, String> naming =
        hidesALanguage(exercise) || kind.settings().contains("answer")
            ? Giveaways::language
            : Giveaways::asWritten;
    if (written.size() == 1) {
      return names(exercise, written.get(0), naming).collect(Collectors.toUnmodifiableSet());
    }
    return Set.of(
        written.stream().map(key -> names(exercise, key, naming).toList()).toList().toString());
  }

  /** By its solution, its feedback and the machines that it gives. */
  public static Set<String> shown(Fields exercise) {
    Set<String> shown = new HashSet<>(asked(exercise));
    MACHINES.stream()
        .filter(exercise::has)
        .flatMap(key -> names(exercise, key, Giveaways::language))
        .forEach(shown::add);
    return shown;
  }

  /** Whether its answer is decided by a reference, which the student is told of in words. */
  public static boolean hidesALanguage(Fields exercise) {
    return kindOf(exercise).decidedBy().contains("reference");
  }

  private static Kind kindOf(Fields exercise) {
    return Kinds.named(exercise.text("kind")).orElseThrow();
  }

  /** Each entry of a list stands by itself, and a question is known by what it asks. */
  private static Stream<String> names(
      Fields exercise, String key, BiFunction<Fields, String, String> naming) {
    Object value = Objects.requireNonNull(exercise.values().get(key));
    if (value instanceof List<?> list) {
      return list.stream().flatMap(entry -> names(exercise.with(key, entry), key, naming));
    }
    if (value instanceof Fields block) {
      return block.values().keySet().stream()
          .filter(inner -> !block.has("ask") || inner.equals("ask"))
          .flatMap(inner -> names(block, inner, naming));
    }
    return Stream.of(naming.apply(exercise, key).replaceAll("\\s+", " ").strip());
  }

  private static String asWritten(Fields exercise, String key) {
    return "text "
        + machine(exercise, key)
            .filter(machine -> !(machine instanceof DescribedLanguage))
            .map(TextWriter::write)
            .orElse(exercise.text(key));
  }

  /** A regular language is named by its minimal DFA, and any other by its machine. */
  private static String language(Fields exercise, String key) {
    return "language "
        + machine(exercise, key)
            .flatMap(Giveaways::plainest)
            .map(TextWriter::write)
            .orElse(exercise.text(key));
  }

  private static Optional<Machine> machine(Fields exercise, String key) {
    try {
      return MACHINES.contains(key) ? Optional.of(exercise.machine(key)) : Optional.empty();
    } catch (BadExercise notAMachine) {
      return Optional.empty();
    }
  }

  private static Optional<Machine> plainest(Machine written) {
    Budget budget = Budget.of(FOR_A_LANGUAGE);
    try {
      return (written instanceof DescribedLanguage described
              ? Judges.asMachine(described, budget)
              : Optional.of(written))
          .map(
              machine ->
                  machine instanceof RegularLanguage regular
                      ? Minimization.of(regular, budget)
                      : machine);
    } catch (WorkLimitExceeded tooLarge) {
      return Optional.empty();
    }
  }
}
