package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.RegexMatch;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds one change to an expression's text that mends it, by trying each on the known words. */
final class RegexRepair {

  private RegexRepair() {}

  /** What stands for its states: those of its position automaton. */
  static int size(RegularExpression expression) {
    return 1
        + (int)
            Regexes.subexpressions(expression.tree()).stream()
                .filter(Regex.Literal.class::isInstance)
                .count();
  }

  static Optional<List<Edit>> of(RegularExpression answer, KnownWords known, Budget budget) {
    return Effort.EXPRESSION_EDIT
        .search(budget, part -> search(answer, known, part))
        .map(sort -> List.of(Edit.of(sort)));
  }

  private static Optional<Edit.Sort> search(
      RegularExpression answer, KnownWords known, Budget budget) {
    Predicate<Regex> isRight =
        tree ->
            known
                .refutation(
                    word -> new RegexMatch(word, budget).matches(tree),
                    () -> new RegularExpression(answer.alphabet(), tree).toNfa(),
                    budget)
                .isEmpty();
    if (RegexEdits.anyOfSymbols(answer, isRight, budget)) {
      return Optional.of(Edit.Sort.SYMBOL);
    }
    if (RegexEdits.anyOfGrouping(answer.tree(), isRight, budget)) {
      return Optional.of(Edit.Sort.GROUPING);
    }
    return RegexEdits.anyOfStretches(answer, isRight, budget)
        ? Optional.of(Edit.Sort.SYMBOL)
        : Optional.empty();
  }
}
