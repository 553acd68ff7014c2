package dev.nerode.theory.parsing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/**
 * The canonical collection of LR(1) item sets, and the bottom-up parser that it drives (Knuth,
 * 1965). State 0 is the start, and the others are numbered breadth first. There may be
 * exponentially many.
 */
public final class LrAutomaton implements Parser {
  /** Where no transition leads. */
  public static final int NONE = -1;

  /** A state and a lookahead. */
  public record Cell(int state, String lookahead) {}

  private final Grammar grammar;
  private final FirstFollow sets;
  private final List<Set<LrItem>> states = new ArrayList<>();
  private final List<Map<Symbol, Integer>> transitions = new ArrayList<>();

  /** The grammar must be {@linkplain #isAugmented augmented}. */
  public LrAutomaton(Grammar grammar, Budget budget) {
    if (!isAugmented(grammar)) {
      throw new IllegalArgumentException("the grammar is not augmented");
    }
    this.grammar = grammar;
    this.sets = FirstFollow.of(grammar, budget);
    states.add(closure(List.of(new LrItem(goal(), 0, FirstFollow.END)), budget));
    Map<Set<LrItem>, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    for (int state = 0; state < states.size(); state++) {
      Map<Symbol, Integer> row = new LinkedHashMap<>();
      for (Map.Entry<Symbol, Set<LrItem>> move : successors(states.get(state), budget).entrySet()) {
        if (numbers.putIfAbsent(move.getValue(), states.size()) == null) {
          states.add(move.getValue());
        }
        row.put(move.getKey(), numbers.get(move.getValue()));
      }
      transitions.add(Collections.unmodifiableMap(row));
    }
  }

  /** Whether the start symbol has one rule and is on no right side, so that this rule accepts. */
  public static boolean isAugmented(Grammar grammar) {
    return grammar.rulesOf(grammar.start()).size() == 1
        && grammar.rules().stream().noneMatch(rule -> rule.right().contains(grammar.start()));
  }

  /** With a first rule S' → S. */
  public static Grammar augmented(Grammar grammar) {
    List<String> taken = grammar.nonterminals().stream().map(Nonterminal::name).toList();
    Nonterminal start = new Nonterminal(StateNames.fresh(grammar.start().name(), taken));
    List<Rule> rules = new ArrayList<>(List.of(Rule.of(start, grammar.start())));
    rules.addAll(grammar.rules());
    return new Grammar(grammar.alphabet(), start, rules);
  }

  public Grammar grammar() {
    return grammar;
  }

  /** The rule by which a reduction accepts. */
  public Rule goal() {
    return grammar.rulesOf(grammar.start()).get(0);
  }

  /** Each state's items: its kernel, then what the closure adds. */
  public List<Set<LrItem>> states() {
    return Collections.unmodifiableList(states);
  }

  public Map<Symbol, Integer> transitions(int state) {
    return transitions.get(state);
  }

  public int target(int state, Symbol symbol) {
    return state == NONE ? NONE : transitions.get(state).getOrDefault(symbol, NONE);
  }

  /** The closed item set that each symbol leads to, from any set of items. */
  public Map<Symbol, Set<LrItem>> successors(Set<LrItem> items, Budget budget) {
    Map<Symbol, Set<LrItem>> successors = new LinkedHashMap<>();
    for (LrItem item : items) {
      item.next()
          .ifPresent(
              symbol ->
                  successors
                      .computeIfAbsent(symbol, unseen -> new LinkedHashSet<>())
                      .add(new LrItem(item.rule(), item.dot() + 1, item.lookahead())));
    }
    successors.replaceAll((symbol, kernel) -> closure(kernel, budget));
    return successors;
  }

  /** The moves that a set of items calls for: a shift first, then the reductions. */
  public List<Move> moves(Set<LrItem> items, String lookahead) {
    Set<Move> moves = new LinkedHashSet<>();
    if (items.stream()
        .flatMap(item -> item.next().stream())
        .anyMatch(next -> next instanceof Symbol.Terminal && next.name().equals(lookahead))) {
      moves.add(Move.Plain.READ);
    }
    items.stream()
        .filter(item -> item.next().isEmpty() && item.lookahead().equals(lookahead))
        .forEach(item -> moves.add(reduction(item.rule())));
    return List.copyOf(moves);
  }

  public Move reduction(Rule rule) {
    return rule.equals(goal()) ? Move.Plain.ACCEPT : new Move.Apply(rule);
  }

  /** The places with several moves. The grammar is LR(1) exactly if there is none. */
  public List<Cell> conflicts() {
    List<Cell> conflicts = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      for (String lookahead : FirstFollow.lookaheads(grammar.alphabet())) {
        if (moves(states.get(state), lookahead).size() > 1) {
          conflicts.add(new Cell(state, lookahead));
        }
      }
    }
    return conflicts;
  }

  /** The start state, then the state after each symbol of the stack. */
  public List<Integer> path(List<Symbol> stack) {
    List<Integer> path = new ArrayList<>(List.of(0));
    stack.forEach(symbol -> path.add(target(path.get(path.size() - 1), symbol)));
    return path;
  }

  @Override
  public Moment start(String word) {
    return new Moment(List.of(), word);
  }

  @Override
  public Move move(Moment moment) {
    int state = path(moment.stack()).get(moment.stack().size());
    List<Move> moves = state == NONE ? List.of() : moves(states.get(state), moment.lookahead());
    return moves.isEmpty() ? Move.Plain.ERROR : moves.get(0);
  }

  @Override
  public Optional<Moment> after(Moment moment, Move move) {
    List<Symbol> stack = moment.stack();
    String input = moment.input();
    if (move instanceof Move.Apply apply) {
      int from = stack.size() - apply.rule().right().size();
      return from >= 0 && stack.subList(from, stack.size()).equals(apply.rule().right())
          ? Optional.of(
              new Moment(
                  Derivations.replaced(stack, from, stack.size(), List.of(apply.rule().left())),
                  input))
          : Optional.empty();
    }
    return move == Move.Plain.READ && !input.isEmpty()
        ? Optional.of(
            new Moment(
                Derivations.replaced(
                    stack, stack.size(), stack.size(), Grammars.terminals(moment.lookahead())),
                input.substring(1)))
        : Optional.empty();
  }

  private Set<LrItem> closure(Collection<LrItem> kernel, Budget budget) {
    Set<LrItem> closed = new LinkedHashSet<>(kernel);
    Queue<LrItem> pending = new ArrayDeque<>(kernel);
    while (!pending.isEmpty()) {
      budget.spend(60);
      LrItem item = pending.remove();
      if (item.next().orElse(null) instanceof Nonterminal next) {
        List<Symbol> right = item.rule().right();
        Set<String> lookaheads =
            sets.firstBefore(right.subList(item.dot() + 1, right.size()), Set.of(item.lookahead()));
        for (Rule rule : grammar.rulesOf(next)) {
          budget.spend(20L * lookaheads.size());
          lookaheads.stream()
              .map(lookahead -> new LrItem(rule, 0, lookahead))
              .filter(closed::add)
              .forEach(pending::add);
        }
      }
    }
    return Collections.unmodifiableSet(closed);
  }
}
