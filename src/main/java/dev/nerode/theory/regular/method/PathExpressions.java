package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The expressions Rᵢⱼᵏ of Kleene's theorem (McNaughton and Yamada, 1960): the words that lead from
 * state i to state j through none but the first k states. One of them takes O(n²·k) operations.
 */
public final class PathExpressions {
  /** Names one expression. States count from 0, and {@code through} is how many may be passed. */
  public record Path(int from, int to, int through) {
    /** Rᵢⱼ, Rᵢₖ, Rₖₖ and Rₖⱼ of the level below, which this one is made of. */
    public List<Path> ingredients() {
      int last = through - 1;
      return List.of(
          new Path(from, to, last),
          new Path(from, last, last),
          new Path(last, last, last),
          new Path(last, to, last));
    }
  }

  private final ExpressionGraph graph;
  private final RegexAlgebra algebra;
  private final Map<Path, Regex> known = new HashMap<>();

  public PathExpressions(Nfa nfa, Budget budget) {
    this.graph = ExpressionGraph.of(nfa, budget);
    this.algebra = new RegexAlgebra(budget);
  }

  public Regex of(Path path) {
    Regex regex = known.get(path);
    if (regex == null) {
      regex =
          path.through() == 0
              ? direct(path)
              : combine(path.ingredients().stream().map(this::of).toList());
      known.put(path, regex);
    }
    return regex;
  }

  /** Rᵢⱼ + Rᵢₖ Rₖₖ* Rₖⱼ, from the four in that order. */
  Regex combine(List<Regex> ingredients) {
    return algebra.union(
        ingredients.get(0),
        algebra.concat(ingredients.get(1), algebra.star(ingredients.get(2)), ingredients.get(3)));
  }

  private Regex direct(Path path) {
    Regex label = graph.label(path.from(), path.to());
    return path.from() == path.to() ? algebra.union(Regexes.EMPTY_WORD, label) : label;
  }
}
