package dev.nerode.web.editor;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.grade.turing.TuringSettings;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How one word fared on the student's machine.
 *
 * @param output what a transducer wrote
 * @param steps how many a Turing machine took before it halted
 * @param result what it left on its tape, where it is to compute something
 */
record Trial(
    String word,
    String outcome,
    @Nullable String output,
    @Nullable Long steps,
    @Nullable String result) {
  private static final Set<String> EMPTY_WORDS =
      Set.of("ε", "ϵ", "λ", "Λ", "eps", "epsilon", "lambda", "\"\"");

  static Trial of(Machine machine, MachineForm form, String typed, long units, Budget budget) {
    String word = word(machine.alphabet(), typed);
    if (machine instanceof TuringMachine turing) {
      return budget
          .attempt(units, part -> new Simulator(turing, acceptance(form), part).run(word, part))
          .map(
              run ->
                  new Trial(
                      word,
                      Keywords.of(run.outcome()),
                      null,
                      run.halted() ? run.steps() : null,
                      form.turing()
                          .filter(settings -> settings.computes() && run.halted())
                          .map(settings -> settings.output(turing, run))
                          .orElse(null)))
          .orElse(new Trial(word, Keywords.of(Outcome.CUT_OFF), null, null, null));
    }
    Outcome outcome =
        budget.attempt(units, part -> machine.run(word, part)).orElse(Outcome.CUT_OFF);
    String output =
        machine instanceof Transducer transducer ? transducer.translate(word).text() : null;
    return new Trial(word, Keywords.of(outcome), output, null, null);
  }

  static Acceptance acceptance(MachineForm form) {
    return form.turing().map(TuringSettings::accepts).orElse(Acceptance.ON_ENTRY);
  }

  /** Spaces and the signs for the empty word are dropped, unless the alphabet has them. */
  private static String word(Alphabet alphabet, String typed) {
    if (alphabet.spells(typed)) {
      return typed;
    }
    String word = alphabet.contains(' ') ? typed : typed.replaceAll("[\\s\\p{Z}]", "");
    return EMPTY_WORDS.contains(word) && !alphabet.spells(word) ? "" : word;
  }

  /** The symbols in these words, for a machine that states no alphabet. */
  static String symbolsIn(List<String> typed) {
    return typed.stream().map(word -> word(Alphabet.of(""), word)).collect(Collectors.joining());
  }
}
