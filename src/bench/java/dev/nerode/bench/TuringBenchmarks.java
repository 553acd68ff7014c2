package dev.nerode.bench;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.BusyBeavers;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The simulator, with its budget and its search for loops, against a plain one that keeps its
 * transitions and its tape in maps. A decider mostly sweeps over its tape, which the simulator does
 * fastest; a busy beaver changes state at nearly every step, which is its worst case.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class TuringBenchmarks {
  static final List<Target> TARGETS =
      List.of(
          Target.faster(
              "Turing simulator on a decider, against a map-based one",
              10,
              "decider",
              "deciderByMaps"),
          Target.faster(
              "Turing simulator on a busy beaver, against a map-based one",
              10,
              "beaver",
              "beaverByMaps"));

  private record Key(int state, String symbol) {}

  private record Job(
      TuringMachine machine, Simulator simulator, Map<Key, Transition> table, List<String> words) {
    static Job of(TuringMachine machine, List<String> words) {
      Map<Key, Transition> table = new HashMap<>();
      machine
          .transitions()
          .forEach(step -> table.put(new Key(step.from(), step.reads().get(0)), step));
      return new Job(
          machine, new Simulator(machine, Acceptance.ON_ENTRY, Budget.standard()), table, words);
    }

    long steps() {
      return words.stream().mapToLong(word -> simulator.run(word, Budget.standard()).steps()).sum();
    }

    long stepsByMaps() {
      long steps = 0;
      for (String word : words) {
        Map<Integer, String> tape = new HashMap<>();
        for (int at = 0; at < word.length(); at++) {
          tape.put(at, word.substring(at, at + 1));
        }
        for (int state = machine.start(), head = 0; !machine.accepting().contains(state); steps++) {
          Transition step = table.get(new Key(state, tape.getOrDefault(head, machine.blank())));
          if (step == null) {
            break;
          }
          Action action = step.actions().get(0);
          tape.put(head, action.write());
          head += action.move().shift();
          state = step.to();
        }
      }
      return steps;
    }
  }

  private final Job decider = deciding();
  private final Job beaver = Job.of(BusyBeavers.recordHolder(5), List.of(""));

  @Setup
  public void bothTakeTheSameSteps() {
    if (decider.steps() != decider.stepsByMaps() || beaver.steps() != beaver.stepsByMaps()) {
      throw new IllegalStateException("the simulators disagree");
    }
  }

  @Benchmark
  public long decider() {
    return decider.steps();
  }

  @Benchmark
  public long deciderByMaps() {
    return decider.stepsByMaps();
  }

  @Benchmark
  public long beaver() {
    return beaver.steps();
  }

  @Benchmark
  public long beaverByMaps() {
    return beaver.stepsByMaps();
  }

  /** Three counted blocks, on a member of each length that a grading tries. */
  private static Job deciding() {
    Fields made = Bank.bundled().find("turing/three-blocks").orElseThrow().variant(0).fields();
    DescribedLanguage language = (DescribedLanguage) made.machine("reference");
    List<String> members =
        IntStream.rangeClosed(0, 64)
            .boxed()
            .flatMap(
                length ->
                    language
                        .someMembers(length, 1, new SeededRandom(0), Budget.standard())
                        .stream())
            .toList();
    return Job.of((TuringMachine) made.machine("solution"), members);
  }
}
