package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.LambdaRemoval;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The λ-closures of an automaton's states, and the removal of its λ-moves, written out. */
final class ClosureSteps {
  private ClosureSteps() {}

  static List<Block> closures(Nfa nfa) {
    List<String> names = nfa.states();
    return List.of(
        Block.paragraph("regularsteps.closures"),
        new Block.Table(
            Written.row("q", Text.of("regularsteps.closure-of", "q")),
            IntStream.range(0, names.size())
                .mapToObj(
                    state ->
                        Written.row(
                            names.get(state), Written.set(names, nfa.closure(Set.of(state)))))
                .toList()));
  }

  static Conversion removal(Nfa nfa, Budget budget) {
    Nfa result = LambdaRemoval.remove(nfa, budget);
    List<String> names = nfa.states();
    List<Text> lines = new ArrayList<>();
    for (int state = 0; state < names.size(); state++) {
      SubsetTable.Row row = SubsetTable.row(nfa, nfa.closure(Set.of(state)), budget);
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        lines.add(
            Text.of(
                "regularsteps.removal-cell",
                names.get(state),
                nfa.alphabet().symbol(symbol),
                Written.set(names, row.subset()),
                Written.set(names, row.moves().get(symbol))));
      }
    }
    List<Block> steps = new ArrayList<>(List.of(Block.heading("regularsteps.removal")));
    steps.addAll(closures(nfa));
    steps.add(Block.paragraph("regularsteps.removal-rule"));
    steps.add(Block.listing(lines));
    steps.add(
        Block.paragraph("regularsteps.removal-accepting", Written.set(names, result.accepting())));
    steps.add(new Block.Figure(Text.of("regularsteps.removal-result"), result));
    return new Conversion(result, steps);
  }
}
