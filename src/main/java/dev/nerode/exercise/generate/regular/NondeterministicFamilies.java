package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.generate.internal.Family;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.Subsets;
import dev.nerode.theory.regular.method.Regexes;
import java.util.List;
import java.util.stream.IntStream;

/** NFAs and expressions whose DFAs are neither trivial nor huge. */
final class NondeterministicFamilies {
  private NondeterministicFamilies() {}

  /** An NFA with a real choice and no useless state, whose λ-moves, if any, matter. */
  static Nfa nfa(Draw draw, boolean withLambda) {
    Alphabet alphabet = draw.alphabet();
    int size = draw.count("states", 2, Family.LARGEST, 3, 4, 5);
    Fields.Range subsets =
        draw.settings().range("subsets", new Fields.Range(size + 1, size + 1 + size / 2), 2, 200);
    int lambdas = withLambda ? draw.count("lambda-moves", 1, Family.LARGEST, 1, 2, "2..3") : 0;
    return draw.until(
        () -> RandomMachines.lambdaNfa(alphabet, size, lambdas, draw.random()),
        nfa -> {
          Dfa dfa = Subsets.determinize(nfa, draw.budget());
          Nfa reading = nfa.withoutEmptyMoves();
          return subsets.contains(dfa.size())
              && Minimization.minimize(dfa, draw.budget()).size() >= dfa.size() - 1
              && Reachability.live(nfa).size() == size
              && reading.asDfa().isEmpty()
              && usesAll(nfa)
              && (!withLambda || !Equivalence.holds(nfa, reading, draw.budget()));
        });
  }

  /** An expression with a union and a star, no option twice, and a minimal DFA of modest size. */
  static RegularExpression regex(Draw draw) {
    Alphabet alphabet = draw.alphabet();
    int literals = draw.count("symbols", 3, Family.LARGEST, "4..5", 6, "7..8");
    Fields.Range states =
        draw.settings().range("states", new Fields.Range(literals / 2 + 1, literals), 2, 200);
    return draw.until(
        () -> RandomMachines.regex(alphabet, literals, draw.random()),
        regex -> {
          List<Regex> nodes = Regexes.subexpressions(regex.tree());
          long stars = nodes.stream().filter(Regex.Star.class::isInstance).count();
          return stars >= 1
              && stars <= 1 + literals / 4
              && nodes.stream().anyMatch(Regex.Union.class::isInstance)
              && nodes.stream().noneMatch(NondeterministicFamilies::repeatsItself)
              && usesAll(regex.toNfa())
              && states.contains(Minimization.of(regex, draw.budget()).size());
        });
  }

  private static boolean usesAll(Nfa nfa) {
    return nfa.edges().stream().map(Nfa.Edge::symbol).toList().containsAll(nfa.alphabet().asList());
  }

  /** Whether a node has a needless operand, as in a+a, a+a* and a*a*. */
  private static boolean repeatsItself(Regex node) {
    List<Regex> operands = Regexes.children(node);
    if (node instanceof Regex.Union) {
      return operands.stream()
              .map(option -> option instanceof Regex.Star star ? star.body() : option)
              .distinct()
              .count()
          < operands.size();
    }
    return IntStream.range(1, operands.size())
        .anyMatch(
            at ->
                operands.get(at) instanceof Regex.Star
                    && operands.get(at).equals(operands.get(at - 1)));
  }
}
