package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.turing.TuringConversions;
import dev.nerode.exercise.generate.Damage;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Explains a machine that no method produced: what each state stands for, and what it does on
 * sample words.
 */
final class Walkthrough {
  private static final int SAMPLES = 4;
  private static final long SAMPLING = 5_000_000;

  private Walkthrough() {}

  static List<Block> of(Machine solution, Demands demands, Budget budget) {
    if (solution instanceof TuringMachine) {
      return TuringConversions.convert(solution, demands, budget)
          .map(Conversion::steps)
          .orElse(List.of());
    }
    List<Block> blocks =
        new ArrayList<>(List.of(Block.heading("build.one-solution"), Block.figure(solution)));
    if (solution instanceof Dfa dfa) {
      blocks.add(Block.heading("build.states-heading"));
      blocks.add(Block.paragraph("build.states-meaning"));
      blocks.add(statesOf(dfa));
    }
    budget
        .attempt(SAMPLING, part -> samples(solution, part))
        .ifPresent(
            samples -> blocks.addAll(List.of(Block.heading("build.samples-heading"), samples)));
    return blocks;
  }

  private static Block statesOf(Dfa dfa) {
    Map<Integer, List<String>> reaching = new LinkedHashMap<>();
    Deque<String> pending = new ArrayDeque<>(List.of(""));
    while (!pending.isEmpty()) {
      String word = pending.remove();
      int state = dfa.after(dfa.start(), word);
      if (state != Dfa.NONE
          && reaching.computeIfAbsent(state, unused -> new ArrayList<>()).size() < SAMPLES) {
        Objects.requireNonNull(reaching.get(state)).add(word);
        dfa.alphabet().asList().forEach(symbol -> pending.add(word + symbol));
      }
    }
    List<List<Text>> rows = new ArrayList<>();
    reaching.forEach(
        (state, words) ->
            rows.add(
                List.of(
                    Text.literal(dfa.states().get(state)),
                    listed(words),
                    Text.of(dfa.isAccepting(state) ? "build.yes" : "build.no"))));
    return new Block.Table(
        List.of(Text.of("build.state"), Text.of("build.reached-by"), Text.of("build.accepts")),
        rows);
  }

  private static Block samples(Machine machine, Budget budget) {
    List<String> words = Damage.shortWords(machine.alphabet());
    if (machine instanceof Transducer transducer) {
      List<List<Text>> rows =
          IntStream.rangeClosed(1, SAMPLES)
              .mapToObj(part -> words.get((words.size() - 1) * part / (SAMPLES + 1)))
              .map(word -> List.of(Text.word(word), Text.word(transducer.translate(word).text())))
              .toList();
      return new Block.Table(List.of(Text.of("build.input"), Text.of("build.output")), rows);
    }
    List<List<Text>> rows = new ArrayList<>();
    BiFunction<String, Budget, Outcome> runner = Recognizer.runnerOf(machine, budget);
    for (Outcome outcome : List.of(Outcome.ACCEPT, Outcome.REJECT)) {
      List<String> first =
          words.stream()
              .filter(word -> runner.apply(word, budget) == outcome)
              .limit(SAMPLES)
              .toList();
      if (!first.isEmpty()) {
        rows.add(
            List.of(
                Text.of(outcome == Outcome.ACCEPT ? "build.inside" : "build.outside"),
                listed(first)));
      }
    }
    return new Block.Table(List.of(Text.NONE, Text.of("build.shortest-words")), rows);
  }

  private static Text listed(List<String> words) {
    return Text.join(", ", words.stream().map(Text::word).toList());
  }
}
