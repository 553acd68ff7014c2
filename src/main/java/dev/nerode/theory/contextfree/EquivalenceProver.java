package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Proves that two grammars have one language, where it can. It never proves what is false.
 *
 * <p>Grammars that are the same up to renaming and cleaning are proved at once. Otherwise it proves
 * each language to be within the other, in the manner of Korenjak and Hopcroft (1966): it ties the
 * nonterminals of one grammar to forms of the other, and unfolds and splits the ties until each
 * follows from others. {@link ProofSteps} has the rules, and {@link ProofGraph} the induction.
 */
final class EquivalenceProver {
  private static final int MOST_SYMBOLS = 2_000;
  private static final int LEAST_BATCH = 6;

  /** Two grammars as one, in which nonterminals with the same rules are one. */
  private record Joint(Grammar grammar, Nonterminal first, Nonterminal second) {
    static Joint of(Grammar one, Grammar other, Budget budget) {
      Grammar left = Grammars.renamed(one, symbol -> new Nonterminal("1" + symbol.name()));
      Grammar right = Grammars.renamed(other, symbol -> new Nonterminal("2" + symbol.name()));
      budget.spend(60L * (one.size() + other.size()));
      Grammar both =
          new Grammar(
              one.alphabet().union(other.alphabet()),
              left.start(),
              Stream.concat(left.rules().stream(), right.rules().stream()).toList());
      Map<Nonterminal, Nonterminal> twins = Simplification.twins(both, budget);
      UnaryOperator<Nonterminal> leader = symbol -> twins.getOrDefault(symbol, symbol);
      return new Joint(
          Grammars.renamed(both, leader), leader.apply(left.start()), leader.apply(right.start()));
    }

    boolean isOne() {
      return first.equals(second);
    }
  }

  private EquivalenceProver() {}

  /** False proves nothing; it is also the answer when the budget runs out. */
  static boolean proves(Grammar one, Grammar other, Budget budget) {
    long tenth = budget.left() / 10;
    return budget
            .attempt(
                tenth,
                part ->
                    Joint.of(one, other, part).isOne()
                        || Joint.of(tidy(one, part), tidy(other, part), part).isOne())
            .orElse(false)
        || budget
            .attempt(Long.MAX_VALUE, part -> byUnfolding(Joint.of(one, other, part), part))
            .orElse(false);
  }

  private static Grammar tidy(Grammar grammar, Budget budget) {
    return Simplification.simplify(Cleaning.clean(grammar, budget), budget);
  }

  private static boolean byUnfolding(Joint joint, Budget budget) {
    IndexedGrammar grammar = new IndexedGrammar(joint.grammar(), budget);
    int index = grammar.nonterminals().indexOf(joint.second());
    if (index < 0 || grammar.symbols() > MOST_SYMBOLS) {
      return false;
    }
    String first = String.valueOf((char) grammar.start());
    String second = String.valueOf((char) (grammar.start() + index));
    ProofSteps steps = new ProofSteps(grammar, budget);
    return proves(Claim.of(first, second), steps, budget)
        && proves(Claim.of(second, first), steps, budget);
  }

  /** Works on the smallest open claims first, in batches that grow with the graph. */
  private static boolean proves(Claim goal, ProofSteps steps, Budget budget) {
    ProofGraph graph = new ProofGraph(goal, budget);
    List<Claim> open = List.of(goal);
    int expanded = 0;
    while (!open.isEmpty()) {
      budget.spend(40L * open.size());
      List<Claim> batch =
          open.stream()
              .sorted(Comparator.comparingInt(Claim::size))
              .limit(LEAST_BATCH + expanded / 8)
              .toList();
      batch.forEach(claim -> graph.expand(claim, steps.of(claim)));
      expanded += batch.size();
      open = graph.settle();
    }
    return graph.isProved();
  }
}
