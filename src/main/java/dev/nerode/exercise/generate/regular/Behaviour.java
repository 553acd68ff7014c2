package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.transducer.Mealy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something for a transducer to do, told in words and by what it remembers from step to step.
 *
 * @param task what it writes, as a clause
 * @param idea what its states stand for
 * @param start the first memory; a memory is also the name of its state
 */
record Behaviour(
    Alphabet inputs, Text task, Text idea, String start, BiFunction<String, Character, Step> rule) {
  private static final int EXAMPLE_LENGTH = 10;

  /** The memory after a symbol, and the symbol that is written. */
  record Step(String memory, char output) {
    static Step signalling(String memory, boolean signal) {
      return new Step(memory, signal ? '1' : '0');
    }
  }

  /** The machine, with a description that ends in an example. */
  Fields toFields(Draw draw) {
    Mealy mealy = toMealy();
    // The example follows from the task, so that two variants differ only if their tasks do.
    SeededRandom random = new SeededRandom(TextWriter.write(mealy).hashCode());
    String example =
        draw.until(
            () ->
                Stream.generate(() -> random.pick(inputs.asList()).toString())
                    .limit(EXAMPLE_LENGTH)
                    .collect(Collectors.joining()),
            word -> isTelling(word, mealy.translate(word).text()));
    String symbols = inputs.inBraces();
    return Fields.NONE
        .with("machine", mealy)
        .with(
            "description",
            Text.of(
                "behaviour.description", symbols, task, example, mealy.translate(example).text()))
        .with("explanation", idea);
  }

  /** Whether the output changes several times, and is no copy of the input. */
  private static boolean isTelling(String word, String output) {
    return !word.equals(output)
        && IntStream.range(1, output.length())
                .filter(at -> output.charAt(at) != output.charAt(at - 1))
                .count()
            >= 3;
  }

  private Mealy toMealy() {
    List<String> memories = new ArrayList<>(List.of(start));
    List<Mealy.Edge> edges = new ArrayList<>();
    for (int state = 0; state < memories.size(); state++) {
      for (char symbol : inputs.asList()) {
        Step step = rule.apply(memories.get(state), symbol);
        if (!memories.contains(step.memory())) {
          memories.add(step.memory());
        }
        edges.add(
            new Mealy.Edge(
                state, symbol, memories.indexOf(step.memory()), String.valueOf(step.output())));
      }
    }
    return new Mealy(inputs, memories, 0, edges);
  }
}
