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
 */
public record Reading(Machine machine, List<Feedback> notices, Map<String, Point> layout) {
  /** A place on the page, in pixels from the top left. */
  public record Point(double x, double y) {}

  public Reading {
    notices = List.copyOf(notices);
    layout = Map.copyOf(layout);
  }
}
