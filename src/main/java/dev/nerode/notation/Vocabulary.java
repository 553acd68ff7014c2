package dev.nerode.notation;

import dev.nerode.notation.ReadOptions.PlusMeans;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.turing.TuringMachine.Move;
import java.util.Optional;

/** The words that follow a header or name a move, in English and Spanish. */
final class Vocabulary {
  private Vocabulary() {}

  static MachineType type(Snippet value) {
    return switch (Spelling.keyword(value.unquoted())) {
      case "dfa", "afd", "afde", "fa", "af", "fsa", "finite-automaton", "automata-finito" ->
          MachineType.DFA;
      case "nfa",
          "afn",
          "afnd",
          "afnde",
          "ndfa",
          "enfa",
          "e-nfa",
          "ε-nfa",
          "λ-nfa",
          "nfa-ε",
          "nfa-λ",
          "epsilon-nfa",
          "lambda-nfa",
          "afn-λ",
          "afn-ε",
          "afnd-λ",
          "afnd-ε",
          "afnd-lambda",
          "afn-lambda" ->
          MachineType.NFA;
      case "regex", "regexp", "re", "er", "regular-expression", "expresion-regular", "expresion" ->
          MachineType.REGEX;
      case "grammar",
          "gramatica",
          "cfg",
          "gic",
          "glc",
          "gi",
          "gr",
          "cnf",
          "gnf",
          "fnc",
          "fng",
          "bnf",
          "csg",
          "right-linear",
          "left-linear",
          "unrestricted",
          "context-free-grammar" ->
          MachineType.GRAMMAR;
      case "pda",
          "dpda",
          "npda",
          "ap",
          "apd",
          "apn",
          "apnd",
          "pushdown-automaton",
          "automata-de-pila",
          "automata-con-pila" ->
          MachineType.PDA;
      case "tm",
          "mt",
          "dtm",
          "ntm",
          "mtd",
          "mtnd",
          "turing",
          "turing-machine",
          "maquina-de-turing" ->
          MachineType.TM;
      case "lba", "ala", "all", "automata-linealmente-acotado" -> MachineType.LBA;
      case "mealy", "mealy-machine", "maquina-de-mealy" -> MachineType.MEALY;
      case "moore", "moore-machine", "maquina-de-moore" -> MachineType.MOORE;
      default -> throw value.error("unknown-type");
    };
  }

  static Pda.Acceptance acceptance(Snippet value) {
    return switch (Spelling.keyword(value.unquoted())) {
      case "final-state",
          "final-states",
          "final",
          "state",
          "estado-final",
          "estados-finales",
          "estado" ->
          Pda.Acceptance.FINAL_STATE;
      case "empty-stack", "empty", "null-stack", "pila-vacia", "vaciado", "vaciado-de-pila" ->
          Pda.Acceptance.EMPTY_STACK;
      default -> throw value.error("one-of", "final-state", "empty-stack");
    };
  }

  static PlusMeans plus(Snippet value) {
    return switch (Spelling.keyword(value.unquoted())) {
      case "union" -> PlusMeans.UNION;
      case "repeat", "repeticion" -> PlusMeans.REPEAT;
      default -> throw value.error("one-of", "union", "repeat");
    };
  }

  static boolean truth(Snippet value) {
    return switch (Spelling.keyword(value.unquoted())) {
      case "true", "yes", "y", "si", "s", "1", "x", "*", "✓", "✔", "verdadero" -> true;
      case "false", "no", "n", "0", "", "-", "falso" -> false;
      default -> throw value.error("one-of", "true", "false");
    };
  }

  static Optional<Move> move(Snippet value) {
    if (value.text().equals("_")) { // a blank, though as a keyword it is spelled like a dash
      return Optional.empty();
    }
    return switch (Spelling.keyword(value.text())) {
      case "l", "i", "<", "←", "<-", "-1", "left", "izq", "izquierda" -> Optional.of(Move.LEFT);
      case "r", "d", ">", "→", "->", "+1", "right", "der", "derecha" -> Optional.of(Move.RIGHT);
      case "s", "p", "n", "-", "=", "↓", "stay", "none", "parar", "parada", "quieto" ->
          Optional.of(Move.STAY);
      default -> Optional.empty();
    };
  }
}
