package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.notation.run.ConfigurationReader;
import dev.nerode.text.Text;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.Optional;

/** Follow a given machine on a given word. */
final class TraceKind {
  private static final int LONGEST_WORD = 40;
  private static final int MOST_MACHINES = 40;

  /** What the student writes down. */
  enum Ask {
    CONFIGURATIONS,
    DELTA,
    OUTPUT
  }

  private TraceKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    Fields block = draw.settings();
    for (int tries = 0; tries < MOST_MACHINES; tries++) {
      Fields made = Fields.NONE;
      if (block.has("family") || !exercise.has("given")) {
        Fields family =
            block.without("length").with("family", block.text("family", usualFamily(exercise)));
        Fields drawn =
            Generators.generate(family, "given", draw.level(), draw.random(), draw.budget());
        made = made.with("given", drawn.text(drawn.has("solution") ? "solution" : "given"));
      } else {
        draw.allowOnly("length");
      }
      StateMachine machine = machine(exercise.withAll(made));
      boolean anyBranches = exercise.choice("ask", Ask.CONFIGURATIONS) == Ask.DELTA;
      Fields.Range lengths =
          block.range("length", TraceWords.usualLengths(machine, draw.level()), 0, LONGEST_WORD);
      Optional<String> word =
          new TraceWords(machine, draw.level(), anyBranches, draw.random())
              .pick(lengths, draw.budget());
      if (word.isPresent()) {
        return made.with("word", word.get());
      }
    }
    throw exercise.fault("generate", Text.of("trace.no-word"));
  }

  static Task read(Fields exercise) {
    StateMachine given = machine(exercise);
    String typed = exercise.text("word");
    String word = new ConfigurationReader(given, "").word(typed);
    if (!given.alphabet().spells(word) || exercise.exceeds(word.length(), LONGEST_WORD)) {
      throw exercise.fault("word", Text.of("trace.bad-word", LONGEST_WORD));
    }
    TracePrompt prompt =
        exercise.flag("encoded", false)
            ? TracePrompt.encoded(exercise, given, word)
            : TracePrompt.plain(given, word);
    Ask ask = exercise.choice("ask", Ask.CONFIGURATIONS);
    if (ask == Ask.CONFIGURATIONS) {
      return new ConfigurationsTask(prompt, Computation.of(exercise, prompt.machine(), word));
    }
    if (ask == Ask.OUTPUT
        && prompt.machine() instanceof TuringMachine turing
        && turing.firstChoice().isEmpty()) {
      return new FinalTapeTask(
          prompt, turing, Computation.of(exercise.without("steps"), turing, word));
    }
    if (given instanceof Transducer || (ask == Ask.DELTA && given instanceof RegularLanguage)) {
      return new PrefixTask(prompt, Prefixes.of(exercise, given, word), ask == Ask.OUTPUT);
    }
    throw exercise.fault("ask", Text.of("trace.cannot-ask-" + Keywords.of(ask)));
  }

  private static String usualFamily(Fields exercise) {
    return exercise.flag("encoded", false)
        ? "tm"
        : exercise.choice("ask", Ask.CONFIGURATIONS) == Ask.OUTPUT ? "mealy" : "dfa";
  }

  private static StateMachine machine(Fields exercise) {
    if (exercise.machine("given") instanceof StateMachine machine) {
      return machine;
    }
    throw exercise.fault("given", Text.of("trace.needs-states"));
  }
}
