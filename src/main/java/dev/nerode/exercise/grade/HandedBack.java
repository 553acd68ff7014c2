package dev.nerode.exercise.grade;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Combinations;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Recognizes an answer that is what the student was given, changed in no way that does any work.
 */
record HandedBack(MachineGrader grader, List<Machine> given) {

  boolean is(Machine answer, Result result, Budget budget) {
    List<Shape> shown = given.stream().filter(grader::hasAskedFormalism).map(Shape::of).toList();
    return shown.stream().anyMatch(shape -> shape.isRenamingOf(Shape.of(answer)))
        || (!result.counterexamples().isEmpty()
            && Effort.FACT.shows(
                budget, part -> isUnconverted(answer, part) || isUncombined(answer, shown, part)));
  }

  /** Whether it is the machine to convert, with nothing put in the place of what had to go. */
  private boolean isUnconverted(Machine answer, Budget budget) {
    if (grader.faultsToConvert(budget).isEmpty()) {
      return false;
    }
    Shape original = Shape.of(grader.reference());
    // No PDA accepts in the other way without a new sort of move or a first accepting mark.
    if (grader.reference() instanceof Pda pda
        && grader.demands().settings().choice("by", pda.by()) != pda.by()) {
      return original.hasEveryActionOf(Shape.of(answer));
    }
    if (grader.reference() instanceof Grammar grammar) {
      // Striking out is the whole task where only useless symbols are in the way.
      return !grader.faultsOfForm(Cleaning.withoutUseless(grammar, budget), budget).isEmpty()
          && (isPartOf(answer, original.parts())
              || Shape.of(Grammars.reversed(grammar)).isRenamingOf(Shape.of(answer)));
    }
    return isPartOf(answer, original.parts());
  }

  /** Whether it is the operands side by side, or one of them but for the empty word. */
  private boolean isUncombined(Machine answer, List<Shape> shown, Budget budget) {
    List<RegularLanguage> operands = grader.demands().operands();
    if (operands.isEmpty() || !(answer instanceof RegularLanguage language)) {
      return false;
    }
    Nfa own = language.toNfa();
    int copied = operands.stream().mapToInt(operand -> operand.toNfa().states().size()).sum();
    // An automaton that links the operands, or is larger than they are, behaves so by a slip.
    boolean isCopy =
        answer instanceof RegularExpression
            || (operands.size() == 1
                ? own.states().size() <= copied + 1
                : own.states().size() <= copied
                    && (!own.hasEmptyMoves() || Reachability.reachable(own).size() < copied));
    return isPartOf(
            answer,
            shown.stream().flatMap(shape -> shape.parts().stream()).collect(Collectors.toSet()))
        || (isCopy
            && operands.stream()
                .anyMatch(
                    operand ->
                        Equivalence.holds(
                            withEmptyWord(language), withEmptyWord(operand), budget)));
  }

  private static Nfa withEmptyWord(RegularLanguage language) {
    return Combinations.union(
        language, new RegularExpression(language.alphabet(), Regexes.EMPTY_WORD));
  }

  /** A dead state that fills the gaps adds nothing. */
  private static boolean isPartOf(Machine answer, Set<Shape.Part> parts) {
    boolean hasLiveStates =
        answer instanceof RegularLanguage language && !Reachability.live(language).isEmpty();
    return parts.containsAll(
        Shape.of(hasLiveStates ? Reachability.trim(((RegularLanguage) answer).toNfa()) : answer)
            .parts());
  }
}
