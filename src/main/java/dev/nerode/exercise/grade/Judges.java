package dev.nerode.exercise.grade;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.contextfree.ContextFreeJudge;
import dev.nerode.exercise.grade.regular.RegularJudge;
import dev.nerode.exercise.grade.transducer.TransducerJudge;
import dev.nerode.exercise.grade.turing.TuringJudge;
import dev.nerode.notation.MachineType;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.List;
import java.util.Optional;

/** Picks the judge for a pair of machines: that of the more powerful one. */
public final class Judges {
  private static final Judge REGULAR = new RegularJudge();
  private static final Judge TRANSDUCER = new TransducerJudge();
  private static final Judge CONTEXT_FREE = new ContextFreeJudge();
  private static final Judge TURING = new TuringJudge();
  static final List<Judge> ALL = List.of(REGULAR, TRANSDUCER, CONTEXT_FREE, TURING);

  private Judges() {}

  static Judge of(MachineType formalism) {
    return switch (formalism) {
      case DFA, NFA, REGEX -> REGULAR;
      case MEALY, MOORE -> TRANSDUCER;
      case GRAMMAR, PDA -> CONTEXT_FREE;
      case TM, LBA -> TURING;
    };
  }

  /** Compares behaviour alone, asking nothing of the answer's form. */
  public static Result compare(Machine reference, Machine answer, Budget budget) {
    Alphabet alphabet = reference.alphabet().union(answer.alphabet());
    return compare(
        reference, answer, new Demands(AnswerType.of(answer), alphabet, Fields.NONE), budget);
  }

  static Result compare(Machine reference, Machine answer, Demands demands, Budget budget) {
    if (reference instanceof Transducer != answer instanceof Transducer) {
      return Result.incorrect(0, List.of(Code.WRONG_FORM.of("machine.only-one-writes")));
    }
    if (answer instanceof Transducer) {
      return TRANSDUCER.compare(reference, answer, demands, budget);
    }
    if (isUnbounded(reference) || isUnbounded(answer)) {
      return TURING.compare(reference, answer, demands, budget);
    }
    if (answer instanceof DescribedLanguage described) {
      return asMachine(described, budget)
          .map(machine -> compare(reference, machine, demands, budget))
          .orElseGet(
              () -> Result.undecided(Code.OUT_OF_BUDGET.of("machine.description-as-answer")));
    }
    if (answer instanceof RegularLanguage) {
      Optional<? extends Machine> regular =
          reference instanceof DescribedLanguage described
              ? described.asDfa(budget)
              : Optional.of(reference);
      if (regular.isPresent() && regular.get() instanceof RegularLanguage) {
        return REGULAR.compare(regular.get(), answer, demands, budget);
      }
    }
    return CONTEXT_FREE.compare(reference, answer, demands, budget);
  }

  /** A DFA or else a grammar for a described language, if there is one. */
  public static Optional<Machine> asMachine(DescribedLanguage described, Budget budget) {
    return described.asDfa(budget).<Machine>map(dfa -> dfa).or(() -> described.asGrammar(budget));
  }

  private static boolean isUnbounded(Machine machine) {
    return machine instanceof TuringMachine || machine instanceof UnrestrictedGrammar;
  }
}
