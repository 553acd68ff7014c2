package dev.nerode.exercise.print;

import dev.nerode.diagram.Latex;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;

/** Texts as LaTeX, as {@link Markup} gives them as HTML. No command in a text is ever run. */
final class LatexMarkup {
  /** Places to break notation that has no space, and would run off the page. */
  private static final Pattern LONG_RUN = Pattern.compile("\\S{1,12}+|\\s++");

  private static final int LONGEST_UNBROKEN = 36;

  private LatexMarkup() {}

  static String inline(String text) {
    return CodeSpans.write(text, Latex::escape, LatexMarkup::code);
  }

  static String markdown(String markdown) {
    return Markdown.parse(markdown).map(LatexMarkup::set).orElseGet(() -> listing(markdown));
  }

  static String listing(String lines) {
    return lines
        .stripTrailing()
        .lines()
        .map(line -> "\\listingline{" + breakable(line).replace(" ", "\\ ") + "}\n")
        .collect(Collectors.joining("", "\\par\\smallskip\n", "\\smallskip\n"));
  }

  static String breakable(String notation) {
    if (notation.length() <= LONGEST_UNBROKEN) {
      return Latex.escape(notation);
    }
    return LONG_RUN
        .matcher(notation)
        .results()
        .map(
            run -> Latex.escape(run.group()) + (run.group().length() >= 12 ? "\\allowbreak{}" : ""))
        .collect(Collectors.joining());
  }

  private static String code(String notation) {
    return "\\texttt{" + breakable(notation) + "}";
  }

  private static String set(Node node) {
    if (node instanceof Text text) {
      return Latex.escape(text.getLiteral());
    } else if (node instanceof Code code) {
      return code(code.getLiteral());
    } else if (node instanceof HtmlInline html) {
      return Latex.escape(html.getLiteral());
    } else if (node instanceof SoftLineBreak) {
      return " ";
    } else if (node instanceof HardLineBreak) {
      return "\\leavevmode\\newline ";
    } else if (node instanceof Emphasis) {
      return "\\emph{" + inside(node) + "}";
    } else if (node instanceof StrongEmphasis) {
      return "\\textbf{" + inside(node) + "}";
    } else if (node instanceof Link link) {
      String label = inside(link);
      return label.equals(Latex.escape(link.getDestination()))
          ? code(link.getDestination())
          : label + " (" + code(link.getDestination()) + ")";
    }
    return block(node);
  }

  private static String block(Node node) {
    if (node instanceof Paragraph) {
      return inside(node) + "\n\n";
    } else if (node instanceof Heading) {
      return "\\subsubsection*{" + inside(node) + "}\n";
    } else if (node instanceof FencedCodeBlock code) {
      return listing(code.getLiteral());
    } else if (node instanceof IndentedCodeBlock code) {
      return listing(code.getLiteral());
    } else if (node instanceof HtmlBlock html) {
      return Latex.escape(html.getLiteral()) + "\n\n";
    } else if (node instanceof ThematicBreak) {
      return "\\par\\hrulefill\\par\n";
    } else if (node instanceof BlockQuote) {
      return indented(inside(node));
    } else if (node instanceof BulletList || node instanceof OrderedList) {
      return list(node);
    } else if (node instanceof TableBlock) {
      return table(node);
    }
    return inside(node);
  }

  /** Set by hand, since LaTeX's own lists stop with an error when nested five deep. */
  private static String list(Node list) {
    StringBuilder items = new StringBuilder();
    int number =
        list instanceof OrderedList ordered
            ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
            : 0;
    for (Node item : Markdown.children(list)) {
      String mark = list instanceof OrderedList ? number++ + "." : "$\\bullet$";
      items.append("\\leavevmode\\llap{" + mark + "\\enspace}" + inside(item) + "\\par\n");
    }
    return indented(items.toString());
  }

  private static String indented(String body) {
    return "\\par{\\advance\\leftskip 7mm\\relax\n" + body + "\\par}\n";
  }

  private static String table(Node table) {
    List<List<String>> rows =
        Markdown.children(table).stream()
            .flatMap(part -> Markdown.children(part).stream())
            .map(row -> Markdown.children(row).stream().map(LatexMarkup::inside).toList())
            .toList();
    return LatexTables.centred(LatexTables.filled(rows.get(0), rows.subList(1, rows.size())));
  }

  private static String inside(Node parent) {
    return Markdown.children(parent).stream().map(LatexMarkup::set).collect(Collectors.joining());
  }
}
