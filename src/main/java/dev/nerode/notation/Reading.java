package dev.nerode.notation;

import dev.nerode.text.Feedback;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Map;

/**
 * A machine that was read.
 *
 * @param notices what the reader assumed or found odd, which the author should be told
 * @param layout where the author drew each state, by name; empty if nowhere
 * @param quadruples whether it is a Turing machine whose every transition was written as a
 *     quadruple, which either writes or moves
 */
public record Reading(
    Machine machine, List<Feedback> notices, Map<String, Point> layout, boolean quadruples) {
  /** A place on the page, in pixels from the top left. */
  public record Point(double x, double y) {}

  public Reading {
    notices = List.copyOf(notices);
    layout = Map.copyOf(layout);
  }

  public Reading(Machine machine, List<Feedback> notices, Map<String, Point> layout) {
    this(machine, notices, layout, false);
  }

  /** A machine with nothing to remark and no layout. */
  public static Reading of(Machine machine) {
    return new Reading(machine, List.of(), Map.of());
  }
}
