package dev.nerode.exercise.sheet;

import dev.nerode.exercise.Result;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks work cell by cell or step by step: the first mistake is named, and the rest earns credit.
 */
public final class Tally {
  private int right;
  private int wrong;
  private int carried;
  private @Nullable Feedback firstMistake;
  private List<Feedback> firstHint = List.of();

  public void right() {
    right++;
  }

  /** Wrong in itself, but it follows from an earlier mistake, which is not charged again. */
  public void carried() {
    carried++;
  }

  /**
   * A mistake. The remark says where it is, under a code such as {@code wrong-cell} or {@code
   * wrong-step}.
   */
  public void wrong(Feedback where) {
    wrong++;
    if (firstMistake == null) {
      firstMistake = where;
    }
  }

  /** A mistake, with a hint that only the fullest feedback level shows. */
  public void wrong(Feedback where, Text hint) {
    if (firstMistake == null) {
      firstHint = List.of(Code.HINT.saying(hint));
    }
    wrong(where);
  }

  public void mark(boolean isRight, Feedback where) {
    if (isRight) {
      right();
    } else {
      wrong(where);
    }
  }

  /** Marks an entry that may be wrong only because it follows from the student's earlier work. */
  public void mark(boolean isRight, boolean follows, Feedback where) {
    if (!isRight && follows && hasMistake()) {
      carried();
    } else {
      mark(isRight, where);
    }
  }

  public boolean hasMistake() {
    return firstMistake != null;
  }

  /** Correct if nothing was wrong; else credit for the share that was right or carried forward. */
  public Result result() {
    return resultAbove(0);
  }

  /**
   * As {@link #result()}, but the share that a blank or constant answer would get earns nothing.
   */
  public Result resultAbove(double freeShare) {
    if (firstMistake == null) {
      if (carried > 0 || right == 0) {
        throw new IllegalStateException(
            "nothing was marked right, or an error was carried from nowhere");
      }
      return Result.correct();
    }
    int total = right + carried + wrong;
    double share = (right + carried) / (double) total;
    List<Text> why = new ArrayList<>(List.of(Text.of("sheet.credit", right, total)));
    if (carried > 0) {
      why.add(Text.of("sheet.credit-carried", carried));
    }
    if (freeShare > 0) {
      why.add(Text.of("sheet.credit-above-guess"));
    }
    return Result.incorrect(0, List.of(firstMistake))
        .plusHints(firstHint)
        .withCredit(
            freeShare >= 1 ? 0 : (share - freeShare) / (1 - freeShare), Text.join(" ", why));
  }
}
