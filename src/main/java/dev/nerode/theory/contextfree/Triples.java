package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The triple construction as it is taught: {@code [p,A,q]} derives what the automaton can read from
 * p until it has popped A and is in q. Exponential in the length of a push, which {@link
 * PdaToGrammar} is not.
 *
 * @param grammar has no useless symbols
 * @param origins for each move in order, the rules of that grammar that come from it
 */
public record Triples(Grammar grammar, Map<Move, List<Rule>> origins) {
  /** For an automaton that accepts by empty stack, and each of whose moves pops a symbol. */
  public static Triples of(Pda pda, Budget budget) {
    Nonterminal start = new FreshNames(pda.alphabet()).like("S");
    List<Rule> rules = new ArrayList<>();
    for (int end = 0; end < pda.states().size(); end++) {
      rules.add(Rule.of(start, triple(pda, pda.start(), pda.bottom(), end)));
    }
    Map<Move, List<Rule>> origins = new LinkedHashMap<>();
    for (Move move : pda.moves()) {
      List<Rule> own = new ArrayList<>();
      guessStates(pda, move, List.of(move.to()), own, budget);
      origins.put(move, own);
      rules.addAll(own);
    }
    Grammar useful = Cleaning.withoutUseless(new Grammar(pda.alphabet(), start, rules), budget);
    Set<Rule> kept = Set.copyOf(useful.rules());
    origins.values().forEach(own -> own.retainAll(kept));
    return new Triples(useful, origins);
  }

  /** A rule for each choice of the states in which the pushed symbols come off the stack. */
  private static void guessStates(
      Pda pda, Move move, List<Integer> states, List<Rule> rules, Budget budget) {
    budget.spend(100L * states.size());
    if (states.size() <= move.push().size()) {
      for (int next = 0; next < pda.states().size(); next++) {
        guessStates(
            pda, move, Stream.concat(states.stream(), Stream.of(next)).toList(), rules, budget);
      }
      return;
    }
    List<Symbol> right = new ArrayList<>(Grammars.terminals(move.read()));
    for (int at = 0; at < move.push().size(); at++) {
      right.add(triple(pda, states.get(at), move.push().get(at), states.get(at + 1)));
    }
    rules.add(new Rule(triple(pda, move.from(), move.pop(), states.get(states.size() - 1)), right));
  }

  private static Nonterminal triple(Pda pda, int from, String top, int to) {
    return new Nonterminal(
        "[" + pda.states().get(from) + "," + top + "," + pda.states().get(to) + "]");
  }
}
