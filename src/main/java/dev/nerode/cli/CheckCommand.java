package dev.nerode.cli;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import dev.nerode.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Check that an exercise, or a folder of them, is sound.",
    description =
        "For each seed: the variant generates, its solution is graded correct, damaged solutions are not, and the example words agree with the reference. Exits with 0 when all are sound.")
final class CheckCommand extends SpokenCommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A YAML file, a folder, or the id of a bundled exercise.")
  List<Path> paths;

  @Option(
      names = "--seeds",
      paramLabel = "K",
      description = "How many seeds of each random exercise (default: ${DEFAULT-VALUE}).")
  int seeds = ExerciseCheck.DEFAULT_SEEDS;

  @Option(
      names = "--every-level",
      description = "Check each random exercise at easy, medium and hard.")
  boolean everyLevel;

  private record Finding(boolean sound, String line) {}

  @Override
  public Integer call() {
    if (seeds < 1) {
      throw new BadCall(say("cli.count-too-small"));
    }
    List<Supplier<Finding>> checks =
        paths.stream().flatMap(path -> checksOf(path).stream()).toList();
    List<Finding> findings = checks.parallelStream().map(Supplier::get).toList();
    findings.forEach(finding -> out().println(finding.line()));
    long sound = findings.stream().filter(Finding::sound).count();
    out().println(say("check.summary", sound, findings.size() - sound));
    return sound == findings.size() ? 0 : 1;
  }

  private List<Supplier<Finding>> checksOf(Path path) {
    if (path.endsWith(Bank.SETS_FILE) && Files.isRegularFile(path)) {
      Optional<BadExercise> fault = faultInSets(Bank.in(path.toAbsolutePath().resolveSibling("")));
      String line =
          fault
              .map(found -> placed(path.toString(), found))
              .orElse(path + ": " + say("check.sound-fixed"));
      return List.of(() -> new Finding(fault.isEmpty(), line));
    }
    if (!Files.isDirectory(path)) {
      Supplier<Exercise> open =
          Files.exists(path)
              ? () -> Bank.read(path)
              : () -> withExercise(path.toString(), exercise -> exercise);
      return List.of(() -> check(path.toString(), open));
    }
    Bank bank = Bank.in(path);
    if (bank.ids().isEmpty()) {
      throw new BadCall(say("check.nothing", path));
    }
    List<Supplier<Finding>> checks = new ArrayList<>();
    bank.ids()
        .forEach(
            id ->
                checks.add(
                    () -> check(bank.fileOf(id).toString(), () -> bank.find(id).orElseThrow())));
    faultInSets(bank)
        .ifPresent(
            fault ->
                checks.add(
                    () ->
                        new Finding(
                            false, placed(path.resolve(Bank.SETS_FILE).toString(), fault))));
    return checks;
  }

  private Finding check(String file, Supplier<Exercise> open) {
    try {
      Exercise exercise = open.get();
      ExerciseCheck check = ExerciseCheck.of(exercise, seeds);
      if (check.fault().isPresent()) {
        throw check.fault().get();
      }
      for (Level level : Level.values()) {
        if (everyLevel && exercise.isRandom() && level != exercise.level()) {
          Optional<BadExercise> fault = ExerciseCheck.of(exercise.atLevel(level), seeds).fault();
          if (fault.isPresent()) {
            return new Finding(false, placed(file, fault.get()) + " [" + Keywords.of(level) + "]");
          }
        }
      }
      return new Finding(
          true,
          file
              + ": "
              + (exercise.isRandom()
                  ? say("check.sound-random", check.distinct(), check.seeds())
                  : say("check.sound-fixed")));
    } catch (BadExercise e) {
      return new Finding(false, placed(file, e));
    } catch (BadCall e) {
      throw e;
    } catch (RuntimeException e) {
      return new Finding(false, file + ": " + e);
    }
  }

  private static Optional<BadExercise> faultInSets(Bank bank) {
    try {
      return bank.sets().stream()
          .flatMap(
              set ->
                  set.exercises().stream()
                      .filter(id -> !bank.ids().contains(id))
                      .map(
                          id ->
                              new BadExercise(
                                  Text.of("check.unknown-exercise", set.week(), id), 0)))
          .findFirst();
    } catch (BadExercise e) {
      return Optional.of(e);
    }
  }
}
