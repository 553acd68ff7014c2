package dev.nerode.notation;

import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a finite automaton of a draft. */
final class FiniteReader {
  private FiniteReader() {}

  static Machine read(Draft draft, StateTable states) {
    InputSymbols symbols = InputSymbols.of(draft);
    List<Nfa.Edge> edges = new ArrayList<>();
    for (Step step : draft.steps) {
      List<String> labels = symbols.labels(step);
      for (Snippet target : targets(step, states)) {
        for (String label : labels) {
          edges.add(
              new Nfa.Edge(
                  states.number(step.from()),
                  label.isEmpty() ? Nfa.EMPTY : label.charAt(0),
                  states.number(target)));
        }
        Limits.TRANSITIONS.check(edges.size());
      }
    }
    StateTable.Roles roles = states.roles();
    Nfa nfa = new Nfa(symbols.alphabet(), roles.names(), roles.starts(), roles.accepting(), edges);
    boolean declaredNfa = draft.declaredType().equals(Optional.of(MachineType.NFA));
    return declaredNfa ? nfa : nfa.asDfa().map(Machine.class::cast).orElse(nfa);
  }

  /** The states of {@code q}, {@code p, q} or {@code {p, q}}, where a set may also be one state. */
  static List<Snippet> targets(Step step, StateTable states) {
    Snippet result = step.result();
    if (states.isKnown(result)) {
      return List.of(result);
    }
    if (step.leadsNowhere()) {
      return List.of();
    }
    boolean set = (result.isGroup('{') || result.isGroup('[')) && !states.namesSet(result);
    List<Snippet> targets =
        Snippet.nonEmpty((set ? result.inside() : result).splitOutsideBrackets(",;| \t"));
    if (!set && targets.size() > 1 && !result.contains(",") && !result.contains("|")) {
      for (Snippet target : targets) {
        if (!states.isKnown(target)) {
          throw result.error("bad-targets");
        }
      }
    }
    return targets;
  }
}
