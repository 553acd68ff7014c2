package dev.nerode.exercise.kind.grammar.internal.classifying;

import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Determinism;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What can be asked about the transitions of a machine. */
enum MachineProperty {
  DETERMINISTIC,
  COMPLETE,
  CONNECTED;

  /** Which states a PDA or a Turing machine reaches is not a matter of its diagram. */
  static List<MachineProperty> of(StateMachine machine) {
    if (machine instanceof Transducer) {
      return List.of(COMPLETE, CONNECTED);
    }
    return machine instanceof RegularLanguage ? List.of(values()) : List.of(DETERMINISTIC);
  }

  boolean holds(StateMachine machine) {
    return objection(machine).isEmpty();
  }

  /** Why the machine lacks this property; empty if it has it. */
  Optional<Text> objection(StateMachine machine) {
    if (machine instanceof Pda pda) {
      return Determinism.firstClash(pda, Budget.standard())
          .map(
              clash ->
                  Text.of(
                      "classify.pda-choice",
                      pda.states().get(clash.first().from()),
                      trigger(clash.first()),
                      trigger(clash.second())));
    }
    if (machine instanceof TuringMachine turing) {
      return turing
          .firstChoice()
          .map(
              choice ->
                  Text.of(
                      "classify.choice",
                      turing.states().get(choice.from()),
                      String.join(" ", choice.reads())));
    }
    Nfa nfa =
        machine instanceof Transducer transducer
            ? transducer.withoutOutputs()
            : ((RegularLanguage) machine).toNfa();
    Set<Integer> reachable = Reachability.reachable(nfa);
    return switch (this) {
      case DETERMINISTIC ->
          nfa.starts().size() > 1
              ? Optional.of(Text.of("classify.several-starts"))
              : nfa.edges().stream()
                  .filter(edge -> edge.symbol() == Nfa.EMPTY)
                  .map(edge -> Text.of("classify.empty-move", nfa.states().get(edge.from())))
                  .findFirst()
                  .or(() -> firstCell(nfa, targets -> targets > 1, "classify.choice"));
      case COMPLETE -> firstCell(nfa, targets -> targets == 0, "classify.no-move");
      case CONNECTED ->
          IntStream.range(0, nfa.states().size())
              .filter(state -> !reachable.contains(state))
              .mapToObj(state -> Text.of("classify.unreachable", nfa.states().get(state)))
              .findFirst();
    };
  }

  private static Optional<Text> firstCell(Nfa nfa, IntPredicate offends, String key) {
    for (int state = 0; state < nfa.states().size(); state++) {
      for (char symbol : nfa.alphabet().asList()) {
        if (offends.test(nfa.move(Set.of(state), symbol).size())) {
          return Optional.of(Text.of(key, nfa.states().get(state), symbol));
        }
      }
    }
    return Optional.empty();
  }

  private static Text trigger(Pda.Move move) {
    return Text.join(", ", List.of(Text.word(move.read()), Text.word(move.pop())));
  }
}
