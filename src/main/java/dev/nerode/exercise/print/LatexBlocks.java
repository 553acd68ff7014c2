package dev.nerode.exercise.print;

import dev.nerode.diagram.Tikz;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.List;
import java.util.Map;

/** Blocks as LaTeX, with the commands that {@code print/exam.tex} defines. */
final class LatexBlocks extends Typesetter {
  LatexBlocks(Voice voice) {
    super(voice);
  }

  @Override
  String heading(String text) {
    return "\\subsubsection*{" + LatexMarkup.inline(text) + "}\n";
  }

  @Override
  String paragraph(String text) {
    return "\\par " + LatexMarkup.inline(text) + "\\par\n";
  }

  @Override
  String listing(String lines) {
    return LatexMarkup.listing(lines);
  }

  @Override
  String table(Text name, List<String> header, List<List<String>> rows) {
    return LatexTables.filled(escaped(header), rows.stream().map(LatexBlocks::escaped).toList());
  }

  @Override
  String diagram(StateMachine machine) {
    return fitted(Tikz.of(machine, Map.of(), voice));
  }

  @Override
  String tree(ParseTree tree) {
    return fitted(Tikz.of(tree, voice));
  }

  @Override
  String alone(String table) {
    return LatexTables.centred(table);
  }

  @Override
  String figure(String caption, List<String> pieces) {
    return LatexTables.centred(
        (caption.isEmpty() ? "" : "\\emph{" + LatexMarkup.inline(caption) + "}\\par\\nopagebreak\n")
            + String.join("\\beside\n", pieces));
  }

  static List<String> escaped(List<String> cells) {
    return cells.stream().map(LatexMarkup::breakable).toList();
  }

  private static String fitted(String picture) {
    return "\\fit{" + picture.strip() + "}";
  }
}
