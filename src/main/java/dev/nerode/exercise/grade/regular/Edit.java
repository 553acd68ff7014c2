package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One small change towards a right answer.
 *
 * @param state the name of the state where it is made; empty if it has no such place
 */
public record Edit(Sort sort, String state) {
  /** What is changed. */
  public enum Sort {
    /** A transition is added, removed or altered. */
    TRANSITION,
    ACCEPTANCE,
    /** A Moore state's output. */
    OUTPUT,
    START,
    NEW_STATE,
    /** A symbol or an operator of an expression. */
    SYMBOL,
    /** An expression's parentheses. */
    GROUPING
  }

  static Edit of(Sort sort) {
    return new Edit(sort, "");
  }

  /** Where the fault lies, without the change that mends it. */
  public static Feedback hint(List<Edit> edits) {
    Edit first =
        edits.stream().filter(edit -> edit.sort == Sort.NEW_STATE).findFirst().orElse(edits.get(0));
    Text place = Text.of("regular.edit-" + Keywords.of(first.sort), first.state);
    return Code.WHERE.of(
        edits.size() == 1 ? "regular.one-edit" : "regular.edits", place, edits.size());
  }

  /** The same edits as evidence about an answer of that size. */
  static Evidence.Repair asRepair(List<Edit> edits, int size) {
    return new Evidence.Repair(edits.size(), size, Optional.empty(), List.of(hint(edits)));
  }

  /**
   * Iterative deepening.
   *
   * @param search finds a repair with at most that many edits
   */
  static Optional<List<Edit>> fewest(
      int most, Budget budget, BiFunction<Integer, Budget, Optional<List<Edit>>> search) {
    Function<Budget, Optional<List<Edit>>> deeper =
        part -> {
          Optional<List<Edit>> found = Optional.empty();
          for (int depth = 2; depth <= most && found.isEmpty(); depth++) {
            found = search.apply(depth, part);
          }
          return found;
        };
    return Effort.ONE_AUTOMATON_EDIT
        .search(budget, part -> search.apply(1, part))
        .or(() -> Effort.MORE_AUTOMATON_EDITS.search(budget, deeper));
  }
}
