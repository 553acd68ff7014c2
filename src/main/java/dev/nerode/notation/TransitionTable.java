package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import java.util.List;

/**
 * A machine's transition table, with the start and accepting marks in the first cell of each row.
 */
public record TransitionTable(List<String> header, List<List<String>> rows) {
  public static TransitionTable of(StateMachine machine, Voice voice) {
    throw new UnsupportedOperationException("PENDING notation");
  }
}
