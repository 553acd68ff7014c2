package dev.nerode.exercise.print;

import dev.nerode.diagram.Latex;
import dev.nerode.diagram.Tikz;
import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.stream.Collectors;

/** An exam as one file for pdflatex. */
final class LatexDocument implements Document {
  private final LatexBlocks blocks;

  LatexDocument(Voice voice) {
    this.blocks = new LatexBlocks(voice);
  }

  @Override
  public Typesetter typesetter() {
    return blocks;
  }

  @Override
  public String whole(String title, List<String> pages) {
    // Without babel, which a small TeX lacks for Spanish, words would break by English rules.
    String hyphens = blocks.voice.lang() == Lang.EN ? "" : "\\hyphenpenalty=10000\n";
    return "% "
        + Latex.escape(title)
        + "\n"
        + Templates.read("exam.tex")
        + hyphens
        + Tikz.PREAMBLE
        + "\n\n\\begin{document}\n"
        + String.join("\n", pages)
        + "\\end{document}\n";
  }

  @Override
  public String masthead(String title, String variant, List<String> blanks) {
    String top = "\\masthead{" + Latex.escape(title) + "}{" + Latex.escape(variant) + "}\n";
    if (blanks.isEmpty()) {
      return top;
    }
    // The first line, for a name, is three times as long as any other.
    return top
        + "\\vspace{6mm}"
        + Latex.escape(blanks.get(0))
        + " \\hrulefill\\hrulefill\\hrulefill"
        + blanks.stream()
            .skip(1)
            .map(blank -> "\\quad " + Latex.escape(blank) + " \\hrulefill")
            .collect(Collectors.joining())
        + "\\par\n";
  }

  @Override
  public String question(String title, String body) {
    return "\n\\subsection*{" + LatexMarkup.inline(title) + "}\n" + body;
  }

  @Override
  public String statement(String markdown) {
    return LatexMarkup.markdown(markdown);
  }

  @Override
  public String note(String text) {
    return "{\\footnotesize " + LatexMarkup.inline(text) + "\\par}\\nopagebreak\n";
  }

  @Override
  public String field(String label, String hint, String room) {
    return "\\field{" + LatexMarkup.inline(label) + "}{" + LatexMarkup.inline(hint) + "}\n" + room;
  }

  @Override
  public String ruledLines(int count) {
    return "\\ruledline\n".repeat(count);
  }

  @Override
  public String frame(int lines) {
    return "\\answerframe{" + lines * LINE_MILLIMETRES + "mm}\n";
  }

  @Override
  public String options(List<String> labels, boolean several) {
    return labels.stream()
        .map(
            label ->
                "\\option{"
                    + (several ? "\\square" : "\\bigcirc")
                    + "}{"
                    + LatexMarkup.inline(label)
                    + "}\n")
        .collect(Collectors.joining("\\nopagebreak"));
  }

  @Override
  public String blankGrid(List<String> header, List<List<String>> rows) {
    return LatexTables.blank(
            LatexBlocks.escaped(header), rows.stream().map(LatexBlocks::escaped).toList())
        + "\\par\n";
  }
}
