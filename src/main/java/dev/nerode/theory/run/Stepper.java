package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;

/** The relation ⊢ of one machine on one word. */
public interface Stepper {
  /**
   * One move.
   *
   * @param transition its index in the machine's {@code edges()}, {@code moves()} or {@code
   *     transitions()}; for a DFA, in {@code toNfa().edges()}
   */
  record Step(int transition, Configuration to) {}

  List<Configuration> starts();

  List<Step> steps(Configuration from, Budget budget);

  /** Whether a run may end here and accept. A transducer does so when it has read its word. */
  boolean accepts(Configuration configuration);

  /** The same relation, for the runs that go on from that configuration. */
  default Stepper from(Configuration start) {
    Stepper whole = this;
    return new Stepper() {
      @Override
      public List<Configuration> starts() {
        return List.of(start);
      }

      @Override
      public List<Step> steps(Configuration from, Budget budget) {
        return whole.steps(from, budget);
      }

      @Override
      public boolean accepts(Configuration configuration) {
        return whole.accepts(configuration);
      }
    };
  }

  static Stepper of(StateMachine machine, String word) {
    if (machine instanceof TuringMachine turing) {
      return of(turing, word, Acceptance.ON_ENTRY);
    }
    if (machine instanceof Pda pda) {
      return new PdaStepper(pda, word);
    }
    if (machine instanceof Moore moore) {
      String first = moore.initialOutput() ? moore.outputs().get(moore.start()) : "";
      return new MealyStepper(moore.toMealy(), word, first);
    }
    if (machine instanceof Mealy mealy) {
      return new MealyStepper(mealy, word, "");
    }
    if (machine instanceof RegularLanguage automaton) {
      return new NfaStepper(automaton.toNfa(), word);
    }
    throw new IllegalArgumentException("cannot step " + machine.getClass().getSimpleName());
  }

  static Stepper of(TuringMachine machine, String word, Acceptance acceptance) {
    return new TuringStepper(machine, word, acceptance);
  }
}
