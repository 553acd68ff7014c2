package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Turing machines that decide the languages of simpler formalisms. */
public final class Imitations {
  private static final int START = 0;
  private static final int READ = 1;
  private static final int DONE = 2;

  private Imitations() {}

  /** It moves right as the automaton reads, and accepts at the blank. */
  public static TuringMachine of(Dfa dfa) {
    String blank = blankFor(dfa.alphabet());
    List<Transition> transitions = new ArrayList<>();
    for (Nfa.Edge edge : dfa.toNfa().edges()) {
      String symbol = String.valueOf(edge.symbol());
      transitions.add(
          new Transition(edge.from(), edge.to(), List.of(new Action(symbol, symbol, Move.RIGHT))));
    }
    dfa.accepting().stream()
        .forEach(
            state ->
                transitions.add(
                    new Transition(
                        state, dfa.size(), List.of(new Action(blank, blank, Move.STAY)))));
    transitions.sort(Comparator.comparingInt(Transition::from));
    return new TuringMachine(
        dfa.alphabet(),
        StateNames.numbered("q", dfa.size() + 1),
        dfa.start(),
        Set.of(dfa.size()),
        blank,
        1,
        false,
        transitions);
  }

  /**
   * It guesses a leftmost derivation, with the second tape as its stack. The grammar is in Greibach
   * normal form, so every rule reads a symbol and every branch halts.
   */
  public static TuringMachine of(Grammar greibach) {
    String blank = blankFor(greibach.alphabet());
    List<String> symbols =
        new ArrayList<>(greibach.alphabet().asList().stream().map(String::valueOf).toList());
    symbols.add(blank);
    List<Transition> transitions = new ArrayList<>();
    for (String symbol : symbols) {
      transitions.add(
          step(
              START,
              READ,
              symbol,
              Move.STAY,
              new Action(blank, greibach.start().name(), Move.STAY)));
    }
    transitions.add(step(READ, DONE, blank, Move.STAY, new Action(blank, blank, Move.STAY)));
    int states = DONE + 1;
    for (Grammar.Rule rule : greibach.rules()) {
      List<String> right = rule.right().stream().map(Symbol::name).toList();
      String top = rule.left().name();
      if (right.size() < 2) {
        transitions.add(
            step(
                READ,
                READ,
                right.isEmpty() ? blank : right.get(0),
                right.isEmpty() ? Move.STAY : Move.RIGHT,
                new Action(top, blank, Move.LEFT)));
      }
      for (int index = right.size() - 1, from = READ; index > 0; index--) {
        int to = index == 1 ? READ : states++;
        Action push =
            new Action(
                from == READ ? top : blank, right.get(index), to == READ ? Move.STAY : Move.RIGHT);
        transitions.add(step(from, to, right.get(0), to == READ ? Move.RIGHT : Move.STAY, push));
        from = to;
      }
    }
    transitions.sort(Comparator.comparingInt(Transition::from));
    return new TuringMachine(
        greibach.alphabet(),
        StateNames.numbered("q", states),
        START,
        Set.of(DONE),
        blank,
        2,
        false,
        transitions);
  }

  private static Transition step(int from, int to, String input, Move move, Action onStack) {
    return new Transition(from, to, List.of(new Action(input, input, move), onStack));
  }

  private static String blankFor(Alphabet alphabet) {
    return alphabet.contains('_') ? "□" : "_";
  }
}
