package dev.nerode.notation;

import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The formalisms that have a text form, named as after {@code type:}. */
public enum MachineType {
  DFA,
  NFA,
  REGEX,
  GRAMMAR,
  PDA,
  TM,
  LBA,
  MEALY,
  MOORE;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The formalism of a machine; empty for a described language. */
  public static Optional<MachineType> of(Machine machine) {
    if (machine instanceof TuringMachine turing) {
      return Optional.of(turing.bounded() ? LBA : TM);
    }
    return Optional.ofNullable(BY_CLASS.get(machine.getClass()));
  }

  private static final Map<Class<?>, MachineType> BY_CLASS =
      Map.of(
          Dfa.class,
          DFA,
          Nfa.class,
          NFA,
          RegularExpression.class,
          REGEX,
          Grammar.class,
          GRAMMAR,
          UnrestrictedGrammar.class,
          GRAMMAR,
          Pda.class,
          PDA,
          Mealy.class,
          MEALY,
          Moore.class,
          MOORE);
}
