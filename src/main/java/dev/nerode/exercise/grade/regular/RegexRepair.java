package dev.nerode.exercise.grade.regular;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds one change to an expression's text that mends it, by trying each on the known words. */
final class RegexRepair {
  private static final long PORTION = 4_000_000;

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
    return budget
        .attempt(PORTION, part -> search(answer, known, part))
        .flatMap(Function.identity())
        .map(sort -> List.of(Edit.of(sort)));
  }

  private static Optional<Edit.Sort> search(
      RegularExpression answer, KnownWords known, Budget budget) {
    Predicate<Regex> isRight =
        tree ->
            known
                .refutation(
                    word -> matches(tree, word, budget),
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

  private static boolean matches(Regex regex, String word, Budget budget) {
    BitSet start = new BitSet();
    start.set(0);
    return ends(regex, start, word, budget).get(word.length());
  }

  /** The places of the word at which a match can end, if it begins at one of the given places. */
  private static BitSet ends(Regex regex, BitSet begins, String word, Budget budget) {
    budget.spend(4 + word.length() / 4);
    if (regex instanceof Regex.EmptyWord || begins.isEmpty()) {
      return begins;
    }
    if (regex instanceof Regex.Concat concat) {
      BitSet reached = begins;
      for (Regex part : concat.parts()) {
        reached = ends(part, reached, word, budget);
      }
      return reached;
    }
    BitSet reached = new BitSet();
    if (regex instanceof Regex.Literal literal) {
      for (int at = begins.nextSetBit(0);
          at >= 0 && at < word.length();
          at = begins.nextSetBit(at + 1)) {
        reached.set(at + 1, word.charAt(at) == literal.symbol());
      }
    } else if (regex instanceof Regex.Union union) {
      union.options().forEach(option -> reached.or(ends(option, begins, word, budget)));
    } else if (!(regex instanceof Regex.Nothing)) {
      if (regex instanceof Regex.Star) {
        reached.or(begins);
      }
      Regex body = Regexes.children(regex).get(0);
      for (BitSet fresh = begins; !fresh.isEmpty(); reached.or(fresh)) {
        fresh = (BitSet) ends(body, fresh, word, budget).clone();
        fresh.andNot(reached);
      }
    }
    return reached;
  }
}
