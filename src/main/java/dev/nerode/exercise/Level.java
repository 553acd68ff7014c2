package dev.nerode.exercise;

import java.util.List;

/** How hard an exercise is. */
public enum Level {
  EASY,
  MEDIUM,
  HARD;

  /** The one of three values that goes with this level. */
  public <T> T choose(T easy, T medium, T hard) {
    return List.of(easy, medium, hard).get(List.of(values()).indexOf(this));
  }
}
