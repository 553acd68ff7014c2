package dev.nerode.exercise.sheet;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  private final List<Feedback> remarks = new ArrayList<>();
  private final List<Counterexample> counterexamples = new ArrayList<>();
  private @Nullable Weight weight;
  private @Nullable Feedback doubt;

  private Optional<Feedback> unanswered = Optional.empty();

  private record Weight(double share, Text why) {}

  /**
   * Says which part is marked next. If it was left blank, whatever is wrong with it is told only as
   * that, and is told even after another mistake.
   */
  public void begin(SheetAnswer answer, String key) {
    unanswered =
        answer.labelIfBlank(key).map(label -> Code.UNANSWERED.of("sheet.unanswered", label));
  }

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
      firstMistake = unanswered.orElse(where);
    } else {
      unanswered
          .filter(blank -> !blank.equals(firstMistake) && !remarks.contains(blank))
          .ifPresent(remarks::add);
    }
  }

  /** The part that was begun is blank, and may not be. */
  public void blank() {
    wrong(unanswered.orElseThrow());
  }

  /** A mistake, with a hint that only the fullest feedback level shows. */
  public void wrong(Feedback where, Text hint) {
    if (firstMistake == null && unanswered.isEmpty() && !hint.equals(Text.NONE)) {
      firstHint = List.of(Code.HINT.saying(hint));
    }
    wrong(where);
  }

  public void mark(boolean isRight, Feedback where) {
    mark(isRight, false, where);
  }

  /** Marks an entry that may be wrong only because it follows from the student's earlier work. */
  public void mark(boolean isRight, boolean follows, Feedback where) {
    mark(isRight, follows, where, Text.NONE);
  }

  public void mark(boolean isRight, boolean follows, Feedback where, Text hint) {
    if (isRight) {
      right();
    } else if (follows && hasMistake()) {
      carried();
    } else {
      wrong(where, hint);
    }
  }

  /** Something more to say after the first mistake. */
  public void remark(Feedback more) {
    remarks.add(more);
  }

  /** A word that shows a mistake. */
  public void witness(Counterexample word) {
    counterexamples.add(word);
  }

  /**
   * For work whose entries are not all worth the same: the share that it earns, and why. With
   * {@code Text.NONE} for a reason, it earns nothing and no line speaks of credit.
   */
  public void weigh(double share, Text why) {
    weight = new Weight(share, why);
  }

  /** An entry that could not be checked. Unless another is wrong, there is no verdict. */
  public void unsettled(Feedback why) {
    doubt = doubt == null ? why : doubt;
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
      if (doubt != null) {
        return Result.undecided(doubt);
      }
      if (carried > 0 || right == 0) {
        throw new IllegalStateException(
            "nothing was marked right, or an error was carried from nowhere");
      }
      return Result.correct();
    }
    Weight earned = weight == null ? counted() : weight;
    Text why =
        Text.sentences(
            earned.why(), freeShare > 0 ? Text.of("sheet.credit-above-guess") : Text.NONE);
    Result result =
        Result.incorrect(0, List.of(firstMistake))
            .plusFeedback(remarks)
            .plusHints(firstHint)
            .withCounterexamples(
                counterexamples.stream()
                    .sorted(Comparator.comparing(Counterexample::word, Words.SHORTLEX))
                    .toList());
    return earned.why().equals(Text.NONE)
        ? result
        : result.withCredit(
            freeShare >= 1 ? 0 : (earned.share() - freeShare) / (1 - freeShare), why);
  }

  private Weight counted() {
    int total = right + carried + wrong;
    Text count = Text.of("sheet.credit", right, total);
    return new Weight(
        (right + carried) / (double) total,
        carried == 0 ? count : Text.sentences(count, Text.of("sheet.credit-carried", carried)));
  }
}
