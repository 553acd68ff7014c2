package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.AnswerForm;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Task;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import java.util.List;

/** A task that is shown and solved as a plain machine task is, but scored in its own way. */
interface RescoredTask extends Task {
  MachineTask plain();

  @Override
  default Text statement() {
    return plain().statement();
  }

  @Override
  default List<Block> given() {
    return plain().given();
  }

  @Override
  default AnswerForm form() {
    return plain().form();
  }

  @Override
  default Text solution(Budget budget) {
    return plain().solution(budget);
  }

  @Override
  default List<Block> explain(Budget budget) {
    return plain().explain(budget);
  }
}
