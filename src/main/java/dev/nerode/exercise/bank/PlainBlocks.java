package dev.nerode.exercise.bank;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a task's or a solution's blocks as plain text. */
public final class PlainBlocks {
  private PlainBlocks() {}

  public static String write(List<Block> blocks, Voice voice) {
    return blocks.stream()
        .map(block -> write(block, voice).stripTrailing() + "\n")
        .collect(Collectors.joining("\n"));
  }

  private static String write(Block block, Voice voice) {
    if (block instanceof Block.Heading heading) {
      return "## " + heading.text().in(voice);
    }
    if (block instanceof Block.Paragraph paragraph) {
      return paragraph.text().in(voice);
    }
    if (block instanceof Block.Listing listing) {
      return listing.text().in(voice);
    }
    if (block instanceof Block.Table table) {
      return SheetText.table(
          said(table.header(), voice), table.rows().stream().map(row -> said(row, voice)).toList());
    }
    if (block instanceof Block.Figure figure) {
      String caption = figure.caption().in(voice);
      return (caption.isEmpty() ? "" : "# " + caption + "\n")
          + TextWriter.write(figure.machine(), voice);
    }
    return outline(((Block.Tree) block).tree(), "", voice);
  }

  private static String outline(ParseTree tree, String indent, Voice voice) {
    StringBuilder lines = new StringBuilder(indent + tree.symbol().name() + "\n");
    if (tree.children().isEmpty() && tree.symbol() instanceof Symbol.Nonterminal) {
      lines.append(indent).append("  ").append(voice.emptyWord()).append('\n');
    }
    tree.children().forEach(child -> lines.append(outline(child, indent + "  ", voice)));
    return lines.toString();
  }

  private static List<String> said(List<Text> texts, Voice voice) {
    return texts.stream().map(text -> text.in(voice)).toList();
  }
}
