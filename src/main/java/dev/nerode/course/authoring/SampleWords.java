package dev.nerode.course.authoring;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.Words;
import dev.nerode.theory.transducer.Transducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first words inside and outside a task's language, or a transducer's first outputs. A word on
 * which the machine ran too long is on neither side.
 */
public record SampleWords(List<String> inside, List<String> outside, List<Output> outputs) {
  private static final int SHOWN = 10;
  private static final int MOST_TRIED = 3_000;
  private static final long FOR_ONE_WORD = 100_000;
  private static final long FOR_ALL = 5_000_000;

  /** What a transducer writes for a word. */
  public record Output(String word, String output) {}

  static Optional<SampleWords> of(Variant variant, Text solution, Budget budget) {
    return machineOf(variant, solution).map(machine -> of(machine, budget.portion(FOR_ALL)));
  }

  private static SampleWords of(Machine machine, Budget budget) {
    List<String> words = Words.first(MOST_TRIED, machine.alphabet());
    if (machine instanceof Transducer transducer) {
      return new SampleWords(
          List.of(),
          List.of(),
          words.stream()
              .limit(SHOWN)
              .map(word -> new Output(word, transducer.translate(word).text()))
              .toList());
    }
    List<String> inside = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (String word : words) {
      if (budget.left() == 0 || Math.min(inside.size(), outside.size()) == SHOWN) {
        break;
      }
      Outcome outcome =
          budget.attempt(FOR_ONE_WORD, part -> machine.run(word, part)).orElse(Outcome.CUT_OFF);
      List<String> side = outcome == Outcome.ACCEPT ? inside : outside;
      if (outcome != Outcome.CUT_OFF && side.size() < SHOWN) {
        side.add(word);
      }
    }
    return new SampleWords(inside, outside, List.of());
  }

  /**
   * The reference, or else the solution. A Turing machine that computes has no language to show.
   */
  private static Optional<Machine> machineOf(Variant variant, Text solution) {
    Fields fields = variant.fields();
    if (fields.flag("computes", false)) {
      return Optional.empty();
    }
    if (fields.has("reference")) {
      return Optional.of(fields.machine("reference"));
    }
    return variant.form() instanceof MachineForm form && form.options().type() != MachineType.TM
        ? Optional.of(MachineReader.read(solution.in(Voice.ENGLISH), form.options()).machine())
        : Optional.empty();
  }
}
