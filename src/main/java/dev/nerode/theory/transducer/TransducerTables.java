package dev.nerode.theory.transducer;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.StateTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns transducers into state tables, whose labels are their outputs, and back. */
public final class TransducerTables {
  private TransducerTables() {}

  /** The table of a DFA, completed, or of a transducer. */
  public static StateTable ofAny(StateMachine machine) {
    return machine instanceof Transducer transducer
        ? of(transducer)
        : StateTable.of(Completion.complete((Dfa) machine));
  }

  /** A machine of the same sort as the model, a DFA or a transducer, that has this table. */
  public static StateMachine like(StateMachine model, StateTable table) {
    if (model instanceof Moore moore) {
      return toMoore(table, moore.initialOutput());
    }
    return model instanceof Mealy ? toMealy(table) : table.toDfa();
  }

  public static StateTable of(Transducer machine) {
    return of(machine, machine.alphabet());
  }

  /** Over an alphabet that has at least the machine's symbols. */
  public static StateTable of(Transducer machine, Alphabet alphabet) {
    int symbols = alphabet.size();
    int[] targets = new int[machine.states().size() * symbols];
    String[] outputs = new String[targets.length];
    Arrays.fill(targets, Dfa.NONE);
    Arrays.fill(outputs, "");
    for (Mealy.Edge edge : machine.toMealy().edges()) {
      int cell = edge.from() * symbols + alphabet.indexOf(edge.symbol());
      if (targets[cell] == Dfa.NONE) {
        targets[cell] = edge.to();
        outputs[cell] = machine instanceof Mealy ? edge.output() : "";
      }
    }
    return new StateTable(
        alphabet,
        machine.states(),
        machine.start(),
        (state, symbol) -> targets[state * symbols + symbol],
        state -> machine instanceof Moore moore ? moore.outputs().get(state) : "",
        (state, symbol) -> outputs[state * symbols + symbol]);
  }

  public static Mealy toMealy(StateTable table) {
    List<Mealy.Edge> edges = new ArrayList<>();
    for (int state = 0; state < table.size(); state++) {
      for (int symbol = 0; symbol < table.alphabet().size(); symbol++) {
        int target = table.target(state, symbol);
        if (target != Dfa.NONE) {
          edges.add(
              new Mealy.Edge(
                  state, table.alphabet().symbol(symbol), target, table.label(state, symbol)));
        }
      }
    }
    return new Mealy(table.alphabet(), table.states(), table.start(), edges);
  }

  public static Moore toMoore(StateTable table, boolean initialOutput) {
    return new Moore(
        table.alphabet(),
        table.states(),
        table.start(),
        IntStream.range(0, table.size()).mapToObj(table::label).toList(),
        initialOutput,
        toMealy(table).edges().stream()
            .map(edge -> new Moore.Edge(edge.from(), edge.symbol(), edge.to()))
            .toList());
  }
}
