package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.regular.method.PairTable;
import dev.nerode.theory.regular.method.PairTable.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Marks a table of pairs. Most pairs are distinguishable, so a plain count would reward crossing
 * them all. The credit is instead the product of the shares that are right among the pairs of round
 * 0, the pairs of later rounds, and the equivalent pairs.
 */
final class PairMarker {
  private static final int EQUIVALENT = Integer.MAX_VALUE;

  private final PairTableTask task;
  private final PairTable table;
  private final Map<Pair, String> marks;

  PairMarker(PairTableTask task, Map<Pair, String> marks) {
    this.task = task;
    this.table = task.table();
    this.marks = marks;
  }

  Tally tally() {
    Tally tally = new Tally();
    List<Pair> wrong =
        table.pairs().stream()
            .filter(pair -> !isRight(pair))
            .sorted(Comparator.comparingInt(this::round))
            .toList();
    if (wrong.isEmpty()) {
      tally.right();
      return tally;
    }
    List<Pair> charged = charged(wrong);
    double credit =
        share(pair -> round(pair) == 0, charged)
            * share(pair -> round(pair) > 0 && round(pair) < EQUIVALENT, charged)
            * share(pair -> round(pair) == EQUIVALENT, charged);
    Pair first = charged.get(0);
    tally.wrong(complaint(first), hint(first));
    tally.weigh(credit, Text.of("pairs.credit", charged.size(), wrong.size() - charged.size()));
    return tally;
  }

  private boolean isRight(Pair pair) {
    String mark = marks.get(pair);
    if (mark == null) {
      return table.witness(pair).isEmpty();
    }
    return task.withWords() ? table.tellsApart(pair, mark) : table.witness(pair).isPresent();
  }

  /** The mistakes that do not follow from others. Of a circle of mistakes, one is charged. */
  private List<Pair> charged(List<Pair> wrong) {
    List<Pair> charged = new ArrayList<>();
    Set<Pair> settled = new HashSet<>();
    List<Pair> pending = new ArrayList<>(wrong);
    while (!pending.isEmpty()) {
      Optional<Pair> carried =
          pending.stream().filter(pair -> causes(pair).anyMatch(settled::contains)).findFirst();
      Pair next =
          carried
              .or(
                  () ->
                      pending.stream().filter(pair -> causes(pair).findAny().isEmpty()).findFirst())
              .orElse(pending.get(0));
      if (carried.isEmpty()) {
        charged.add(next);
      }
      settled.add(next);
      pending.remove(next);
    }
    return charged;
  }

  /** The wrong cells from which the rule of the method leads to this one. */
  private Stream<Pair> causes(Pair pair) {
    List<Pair> successors = table.successors(pair);
    Stream<Pair> wrong = successors.stream().filter(next -> !next.equals(pair) && !isRight(next));
    String mark = marks.get(pair);
    if (mark == null) {
      return round(pair) == 0 || successors.stream().anyMatch(marks::containsKey)
          ? Stream.empty()
          : wrong;
    }
    if (!task.withWords()) {
      return wrong.filter(marks::containsKey);
    }
    return wrong.filter(
        next ->
            !mark.isEmpty()
                && next.equals(successors.get(task.dfa().alphabet().indexOf(mark.charAt(0))))
                && mark.substring(1).equals(marks.get(next)));
  }

  private double share(Predicate<Pair> inGroup, List<Pair> charged) {
    List<Pair> group = table.pairs().stream().filter(inGroup).toList();
    if (group.stream().noneMatch(this::isRight)) {
      return group.isEmpty() ? 1 : 0;
    }
    return group.stream().filter(pair -> !charged.contains(pair)).count() / (double) group.size();
  }

  private Feedback complaint(Pair pair) {
    String mark = marks.get(pair);
    if (mark == null) {
      return Code.WRONG_CELL.of("pairs.not-equivalent", task.name(pair));
    }
    return task.withWords()
        ? Code.WRONG_CELL.of("pairs.wrong-word", task.name(pair), Text.word(mark))
        : Code.WRONG_CELL.of("pairs.not-distinguishable", task.name(pair));
  }

  private Text hint(Pair pair) {
    return table
        .witness(pair)
        .map(word -> Text.of("pairs.hint-witness", Text.word(word)))
        .orElse(Text.of("pairs.hint-equivalent"));
  }

  private int round(Pair pair) {
    return table.witness(pair).map(String::length).orElse(EQUIVALENT);
  }
}
