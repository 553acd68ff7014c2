package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.regular.method.Thompson;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Thompson's construction, written out piece by piece. */
public final class ThompsonSteps {
  private ThompsonSteps() {}

  public static Conversion of(RegularExpression expression, Budget budget) {
    Thompson built = Thompson.of(expression);
    List<String> names = built.nfa().states();
    List<List<Text>> rows = new ArrayList<>();
    for (Thompson.Piece piece : built.pieces()) {
      budget.spend(100 + 10L * Regexes.size(piece.regex()));
      rows.add(
          Written.row(
              Written.regex(piece.regex()),
              names.get(piece.start()),
              names.get(piece.end()),
              added(piece, names)));
    }
    List<Text> header =
        Stream.of("subexpression", "from", "to", "adds")
            .map(key -> Text.of("regularsteps." + key))
            .toList();
    return new Conversion(
        built.nfa(),
        List.of(
            Block.heading("regularsteps.thompson"),
            Block.paragraph("regularsteps.thompson-rule"),
            new Block.Table(header, rows),
            new Block.Figure(Text.of("regularsteps.thompson-result"), built.nfa())));
  }

  private static Text added(Thompson.Piece piece, List<String> names) {
    if (piece.added().isEmpty()) {
      return Text.of(
          piece.regex() instanceof Regex.Concat
              ? "regularsteps.thompson-joined"
              : "regularsteps.thompson-none");
    }
    return Text.join(
        "; ",
        piece.added().stream()
            .map(
                edge ->
                    Text.of(
                        "regularsteps.move",
                        names.get(edge.from()),
                        Written.symbol(edge.symbol()),
                        names.get(edge.to())))
            .toList());
  }
}
