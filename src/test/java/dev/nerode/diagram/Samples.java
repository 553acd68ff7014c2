package dev.nerode.diagram;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Seeded machines of every formalism that has a diagram. */
final class Samples {
  private static final Alphabet AB = Alphabet.of("ab");

  private Samples() {}

  static StateMachine machine(int seed) {
    SeededRandom random = new SeededRandom(seed);
    int size = random.between(3, 8);
    List<String> names = StateNames.numbered("q", size);
    return switch (seed % 7) {
      case 0 -> finite(random, names, "ab");
      case 1 -> finite(random, names, "ab" + Nfa.EMPTY);
      case 2 ->
          finite(
              random,
              IntStream.range(0, size)
                  .mapToObj(last -> "{" + String.join(",", names.subList(last / 3, last + 1)) + "}")
                  .toList(),
              "ab");
      case 3 ->
          new Pda(
              AB,
              names,
              0,
              Set.of(size - 1),
              "Z",
              Pda.Acceptance.FINAL_STATE,
              moves(
                  random,
                  size,
                  (from, to) ->
                      new Pda.Move(
                          from,
                          random.pick(List.of("a", "b", "")),
                          random.pick(List.of("A", "Z")),
                          to,
                          List.of("A", "A", "Z").subList(random.below(4), 3))));
      case 4 ->
          new TuringMachine(
              AB,
              names,
              0,
              Set.of(size - 1),
              "_",
              1,
              false,
              moves(
                  random,
                  size,
                  (from, to) ->
                      new TuringMachine.Transition(
                          from,
                          to,
                          List.of(
                              new TuringMachine.Action(
                                  random.pick(List.of("a", "b", "_")),
                                  random.pick(List.of("X", "Y")),
                                  random.pick(List.of(TuringMachine.Move.values())))))));
      case 5 ->
          new Mealy(
              AB,
              names,
              0,
              moves(
                  random,
                  size,
                  (from, to) ->
                      new Mealy.Edge(from, AB.symbol(random.below(2)), to, "" + random.below(2))));
      default ->
          new Moore(
              AB,
              names,
              0,
              names.stream().map(name -> "" + random.below(3)).toList(),
              false,
              moves(
                  random,
                  size,
                  (from, to) -> new Moore.Edge(from, AB.symbol(random.below(2)), to)));
    };
  }

  static Nfa finite(SeededRandom random, List<String> names, String symbols) {
    return new Nfa(
        AB,
        names,
        Set.of(0),
        Set.of(names.size() - 1, random.below(names.size() - 1)),
        moves(
            random,
            names.size(),
            (from, to) -> new Nfa.Edge(from, symbols.charAt(random.below(symbols.length())), to)));
  }

  /** Two moves for each state, among them a tree that reaches them all. */
  private static <T> List<T> moves(
      SeededRandom random, int size, BiFunction<Integer, Integer, T> move) {
    List<T> moves = new ArrayList<>();
    for (int state = 0; state < size; state++) {
      moves.add(move.apply(Math.max(0, state - random.between(1, 2)), state));
      moves.add(move.apply(state, random.below(size)));
    }
    return moves;
  }
}
