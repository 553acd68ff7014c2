package dev.nerode.theory.contextfree;

import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The textbook ways to get a pushdown automaton from something else. Each takes linear time. */
public final class Pdas {
  private Pdas() {}

  /** Follows a leftmost derivation on the stack of one state, and accepts by empty stack. */
  public static Pda topDown(Grammar grammar) {
    boolean plainNames =
        grammar.nonterminals().stream()
            .map(Symbol::name)
            .allMatch(name -> name.matches("[A-Z]\\d*'*") && !grammar.alphabet().spells(name));
    Grammar named = plainNames ? grammar : Grammars.lettered(grammar);
    List<Move> moves = new ArrayList<>();
    for (Rule rule : named.rules()) {
      moves.add(
          new Move(0, "", rule.left().name(), 0, rule.right().stream().map(Symbol::name).toList()));
    }
    for (char symbol : named.alphabet().asList()) {
      moves.add(new Move(0, String.valueOf(symbol), String.valueOf(symbol), 0, List.of()));
    }
    return new Pda(
        named.alphabet(),
        List.of("q"),
        0,
        Set.of(),
        named.start().name(),
        Acceptance.EMPTY_STACK,
        moves);
  }

  /** The finite automaton with a stack that it leaves as it is. Deterministic if that one is. */
  public static Pda withIdleStack(Nfa nfa) {
    List<String> states = new ArrayList<>(nfa.states());
    List<Move> moves = new ArrayList<>();
    int start = nfa.starts().size() == 1 ? nfa.starts().iterator().next() : newState("s", states);
    if (nfa.starts().size() != 1) {
      nfa.starts().forEach(state -> moves.add(new Move(start, "", "Z", state, List.of("Z"))));
    }
    for (Nfa.Edge edge : nfa.edges()) {
      String read = edge.symbol() == Nfa.EMPTY ? "" : String.valueOf(edge.symbol());
      moves.add(new Move(edge.from(), read, "Z", edge.to(), List.of("Z")));
    }
    return new Pda(
        nfa.alphabet(), states, start, nfa.accepting(), "Z", Acceptance.FINAL_STATE, moves);
  }

  /**
   * The same language by the other mode of acceptance. A new start state lays a new bottom symbol.
   * A new last state is entered on seeing that symbol, or from each accepting state to empty the
   * stack.
   */
  public static Pda withOtherAcceptance(Pda pda) {
    List<String> states = new ArrayList<>(pda.states());
    List<String> symbols = new ArrayList<>(pda.stackSymbols());
    String floor =
        Stream.iterate(0, number -> number + 1)
            .map(number -> number == 0 ? "X" : "X" + number)
            .filter(name -> !symbols.contains(name))
            .findFirst()
            .orElseThrow();
    symbols.add(floor);
    boolean drains = pda.by() == Acceptance.FINAL_STATE;
    int start = newState("s", states);
    int last = newState(drains ? "e" : "f", states);
    List<Move> moves = new ArrayList<>();
    moves.add(
        new Move(
            start,
            "",
            floor,
            pda.start(),
            pda.bottom().isEmpty() ? List.of(floor) : List.of(pda.bottom(), floor)));
    moves.addAll(pda.moves());
    for (int state = 0; state <= last; state++) {
      if (drains ? pda.accepting().contains(state) || state == last : state < start) {
        for (String top : drains ? symbols : List.of(floor)) {
          moves.add(new Move(state, "", top, last, List.of()));
        }
      }
    }
    return new Pda(
        pda.alphabet(),
        states,
        start,
        drains ? Set.of() : Set.of(last),
        floor,
        drains ? Acceptance.EMPTY_STACK : Acceptance.FINAL_STATE,
        moves);
  }

  private static int newState(String wish, List<String> states) {
    states.add(StateNames.fresh(wish, states));
    return states.size() - 1;
  }
}
