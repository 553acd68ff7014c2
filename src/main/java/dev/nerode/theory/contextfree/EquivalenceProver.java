package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Proves that two grammars have one language, where it can. It never proves what is false.
 *
 * <p>Grammars that are the same up to renaming and cleaning are proved at once. Otherwise it proves
 * each language to be within the other, in the manner of Korenjak and Hopcroft (1966): it ties the
 * nonterminals of one grammar to forms of the other, and unfolds and splits the ties until each
 * follows from others. {@link ProofSteps} has the rules, and {@link ProofGraph} the induction.
 *
 * <p>A proof that is out of reach for one form of the grammars is often short for another. So it
 * tries several forms briefly before it tries any for longer.
 */
final class EquivalenceProver {
  private static final int MOST_SYMBOLS = 2_000;
  private static final int LEAST_BATCH = 6;
  private static final long CLEANING = 300_000;
  private static final List<Long> EFFORTS = List.of(170_000L, 650_000L);

  /** That the language of one grammar is within that of another. */
  private record Inclusion(Grammar inner, Grammar outer) {
    Inclusion map(UnaryOperator<Grammar> change) {
      return new Inclusion(change.apply(inner), change.apply(outer));
    }

    /** Other ways to say it. Steps work from the left, so the mirror image is among them. */
    Stream<Inclusion> wordings() {
      return Stream.of(this, map(Grammars::reversed))
          .flatMap(
              plain ->
                  Stream.of(
                      plain.map(EquivalenceProver::rightRecursive),
                      plain,
                      new Inclusion(plain.inner, rightRecursive(plain.outer))));
    }
  }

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
      return first.equals(second) || grammar.rules().isEmpty();
    }
  }

  private EquivalenceProver() {}

  /** False proves nothing; it is also the answer when the budget runs out. */
  static boolean proves(Grammar one, Grammar other, Budget budget) {
    return budget.attempt(Long.MAX_VALUE, part -> areEqual(one, other, part)).orElse(false);
  }

  /**
   * The quick part: whether renaming, cleaning or the usual way to a normal form makes them one.
   */
  static boolean areAlike(Grammar reference, Grammar answer, Budget budget) {
    Grammar one = Cleaning.clean(reference, budget);
    Grammar other = Cleaning.clean(answer, budget);
    if (Joint.of(one, other, budget).isOne()) {
      return true;
    }
    Grammar small = Simplification.simplify(other, budget);
    return Joint.of(Simplification.simplify(one, budget), small, budget).isOne()
        || (GrammarForms.isGreibach(other)
            && Joint.of(
                    Simplification.simplify(GreibachForm.convert(one, budget), budget),
                    small,
                    budget)
                .isOne());
  }

  private static boolean areEqual(Grammar one, Grammar other, Budget budget) {
    if (Joint.of(one, other, budget).isOne()) {
      return true;
    }
    Grammar cleanOne = tidy(one, budget);
    Grammar cleanOther = tidy(other, budget);
    return Joint.of(cleanOne, cleanOther, budget).isOne()
        || (holds(new Inclusion(one, other), new Inclusion(cleanOne, cleanOther), budget)
            && holds(new Inclusion(other, one), new Inclusion(cleanOther, cleanOne), budget));
  }

  private static Grammar tidy(Grammar grammar, Budget budget) {
    return budget
        .attempt(CLEANING, part -> Simplification.simplify(Cleaning.clean(grammar, part), part))
        .orElse(grammar);
  }

  private static boolean holds(Inclusion asGiven, Inclusion cleaned, Budget budget) {
    budget.spend(400L * (cleaned.inner().size() + cleaned.outer().size()));
    List<Inclusion> wordings =
        Stream.concat(asGiven.wordings(), cleaned.wordings().limit(1)).distinct().toList();
    for (long effort : EFFORTS) {
      for (Inclusion wording : wordings) {
        if (budget.attempt(effort, part -> byUnfolding(wording, part)).orElse(false)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Turns {@code A → Aα | β} into {@code A → βR} and {@code R → αR | λ}. */
  private static Grammar rightRecursive(Grammar grammar) {
    FreshNames fresh = new FreshNames(grammar);
    List<Rule> rules = new ArrayList<>();
    grammar
        .rulesByLeft()
        .forEach(
            (left, own) -> {
              if (own.stream().noneMatch(rule -> rule.right().indexOf(left) == 0)) {
                rules.addAll(own);
                return;
              }
              Nonterminal rest = fresh.next();
              for (Rule rule : own) {
                List<Symbol> right = Stream.concat(rule.right().stream(), Stream.of(rest)).toList();
                rules.add(
                    rule.right().indexOf(left) == 0
                        ? new Rule(rest, right.subList(1, right.size()))
                        : new Rule(left, right));
              }
              rules.add(Rule.of(rest));
            });
    return grammar.withRules(rules);
  }

  private static boolean byUnfolding(Inclusion inclusion, Budget budget) {
    Joint joint = Joint.of(inclusion.inner(), inclusion.outer(), budget);
    IndexedGrammar grammar = new IndexedGrammar(joint.grammar(), budget);
    int index = grammar.nonterminals().indexOf(joint.second());
    if (index < 0 || grammar.symbols() > MOST_SYMBOLS) {
      return false;
    }
    Set<Nonterminal> outer =
        Cleaning.reach(joint.second(), joint.grammar().rulesByLeft(), Rule::right, budget);
    BitSet own = new BitSet();
    own.set(0, grammar.start());
    for (int at = 0; at < grammar.nonterminals().size(); at++) {
      own.set(grammar.start() + at, outer.contains(grammar.nonterminals().get(at)));
    }
    Claim goal =
        Claim.of(
            String.valueOf((char) grammar.start()),
            String.valueOf((char) (grammar.start() + index)));
    return search(
        goal, new ProofSteps(grammar, own, new ClaimTester(grammar, budget), budget), budget);
  }

  /** Works on the smallest open claims first, in batches that grow with the graph. */
  private static boolean search(Claim goal, ProofSteps steps, Budget budget) {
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
