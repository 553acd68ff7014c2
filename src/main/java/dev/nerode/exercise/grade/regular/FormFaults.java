package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.grade.Demands;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How a finite automaton or a transducer can fall short in form. Each list is kept short. */
public final class FormFaults {
  /** The exercise fields that ask something of a deterministic machine's form. */
  public static final Set<String> SETTINGS = Set.of("complete", "minimal");

  static final int MOST_SHOWN = 5;

  private FormFaults() {}

  public static List<Text> requirements(Demands demands) {
    return Stream.of("complete", "minimal")
        .filter(setting -> demands.settings().flag(setting, false))
        .map(setting -> Text.of("regular.must-be-" + setting))
        .toList();
  }

  /**
   * The missing transitions and needless states of a DFA or transducer, as far as they are barred.
   */
  public static List<Feedback> ofDeterministic(
      StateMachine machine, Demands demands, Budget budget) {
    List<Feedback> faults = new ArrayList<>();
    if (demands.settings().flag("complete", false)) {
      faults.addAll(
          gaps(
              machine instanceof Transducer transducer
                  ? TransducerTables.of(transducer, machine.alphabet().union(demands.alphabet()))
                  : StateTable.of((Dfa) machine)));
    }
    if (demands.settings().flag("minimal", false)) {
      faults.addAll(
          Minimality.faults(
              machine, !(machine instanceof Moore moore) || moore.initialOutput(), budget));
    }
    return faults;
  }

  /** What makes an automaton nondeterministic. Transitions that are listed twice count twice. */
  public static List<Feedback> choices(List<String> states, List<Nfa.Edge> edges) {
    Set<Nfa.Edge> seen = new HashSet<>();
    return edges.stream()
        .filter(edge -> edge.symbol() != Nfa.EMPTY)
        .map(edge -> new Nfa.Edge(edge.from(), edge.symbol(), 0))
        .filter(cell -> !seen.add(cell))
        .distinct()
        .limit(MOST_SHOWN)
        .map(
            cell ->
                Code.NOT_DETERMINISTIC.of("regular.choice", states.get(cell.from()), cell.symbol()))
        .toList();
  }

  static List<Feedback> choices(Nfa nfa) {
    List<Feedback> faults = new ArrayList<>();
    if (nfa.starts().size() != 1) {
      faults.add(Code.NOT_DETERMINISTIC.of("regular.starts", nfa.starts().size()));
    }
    faults.addAll(emptyMoves(nfa, Code.NOT_DETERMINISTIC));
    faults.addAll(choices(nfa.states(), nfa.edges()));
    return faults.stream().limit(MOST_SHOWN).toList();
  }

  static List<Feedback> emptyMoves(Nfa nfa, Code code) {
    return nfa.edges().stream()
        .filter(edge -> edge.symbol() == Nfa.EMPTY)
        .limit(MOST_SHOWN)
        .map(
            edge ->
                code.of(
                    "regular.empty-move",
                    nfa.states().get(edge.from()),
                    nfa.states().get(edge.to())))
        .toList();
  }

  private static List<Feedback> gaps(StateTable table) {
    List<Feedback> faults = new ArrayList<>();
    for (int state = 0; state < table.size(); state++) {
      for (int symbol = 0;
          symbol < table.alphabet().size() && faults.size() < MOST_SHOWN;
          symbol++) {
        if (table.target(state, symbol) == Dfa.NONE) {
          faults.add(
              Code.NOT_COMPLETE.of(
                  "regular.gap", table.states().get(state), table.alphabet().symbol(symbol)));
        }
      }
    }
    return faults;
  }
}
