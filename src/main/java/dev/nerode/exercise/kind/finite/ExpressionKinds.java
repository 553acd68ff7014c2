package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Positions;
import dev.nerode.theory.regular.method.SubsetTable;
import dev.nerode.theory.regular.method.Thompson;

/** Makes and reads exercises of the kinds {@code thompson} and {@code positions}. */
final class ExpressionKinds {
  private static final long WORK = 5_000_000;

  private ExpressionKinds() {}

  /** The states of the NFA are a better measure of the work than the length of the expression. */
  static Fields generateThompson(Fields exercise, Draw draw) {
    Fields size = draw.byLevel("symbols", 4, 5, 6).with("states", "2..12");
    Fields.Range states = draw.without("states").range("states", 10, 19, 10, "13..14", "16..19");
    return GivenMachines.of(
        draw.until(
            () -> expression(draw, size),
            regex ->
                draw.settings().has("symbols")
                    || states.contains(Thompson.of(regex).nfa().states().size())));
  }

  static Task readThompson(Fields exercise) {
    return new ThompsonTask(GivenMachines.expression(exercise));
  }

  /** Each variant has several follow sets with a choice, and a DFA of like size. */
  static Fields generatePositions(Fields exercise, Draw draw) {
    Fields size = draw.byLevel("symbols", 5, 6, 8);
    return GivenMachines.of(
        draw.until(() -> expression(draw, size), regex -> isWorthNumbering(regex, draw.budget())));
  }

  static Task readPositions(Fields exercise) {
    RegularExpression expression = GivenMachines.expression(exercise);
    Positions positions = Positions.of(expression.tree());
    if (positions.symbols().isEmpty() || expression.alphabet().contains('#')) {
      throw exercise.fault("given", Text.of("positions.unfit"));
    }
    SubsetTable table =
        SubsetTable.lazy(positions.toNfa(expression.alphabet()), exercise.work(WORK));
    return new PositionsTask(
        expression, positions, table.withoutEmpty(), exercise.flag("dfa", true));
  }

  private static boolean isWorthNumbering(RegularExpression expression, Budget budget) {
    Positions positions = Positions.of(expression.tree());
    int count = positions.symbols().length();
    int rows =
        SubsetTable.lazy(positions.toNfa(expression.alphabet()), budget)
            .withoutEmpty()
            .rows()
            .size();
    return positions.follow().stream().filter(follow -> follow.size() > 1).count() >= count / 2
        && positions.follow().stream().distinct().count() > count / 2
        && rows > count / 2
        && rows <= count;
  }

  private static RegularExpression expression(Draw draw, Fields defaults) {
    if (GivenMachines.member(draw, "regex", defaults) instanceof RegularExpression expression) {
      return expression;
    }
    throw draw.settings().fault("family", Text.of("finite.needs-expression"));
  }
}
