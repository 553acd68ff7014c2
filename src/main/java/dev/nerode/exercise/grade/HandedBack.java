package dev.nerode.exercise.grade;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.List;

/**
 * Recognizes an answer that is what the student was given, changed in no way that does any work.
 */
record HandedBack(MachineGrader grader, List<Machine> given) {

  boolean is(Machine answer, Result result, Budget budget) {
    Shape own = Shape.of(answer);
    return given.stream()
            .filter(grader::hasAskedFormalism)
            .map(Shape::of)
            .anyMatch(own::isRenamingOf)
        || (!result.counterexamples().isEmpty()
            && Effort.FACT.shows(
                budget, part -> isStruckOut(own, part) || isOperand(answer, part)));
  }

  /** Whether it is the machine to convert, with nothing put in the place of what had to go. */
  private boolean isStruckOut(Shape own, Budget budget) {
    if (grader.faultsToConvert(budget).isEmpty()) {
      return false;
    }
    Machine reference = grader.reference();
    // No PDA accepts in the other way without a new sort of move or a first accepting mark.
    if (reference instanceof Pda pda
        && grader.demands().settings().choice("by", pda.by()) != pda.by()) {
      return Shape.of(reference).hasEveryActionOf(own);
    }
    boolean onlyUseless =
        reference instanceof Grammar grammar
            && grader.faultsOfForm(Cleaning.withoutUseless(grammar, budget), budget).isEmpty();
    return !onlyUseless && Shape.of(reference).parts().containsAll(own.parts());
  }

  private boolean isOperand(Machine answer, Budget budget) {
    return answer instanceof RegularLanguage language
        && grader.demands().operands().stream()
            .anyMatch(
                operand ->
                    (answer instanceof RegularExpression
                            || language.toNfa().states().size()
                                <= operand.toNfa().states().size() + 1)
                        && Equivalence.holds(language, operand, budget));
  }
}
