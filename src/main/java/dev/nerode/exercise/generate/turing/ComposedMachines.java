package dev.nerode.exercise.generate.turing;

import static dev.nerode.theory.turing.TuringBuilder.ACCEPT;
import static dev.nerode.theory.turing.TuringBuilder.BLANK;
import static dev.nerode.theory.turing.TuringMachine.Move.LEFT;
import static dev.nerode.theory.turing.TuringMachine.Move.RIGHT;
import static dev.nerode.theory.turing.TuringMachine.Move.STAY;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.Words;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Composition;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small machines that always halt, to be run one after another on the same tape. */
final class ComposedMachines {
  private static final int SORTS = 4;
  private static final int SAMPLE_LENGTH = 4;

  private ComposedMachines() {}

  static Fields generate(Draw draw) {
    String symbols = Made.symbols(draw.level().choose(2, 3, 3), draw.random());
    List<TuringMachine> parts =
        draw.until(
            () ->
                IntStream.range(0, draw.level().choose(2, 2, 3))
                    .mapToObj(
                        index -> part(symbols, "pqr".substring(index, index + 1), draw.random()))
                    .toList(),
            drawn -> everyPartMatters(drawn, draw.budget()));
    return Fields.NONE
        .with("machine", composed(parts))
        .with("compose", parts)
        .with("computes", true);
  }

  /** Neither leaving a part out nor running them in the other order gives the same results. */
  private static boolean everyPartMatters(List<TuringMachine> parts, Budget budget) {
    List<List<TuringMachine>> others = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      List<TuringMachine> fewer = new ArrayList<>(parts);
      fewer.remove(index);
      others.add(fewer);
    }
    others.add(Stream.concat(parts.stream().skip(1), parts.stream().limit(1)).toList());
    List<List<String>> results = results(composed(parts), budget);
    return others.stream().noneMatch(other -> results(composed(other), budget).equals(results));
  }

  private static List<List<String>> results(TuringMachine machine, Budget budget) {
    Simulator simulator = new Simulator(machine, Acceptance.ON_ENTRY, budget);
    return Words.upTo(SAMPLE_LENGTH, machine.alphabet()).stream()
        .map(word -> simulator.run(word, budget).tape(0).written(machine.blank()))
        .toList();
  }

  private static TuringMachine composed(List<TuringMachine> parts) {
    return parts.stream().reduce(Composition::of).orElseThrow();
  }

  private static TuringMachine part(String symbols, String prefix, SeededRandom random) {
    Move out = random.percent(prefix.equals("p") ? 100 : 30) ? RIGHT : LEFT;
    Move back = out == RIGHT ? LEFT : RIGHT;
    char one = symbols.charAt(random.below(symbols.length()));
    String rest = Alphabet.of(symbols).symbols().replace("" + one, "");
    char other = rest.charAt(random.below(rest.length()));
    TuringBuilder machine = new TuringBuilder(symbols);
    switch (random.below(SORTS)) {
      case 0 ->
          machine
              .skip("seek", one + rest, out)
              .write("seek", BLANK, "turn", one, back)
              .pass("turn", one + rest + BLANK, ACCEPT, out);
      case 1 ->
          machine
              .skip("seek", rest, out)
              .pass("seek", "" + one, "change", out)
              .onBlank("seek", ACCEPT, back)
              .skip("change", rest, out)
              .write("change", one, "change", other, out)
              .onBlank("change", ACCEPT, back);
      case 2 ->
          machine
              .skip("even", rest, out)
              .write("even", one, "odd", other, out)
              .onBlank("even", ACCEPT, back)
              .skip("odd", rest, out)
              .pass("odd", "" + one, "even", out)
              .onBlank("odd", ACCEPT, back);
      default ->
          machine
              .skip("seek", one + rest, out)
              .onBlank("seek", "last", back)
              .write("last", one, ACCEPT, BLANK, back)
              .pass("last", rest + BLANK, ACCEPT, STAY);
    }
    TuringMachine built = machine.build();
    return built.withStates(StateNames.numbered(prefix, built.states().size()));
  }
}
