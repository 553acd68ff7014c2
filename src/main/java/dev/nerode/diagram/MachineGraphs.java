package dev.nerode.diagram;

import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How each formalism labels its diagram. */
final class MachineGraphs {
  private MachineGraphs() {}

  static StateGraph of(StateMachine machine, Voice voice) {
    if (machine instanceof RegularLanguage finite) {
      return finite(finite.toNfa(), voice);
    } else if (machine instanceof Pda pda) {
      return pushdown(pda, voice);
    } else if (machine instanceof TuringMachine turing) {
      return turing(turing);
    } else if (machine instanceof Mealy mealy) {
      return mealy(mealy, voice);
    } else if (machine instanceof Moore moore) {
      return moore(moore, voice);
    }
    throw new IllegalArgumentException("no diagram for " + machine.getClass().getSimpleName());
  }

  private static StateGraph finite(Nfa nfa, Voice voice) {
    EdgeLabels labels = new EdgeLabels();
    nfa.edges().stream()
        .sorted(Comparator.comparing(Nfa.Edge::from).thenComparing(Nfa.Edge::symbol))
        .forEach(
            edge ->
                labels.add(
                    edge.from(),
                    edge.to(),
                    edge.symbol() == Nfa.EMPTY ? voice.emptyWord() : shown(edge.symbol())));
    return new StateGraph(states(nfa), labels.listed());
  }

  private static StateGraph pushdown(Pda pda, Voice voice) {
    boolean spaced =
        pda.moves().stream()
            .flatMap(move -> move.push().stream())
            .anyMatch(symbol -> symbol.length() > 1);
    EdgeLabels labels = new EdgeLabels();
    for (Pda.Move move : pda.moves()) {
      String push = String.join(spaced ? " " : "", move.push());
      labels.add(
          move.from(),
          move.to(),
          shown(voice.word(move.read()))
              + ", "
              + shown(voice.word(move.pop()))
              + " → "
              + shown(voice.word(push)));
    }
    return new StateGraph(states(pda), labels.stacked());
  }

  private static StateGraph turing(TuringMachine turing) {
    EdgeLabels labels = new EdgeLabels();
    for (TuringMachine.Transition step : turing.transitions()) {
      labels.add(
          step.from(),
          step.to(),
          step.actions().stream().map(MachineGraphs::action).collect(Collectors.joining(" | ")));
    }
    return new StateGraph(states(turing), labels.stacked());
  }

  private static String action(TuringMachine.Action action) {
    return shown(action.read())
        + " → "
        + shown(action.write())
        + ", "
        + action.move().name().charAt(0);
  }

  private static StateGraph mealy(Mealy mealy, Voice voice) {
    EdgeLabels labels = new EdgeLabels();
    for (Mealy.Edge edge : mealy.edges()) {
      labels.add(
          edge.from(), edge.to(), shown(edge.symbol()) + " / " + shown(voice.word(edge.output())));
    }
    return new StateGraph(states(mealy), labels.stacked());
  }

  private static StateGraph moore(Moore moore, Voice voice) {
    EdgeLabels labels = new EdgeLabels();
    moore.edges().forEach(edge -> labels.add(edge.from(), edge.to(), shown(edge.symbol())));
    return new StateGraph(
        IntStream.range(0, moore.states().size())
            .mapToObj(
                state ->
                    new StateGraph.State(
                        moore.states().get(state),
                        state == moore.start(),
                        false,
                        shown(voice.word(moore.outputs().get(state)))))
            .toList(),
        labels.listed());
  }

  private static List<StateGraph.State> states(Wired machine) {
    Set<Integer> starts = machine.startStates();
    Set<Integer> accepting = machine.acceptingStates();
    return IntStream.range(0, machine.states().size())
        .mapToObj(
            state ->
                new StateGraph.State(
                    machine.states().get(state),
                    starts.contains(state),
                    accepting.contains(state),
                    null))
        .toList();
  }

  private static String shown(char symbol) {
    return shown(String.valueOf(symbol));
  }

  /** A space would be invisible, and a comma would pass for punctuation. */
  static String shown(String symbol) {
    return switch (symbol) {
      case " " -> "␣";
      case "," -> "‘,’";
      default -> symbol;
    };
  }
}
