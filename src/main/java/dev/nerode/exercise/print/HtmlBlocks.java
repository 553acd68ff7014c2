package dev.nerode.exercise.print;

import static dev.nerode.diagram.Xml.escape;

import dev.nerode.diagram.Svg;
import dev.nerode.exercise.Block;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.List;

/**
 * Blocks as a fragment of HTML, with no style or id. A figure is {@code figure.figure}; a diagram
 * or table is inside a {@code div.scroll}, which the keyboard can reach; a table is {@code
 * table.grid}; notation is {@code pre.listing} or {@code code}; and a heading is {@code h3}.
 */
public final class HtmlBlocks extends Typesetter {
  HtmlBlocks(Voice voice) {
    super(voice);
  }

  public static String write(List<Block> blocks, Voice voice) {
    return new HtmlBlocks(voice).blocks(blocks);
  }

  @Override
  String heading(String text) {
    return "<h3>" + Markup.inline(text) + "</h3>\n";
  }

  @Override
  String paragraph(String text) {
    return "<p>" + Markup.inline(text) + "</p>\n";
  }

  @Override
  String listing(String lines) {
    return Markup.listing(lines);
  }

  @Override
  String table(Text name, List<String> header, List<List<String>> rows) {
    StringBuilder html = new StringBuilder("<table class=\"grid\">\n");
    if (!header.isEmpty()) {
      html.append("<thead><tr>");
      header.forEach(title -> html.append(title(title, "col")));
      html.append("</tr></thead>\n");
    }
    html.append("<tbody>\n");
    for (List<String> row : rows) {
      html.append("<tr>");
      for (int column = 0; column < row.size(); column++) {
        html.append(
            column == 0 ? title(row.get(0), "row") : "<td>" + escape(row.get(column)) + "</td>");
      }
      html.append("</tr>\n");
    }
    return scrolling(name, html.append("</tbody></table>").toString());
  }

  /** A screen reader has no use for a title that says nothing. */
  private static String title(String text, String scope) {
    return text.isBlank() ? "<td></td>" : "<th scope=\"" + scope + "\">" + escape(text) + "</th>";
  }

  @Override
  String diagram(StateMachine machine) {
    return scrolling(Text.of("print.diagram"), Svg.of(machine, voice));
  }

  @Override
  String tree(ParseTree tree) {
    return scrolling(Text.of("print.diagram"), Svg.of(tree, voice));
  }

  @Override
  String figure(String caption, List<String> pieces) {
    return "<figure class=\"figure\">\n"
        + (caption.isEmpty() ? "" : "<figcaption>" + Markup.inline(caption) + "</figcaption>\n")
        + String.join("", pieces)
        + "</figure>\n";
  }

  private String scrolling(Text name, String html) {
    return "<div class=\"scroll\" role=\"group\" tabindex=\"0\" aria-label=\""
        + escape(name.in(voice))
        + "\">"
        + html
        + "</div>\n";
  }
}
