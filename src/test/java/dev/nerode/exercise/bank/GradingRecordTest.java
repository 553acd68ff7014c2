package dev.nerode.exercise.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.text.Feedback;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the verdict, score and codes of some answers to every bundled exercise, so that no mark
 * changes unseen. After a change that is meant, run it with {@code -Drecord} and read the diff.
 */
class GradingRecordTest {
  private static final Path RECORD = Path.of("src/test/resources/grading-record.txt");
  private static final int SEEDS = 3;

  @Test
  void everyMarkIsTheRecordedOne() throws IOException {
    List<String> lines =
        Bank.bundled().all().parallelStream().flatMap(GradingRecordTest::lines).toList();
    if (System.getProperty("record") != null) {
      Files.write(RECORD, lines);
    }
    List<String> recorded = Files.readAllLines(RECORD);
    assertEquals(onlyIn(recorded, lines), onlyIn(lines, recorded));
  }

  /** For each seed: the solution, its damaged copies, and the next seed's solution. */
  private static Stream<String> lines(Exercise exercise) {
    List<Variant> variants =
        IntStream.range(0, exercise.isRandom() ? SEEDS : 1).mapToObj(exercise::variant).toList();
    List<String> solutions =
        variants.stream().map(variant -> variant.solution().in(Voice.ENGLISH)).toList();
    List<String> lines = new ArrayList<>();
    for (int seed = 0; seed < variants.size(); seed++) {
      Variant variant = variants.get(seed);
      String task = exercise.id() + " " + seed;
      lines.add(task + " solution " + marks(variant.grade(solutions.get(seed))));
      List<String> damaged = variant.damagedSolutions();
      for (int copy = 0; copy < damaged.size(); copy++) {
        lines.add(task + " damaged-" + copy + " " + marks(variant.grade(damaged.get(copy))));
      }
      if (seed + 1 < variants.size()) {
        lines.add(task + " classmate " + marks(variant.grade(solutions.get(seed + 1))));
      }
    }
    return lines.stream();
  }

  private static String marks(Result result) {
    return Stream.concat(
            Stream.of(Keywords.of(result.verdict()), String.valueOf(result.score())),
            result.remarks().stream().map(Feedback::code))
        .collect(Collectors.joining(" "));
  }

  private static String onlyIn(List<String> these, List<String> others) {
    Set<String> known = new HashSet<>(others);
    return these.stream().filter(line -> !known.contains(line)).collect(Collectors.joining("\n"));
  }
}
