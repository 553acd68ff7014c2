package dev.nerode.exercise.convert.turing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.grade.turing.TuringSettings;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.Words;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows a solution at work: one run in full, and what it does on a few short words. */
final class SampleRuns {
  private static final int MOST_WORDS = 1_200;
  private static final long ONE_RUN = 5_000;
  private static final int ROWS = 4;
  private static final int TELLING_STEPS = 10;
  private static final int MOST_STEPS = 45;
  private static final int MOST_NODES = 500;

  private record Sample(String word, Execution run) {}

  private SampleRuns() {}

  static List<Block> of(TuringMachine machine, TuringSettings settings, Budget budget) {
    Simulator simulator = new Simulator(machine, settings.accepts(), budget);
    int length =
        (int) Math.min(10, Math.log(MOST_WORDS) / Math.log(Math.max(2, machine.alphabet().size())));
    Map<Boolean, List<Sample>> samples =
        Words.upTo(length, machine.alphabet()).stream()
            .map(word -> new Sample(word, simulator.run(word, budget.portion(ONE_RUN))))
            .filter(sample -> sample.run().outcome() != Outcome.CUT_OFF)
            .collect(
                Collectors.partitioningBy(
                    sample ->
                        settings.computes()
                            ? TuringSettings.hasResult(machine, sample.run().outcome())
                            : sample.run().outcome() == Outcome.ACCEPT));
    List<Sample> inside = samples.getOrDefault(true, List.of());
    List<Block> blocks = new ArrayList<>();
    telling(inside, machine.alphabet().size())
        .ifPresent(word -> blocks.addAll(run(machine, settings, word, budget)));
    blocks.add(Block.heading("build.samples-heading"));
    blocks.add(
        settings.computes()
            ? results(machine, settings, inside)
            : verdicts(inside, samples.getOrDefault(false, List.of())));
    return blocks;
  }

  /** The first word whose run is long enough to show the method, or else the longest that fits. */
  private static Optional<String> telling(List<Sample> accepted, int symbols) {
    List<Sample> fitting =
        accepted.stream().filter(sample -> sample.run().steps() <= MOST_STEPS).toList();
    return fitting.stream()
        .filter(
            sample ->
                sample.run().steps() >= TELLING_STEPS
                    && Alphabet.of(sample.word()).size() >= Math.min(2, symbols))
        .findFirst()
        .or(() -> fitting.stream().max(Comparator.comparingLong(sample -> sample.run().steps())))
        .map(Sample::word);
  }

  private static List<Block> run(
      TuringMachine machine, TuringSettings settings, String word, Budget budget) {
    RunTree tree = RunTree.of(Stepper.of(machine, word, settings.accepts()), MOST_NODES, budget);
    if (!tree.accepts() && !tree.isComplete()) {
      return List.of();
    }
    Text lines =
        voice ->
            tree.mainBranch().stream()
                .map(node -> ConfigurationWriter.write(machine, word, node.configuration(), voice))
                .collect(Collectors.joining("\n⊢ ", "  ", ""));
    return List.of(
        Block.heading("turingsteps.run", Text.word(word)),
        Block.paragraph("turingsteps.run-notation"),
        new Block.Listing(lines));
  }

  private static Block results(
      TuringMachine machine, TuringSettings settings, List<Sample> inputs) {
    List<List<Text>> rows =
        IntStream.of(0, 1, 2, 4, 8, 13, 21)
            .filter(index -> index < inputs.size())
            .mapToObj(inputs::get)
            .map(
                sample ->
                    List.of(
                        Text.word(sample.word()),
                        Text.word(settings.output(machine, sample.run()))))
            .toList();
    return Block.table(rows, "build.input", "build.output");
  }

  private static Block verdicts(List<Sample> inside, List<Sample> outside) {
    List<List<Text>> rows = new ArrayList<>();
    for (boolean member : List.of(true, false)) {
      List<Text> words =
          (member ? inside : outside)
              .stream().limit(ROWS).map(sample -> Text.word(sample.word())).toList();
      if (!words.isEmpty()) {
        rows.add(
            List.of(Text.of(member ? "build.inside" : "build.outside"), Text.join(", ", words)));
      }
    }
    return new Block.Table(List.of(Text.NONE, Text.of("build.shortest-words")), rows);
  }
}
