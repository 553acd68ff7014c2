package dev.nerode.exercise.grade;

import dev.nerode.exercise.Keywords;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;

/** What an exercise may ask for after {@code answer:}. */
public enum AnswerType {
  DFA(MachineType.DFA),
  NFA(MachineType.NFA),
  /** An NFA without λ-moves. */
  LAMBDA_FREE_NFA(MachineType.NFA),
  REGEX(MachineType.REGEX),
  RIGHT_LINEAR(MachineType.GRAMMAR),
  LEFT_LINEAR(MachineType.GRAMMAR),
  CFG(MachineType.GRAMMAR),
  /** A grammar without useless symbols, λ-rules or unit rules. */
  CLEAN_CFG(MachineType.GRAMMAR),
  CNF(MachineType.GRAMMAR),
  GNF(MachineType.GRAMMAR),
  PDA(MachineType.PDA),
  DPDA(MachineType.PDA),
  TM(MachineType.TM),
  LBA(MachineType.LBA),
  MEALY(MachineType.MEALY),
  MOORE(MachineType.MOORE);

  private final MachineType formalism;

  AnswerType(MachineType formalism) {
    this.formalism = formalism;
  }

  /** The least demanding type that a machine answers to. */
  public static AnswerType of(Machine machine) {
    MachineType type = MachineType.of(machine).orElse(MachineType.GRAMMAR);
    return type == MachineType.GRAMMAR ? CFG : valueOf(type.name());
  }

  public MachineType formalism() {
    return formalism;
  }

  /** Its name with an article, as in "build a DFA". */
  public Text noun() {
    return Text.of("machine.a-" + Keywords.of(this));
  }
}
