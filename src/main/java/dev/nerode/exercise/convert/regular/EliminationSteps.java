package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.ExpressionGraph;
import dev.nerode.theory.regular.method.StateElimination;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** State elimination, written out one state at a time. */
public final class EliminationSteps {
  private EliminationSteps() {}

  static Conversion of(Nfa nfa, Budget budget) {
    StateElimination work = StateElimination.of(nfa, budget);
    List<String> names = new ArrayList<>(nfa.states());
    String start = StateNames.fresh("i", names);
    String end = StateNames.fresh("f", names);
    names.addAll(List.of(start, end));
    List<Block> steps = new ArrayList<>();
    steps.add(Block.heading("regularsteps.elimination"));
    steps.add(Block.paragraph("regularsteps.elimination-frame", start, end));
    steps.add(Block.listing(transitions(work.first(), names)));
    steps.add(Block.paragraph("regularsteps.elimination-rule"));
    work.steps().forEach(step -> steps.addAll(removal(step, names)));
    steps.add(
        Block.paragraph(
            "regularsteps.elimination-result", start, end, Written.regex(work.result())));
    return new Conversion(new RegularExpression(nfa.alphabet(), work.result()), steps);
  }

  /** One line for each arc, as {@code p, ab* -> q}. */
  public static List<Text> transitions(ExpressionGraph graph, List<String> names) {
    return graph.arcs().stream()
        .map(
            arc ->
                Text.of(
                    "regularsteps.move",
                    names.get(arc.from()),
                    Written.regex(graph.label(arc)),
                    names.get(arc.to())))
        .toList();
  }

  /** How the removal of one state changes the labels. */
  public static List<Block> removal(StateElimination.Step step, List<String> names) {
    int state = step.state();
    ExpressionGraph before = step.before();
    Block heading = Block.heading("regularsteps.eliminate", names.get(state));
    List<List<Text>> rows = new ArrayList<>();
    for (ExpressionGraph.Arc arc : before.bypasses(state)) {
      rows.add(
          Written.row(
              names.get(arc.from()) + " → " + names.get(arc.to()),
              Written.regex(before.label(arc)),
              Written.regex(before.label(arc.from(), state)),
              Written.regex(before.label(state, state)),
              Written.regex(before.label(state, arc.to())),
              Written.regex(step.after().label(arc))));
    }
    if (rows.isEmpty()) {
      return List.of(heading, Block.paragraph("regularsteps.eliminate-unused", names.get(state)));
    }
    List<Text> header =
        Stream.of("pair", "direct", "way-in", "loop", "way-out", "new-label")
            .map(key -> Text.of("regularsteps." + key))
            .toList();
    return List.of(heading, new Block.Table(header, rows));
  }
}
