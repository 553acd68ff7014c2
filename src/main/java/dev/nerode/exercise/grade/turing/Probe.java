package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.grade.turing.Subject.Behaviour;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Outcome;

/** One word, with what must happen on it and what the answer did. */
record Probe(String word, Wanted wanted, Behaviour actual) {
  /** How much of an output is shown beyond the length of the right one. */
  private static final int SPARE_OUTPUT = 100;

  /** What the reference asks of an answer on one word. */
  enum Demand {
    ACCEPT,
    REJECT,
    /** Rejecting and running for ever are both right. */
    NOT_ACCEPT,
    OUTPUT
  }

  /**
   * The output matters only if one is demanded.
   *
   * @param work what the run cost the reference, if it is a Turing machine
   */
  record Wanted(Demand demand, String output, long work) {
    /** A run that was cut off is not known to be wrong, and is right only where it may loop. */
    boolean isMetBy(Behaviour actual) {
      return switch (demand) {
        case ACCEPT -> actual.accepts();
        case REJECT -> actual.outcome() == Outcome.REJECT;
        case NOT_ACCEPT -> !actual.accepts();
        case OUTPUT ->
            (actual.accepts() || actual.outcome() == Outcome.REJECT)
                && actual.output().equals(output);
      };
    }
  }

  /** Whether the word is in the language, or in the function's domain. */
  boolean isMember() {
    return wanted.demand() == Demand.ACCEPT || wanted.demand() == Demand.OUTPUT;
  }

  boolean isWrong() {
    return actual.outcome() != Outcome.CUT_OFF && !wanted.isMetBy(actual);
  }

  boolean loops() {
    return actual.outcome() == Outcome.LOOP;
  }

  Counterexample counterexample() {
    if (wanted.demand() == Demand.OUTPUT) {
      return new Counterexample(word, wanted.output(), loops() ? "no-halt" : shownOutput());
    }
    return loops()
        ? new Counterexample(word, isMember() ? "accept" : "reject", "no-halt")
        : Counterexample.of(word, isMember());
  }

  private String shownOutput() {
    int most = wanted.output().length() + SPARE_OUTPUT;
    return actual.output().length() <= most
        ? actual.output()
        : actual.output().substring(0, most) + "…";
  }

  Feedback feedback() {
    Text shown = Text.word(word);
    if (wanted.demand() == Demand.OUTPUT) {
      return loops()
          ? Code.NO_HALT.of("turing.loops-for-output", shown, Text.word(wanted.output()))
          : Code.WRONG_OUTPUT.of(
              "turing.wrong-output", shown, Text.word(shownOutput()), Text.word(wanted.output()));
    }
    return loops()
        ? Code.NO_HALT.of(isMember() ? "turing.loops-on-member" : "turing.loops-on-other", shown)
        : counterexample().feedback();
  }
}
