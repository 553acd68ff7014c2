package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The triple construction (Chomsky 1962, Evey 1963), for only those triples that can occur.
 *
 * <p>{@code [p,γ,q]} derives what the automaton can read from state p, with γ on top of its stack,
 * until it has popped γ and is in q. {@code [p,γ,✓]} derives what it can read from there until it
 * accepts with some of γ left. A mark below the stack lets moves that pop nothing go on when the
 * stack is empty. Polynomial, since a long push is taken apart one symbol at a time.
 */
public final class PdaToGrammar {
  private static final String FLOOR = "";
  private static final int STEP = 40;

  /** A state with symbols on top of the stack, and the states in which they can all be gone. */
  private static final class Call {
    final int state;
    final List<String> stack;
    final BitSet exits = new BitSet();
    final Set<Call> readers = new LinkedHashSet<>();
    final Map<Integer, Nonterminal> names = new HashMap<>();

    Call(int state, List<String> stack) {
      this.state = state;
      this.stack = stack;
    }
  }

  private record Key(int state, List<String> stack) {}

  private record Triple(Call call, int exit) {}

  /** One way to work off a call: read, then finish {@code first} if any, then {@code rest}. */
  private record Way(String read, @Nullable Triple first, Call rest) {}

  private final Pda pda;
  private final Budget budget;
  private final int accepted;
  private final Map<Integer, List<Move>> movesFrom;
  private final Map<Key, Call> calls = new HashMap<>();
  private final Set<Call> stale = new LinkedHashSet<>();
  private final List<Triple> named = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  private PdaToGrammar(Pda pda, Budget budget) {
    budget.spend((long) STEP * pda.moves().size());
    this.pda = pda;
    this.budget = budget;
    this.accepted = pda.states().size();
    this.movesFrom = pda.moves().stream().collect(Collectors.groupingBy(Move::from));
  }

  /** A grammar without useless symbols for the automaton's language, by its own acceptance. */
  public static Grammar convert(Pda pda, Budget budget) {
    return new PdaToGrammar(pda, budget).build();
  }

  private Grammar build() {
    Call root =
        call(pda.start(), pda.bottom().isEmpty() ? List.of(FLOOR) : List.of(pda.bottom(), FLOOR));
    while (!stale.isEmpty()) {
      Call call = stale.iterator().next();
      stale.remove(call);
      findExits(call);
    }
    Nonterminal start = name(new Triple(root, accepted));
    List<Rule> rules = new ArrayList<>();
    for (int next = 0; next < named.size(); next++) {
      addRules(named.get(next), rules);
    }
    return new Grammar(pda.alphabet(), start, rules);
  }

  private Call call(int state, List<String> stack) {
    budget.spend(STEP + 4L * stack.size());
    return calls.computeIfAbsent(
        new Key(state, stack),
        unseen -> {
          budget.spend(4 * STEP);
          Call call = new Call(state, stack);
          stale.add(call);
          return call;
        });
  }

  private void findExits(Call call) {
    int known = call.exits.cardinality();
    if (call.stack.isEmpty()) {
      call.exits.set(call.state);
    } else if (acceptsAtOnce(call)) {
      call.exits.set(accepted);
    }
    for (Way way : ways(call)) {
      way.rest().readers.add(call);
      call.exits.or(way.rest().exits);
    }
    if (call.exits.cardinality() > known) {
      budget.spend(5L * call.readers.size());
      stale.addAll(call.readers);
    }
  }

  private boolean acceptsAtOnce(Call call) {
    return call.stack.size() == 1
        && (pda.by() == Acceptance.FINAL_STATE
            ? pda.accepting().contains(call.state)
            : call.stack.get(0).equals(FLOOR));
  }

  private List<Way> ways(Call call) {
    List<Way> ways = new ArrayList<>();
    if (call.stack.size() > 1) {
      Call top = call(call.state, call.stack.subList(0, 1));
      top.readers.add(call);
      List<String> below = List.copyOf(call.stack.subList(1, call.stack.size()));
      top.exits.stream()
          .forEach(
              exit ->
                  ways.add(
                      new Way(
                          "",
                          new Triple(top, exit),
                          call(exit, exit == accepted ? List.of() : below))));
    } else if (call.stack.size() == 1) {
      for (Move move : movesFrom.getOrDefault(call.state, List.of())) {
        budget.spend(2);
        if (move.pop().isEmpty()) {
          List<String> pushed = new ArrayList<>(move.push());
          pushed.addAll(call.stack);
          ways.add(new Way(move.read(), null, call(move.to(), pushed)));
        } else if (move.pop().equals(call.stack.get(0))) {
          ways.add(new Way(move.read(), null, call(move.to(), move.push())));
        }
      }
    }
    return ways;
  }

  private void addRules(Triple triple, List<Rule> rules) {
    Nonterminal left = name(triple);
    if (triple.exit() == accepted && acceptsAtOnce(triple.call())) {
      rules.add(Rule.of(left));
    }
    for (Way way : ways(triple.call())) {
      if (way.rest().exits.get(triple.exit())) {
        budget.spend(3 * STEP);
        List<Symbol> right = new ArrayList<>(Grammars.terminals(way.read()));
        if (way.first() != null) {
          right.add(name(way.first()));
        }
        if (!way.rest().stack.isEmpty()) {
          right.add(name(new Triple(way.rest(), triple.exit())));
        }
        rules.add(new Rule(left, right));
      }
    }
  }

  private Nonterminal name(Triple triple) {
    Call call = triple.call();
    return call.names.computeIfAbsent(
        triple.exit(),
        exit -> {
          String target = exit == accepted ? "✓" : pda.states().get(exit);
          String stack = String.join("", call.stack) + (call.stack.contains(FLOOR) ? "⊥" : "");
          String name =
              StateNames.fresh(
                  "[" + pda.states().get(call.state) + "," + stack + "," + target + "]", taken);
          budget.spend(2L * STEP + name.length());
          taken.add(name);
          named.add(triple);
          return new Nonterminal(name);
        });
  }
}
