package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judge;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Set;

/** Judges Turing machines and linear bounded automata. */
public final class TuringJudge implements Judge {
  @Override
  public Set<String> settings() {
    return Set.of();
  }

  @Override
  public List<Text> requirements(Demands demands) {
    return List.of();
  }

  @Override
  public List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget) {
    return List.of();
  }

  @Override
  public Result compare(Machine reference, Machine answer, Demands demands, Budget budget) {
    throw new UnsupportedOperationException("PENDING");
  }
}
