package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.generate.Damage;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.exercise.grade.internal.CreditPolicy;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Optional;

/** How much of the way from a broken machine to a right one an answer has come. */
record RepairCredit(MachineGrader grader, Machine broken) {
  private static final Credit NO_CLOSER = new Credit(0, Text.of("repair.no-closer"));
  private static final Credit FAULT_MENDED = new Credit(0.45, Text.of("repair.fault-mended"));

  /** What it is worth to set right nearly all the short words that were wrong. */
  private static final double ALL_SHORT_WORDS = 0.5;

  /** The best of three views: by the usual score, by the short words, and by the lines changed. */
  Credit of(Machine answer, Result result) {
    Credit credit = byLines(answer, result);
    if (result.score() == 0) {
      return credit;
    }
    Budget budget = Budget.standard();
    Optional<List<String>> before =
        Damage.shownBy(grader.reference(), broken, grader.demands(), budget);
    Optional<List<String>> after =
        Damage.shownBy(grader.reference(), answer, grader.demands(), budget);
    if (before.isPresent()
        && after.isPresent()
        && !before.get().isEmpty()
        && before.get().containsAll(after.get())) {
      if (before.equals(after)) {
        return credit;
      }

      credit =
          credit.or(
              closer(ALL_SHORT_WORDS * (1 - after.get().size() / (double) before.get().size())));
    }
    double was = grader.grade(TextWriter.write(broken), Budget.standard()).score();
    return result.score() > was ? credit.or(closer((result.score() - was) / (1 - was))) : credit;
  }

  /** Sets the answer against the lines in which the solution differs from what was given. */
  private Credit byLines(Machine answer, Result result) {
    Machine sound = MachineTask.written(grader).orElse(grader.reference());
    List<String> faulty = onlyIn(broken, sound);
    List<String> lacking = onlyIn(sound, broken);
    List<String> stillFaulty = onlyIn(answer, sound);
    List<String> stillLacking = onlyIn(sound, answer);
    double mended = Math.min(shareGone(faulty, stillFaulty), shareGone(lacking, stillLacking));
    if (mended < 1 && faulty.containsAll(stillFaulty) && lacking.containsAll(stillLacking)) {
      return closer(mended);
    }
    return mended == 1 && result.score() >= CreditPolicy.NEARLY_RIGHT ? FAULT_MENDED : NO_CLOSER;
  }

  private static double shareGone(List<String> before, List<String> after) {
    return 1
        - before.stream().filter(after::contains).count() / (double) Math.max(1, before.size());
  }

  private static Credit closer(double share) {
    return NO_CLOSER.or(new Credit(share, Text.of("repair.closer")));
  }

  private static List<String> onlyIn(Machine one, Machine other) {
    return RepairTask.linesOnlyIn(one, other).in(Voice.ENGLISH).lines().toList();
  }
}
