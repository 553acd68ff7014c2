package dev.nerode.theory.parsing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * FIRST and FOLLOW, as least fixed points (Lewis and Stearns, 1968). The grammar has no useless
 * symbols and no terminal {@code $}.
 */
public final class FirstFollow {
  /** The member of a FIRST set that stands for the empty word. */
  public static final String EMPTY = "";

  /** The lookahead at the end of the input. */
  public static final String END = "$";

  private final Map<Nonterminal, Set<String>> first = new HashMap<>();
  private final Map<Nonterminal, Set<String>> follow = new HashMap<>();

  private FirstFollow() {}

  public static FirstFollow of(Grammar grammar, Budget budget) {
    return assuming(grammar, Map.of(), Map.of(), budget);
  }

  /** What the other sets come to if these are taken as they are, right or wrong. */
  public static FirstFollow assuming(
      Grammar grammar,
      Map<Nonterminal, Set<String>> first,
      Map<Nonterminal, Set<String>> follow,
      Budget budget) {
    FirstFollow sets = new FirstFollow();
    sets.first.putAll(first);
    sets.follow.putAll(follow);
    boolean grew = true;
    while (grew) {
      budget.spend(100L * grammar.size());
      grew = false;
      for (Rule rule : grammar.rules()) {
        grew |=
            !first.containsKey(rule.left())
                && add(sets.first, rule.left(), sets.first(rule.right()));
      }
    }
    if (!follow.containsKey(grammar.start())) {
      add(sets.follow, grammar.start(), Set.of(END));
    }
    grew = true;
    while (grew) {
      budget.spend(100L * grammar.size());
      grew = false;
      for (Rule rule : grammar.rules()) {
        for (int at = 0; at < rule.right().size(); at++) {
          if (rule.right().get(at) instanceof Nonterminal inner && !follow.containsKey(inner)) {
            grew |= add(sets.follow, inner, sets.lookaheads(rule, at + 1));
          }
        }
      }
    }
    return sets;
  }

  /** The terminals in their order, then the end of the input. */
  public static List<String> lookaheads(Alphabet alphabet) {
    return Stream.concat(alphabet.asList().stream().map(String::valueOf), Stream.of(END)).toList();
  }

  /** What may come next once the rule's right side has been read up to that position. */
  public Set<String> lookaheads(Rule rule, int position) {
    return firstBefore(rule.right().subList(position, rule.right().size()), follow(rule.left()));
  }

  public Set<String> first(List<? extends Symbol> form) {
    return firstBefore(form, Set.of(EMPTY));
  }

  public Set<String> follow(Nonterminal nonterminal) {
    return new TreeSet<>(follow.getOrDefault(nonterminal, Set.of()));
  }

  /** The terminals that begin the form, and those that come after it if it can vanish. */
  Set<String> firstBefore(List<? extends Symbol> form, Set<String> after) {
    Set<String> found = new TreeSet<>();
    for (Symbol symbol : form) {
      found.addAll(
          symbol instanceof Nonterminal inner
              ? first.getOrDefault(inner, Set.of())
              : Set.of(symbol.name()));
      if (!found.remove(EMPTY)) {
        return found;
      }
    }
    found.addAll(after);
    return found;
  }

  private static boolean add(
      Map<Nonterminal, Set<String>> sets, Nonterminal owner, Set<String> members) {
    return sets.computeIfAbsent(owner, unseen -> new TreeSet<>()).addAll(members);
  }
}
