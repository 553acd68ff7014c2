package dev.nerode.theory.run;

import dev.nerode.theory.turing.TapeView;
import java.util.List;

/**
 * One instant of a run. What a machine does not have is 0 or empty.
 *
 * @param position how many input symbols are read; a Turing machine has its input on a tape
 * @param stack a pushdown automaton's, top first
 * @param output what a transducer has written
 */
public record Configuration(
    int state, int position, List<String> stack, List<TapeView> tapes, String output) {
  public Configuration {
    stack = List.copyOf(stack);
    tapes = List.copyOf(tapes);
  }

  /** Of a finite automaton. */
  public static Configuration at(int state, int position) {
    return new Configuration(state, position, List.of(), List.of(), "");
  }

  /** Of a Turing machine. */
  public static Configuration on(int state, List<TapeView> tapes) {
    return new Configuration(state, 0, List.of(), tapes, "");
  }

  int size() {
    return stack.size() + output.length() + tapes.stream().mapToInt(t -> t.cells().size()).sum();
  }
}
