package dev.nerode.exercise.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MarkupTest {
  @Test
  void backticksMarkNotationAndAllElseIsText() {
    assertEquals(
        "&lt;b&gt; takes <code>a*&lt;b&gt;*</code> and `",
        Markup.inline("<b> takes `a*<b>*` and `"));
    assertEquals("50{\\%} of \\texttt{q{\\_}1}", LatexMarkup.inline("50% of `q_1`"));
  }

  @Test
  void aStatementRunsNoScriptAndFetchesNothing() {
    Document html =
        Jsoup.parse(
            Markup.markdown(
                """
        <script>alert(1)</script>

        **Bold** <img src=x> ![a ![nested](n.png) picture](https://example.org/p.png)
        [one](javascript:alert(1)) [two](data:text/html,x) [three](https://example.org/notes)
        """));
    assertEquals(List.of(), html.select("script, img"));
    assertEquals(List.of("", "", "https://example.org/notes"), html.select("a").eachAttr("href"));
    assertEquals(
        "<script>alert(1)</script> Bold <img src=x> a nested picture one two three", html.text());
    assertEquals("Bold", html.select("strong").text());
  }

  @Test
  void aStatementNestedTooDeeplyIsShownAsTyped() {
    String deep = "> ".repeat(60) + "word";
    assertEquals(deep, Jsoup.parse(Markup.markdown(deep)).select("pre").text());
    for (String deeper :
        List.of("> ".repeat(20_000) + "word", "*".repeat(20_000) + "word" + "*".repeat(20_000))) {
      assertTrue(Markup.markdown(deeper).contains("word"));
      assertTrue(LatexMarkup.markdown(deeper).contains("word"));
    }
  }

  @Test
  void markdownBecomesLatex() {
    String latex =
        LatexMarkup.markdown(
            "*Give* \\input{x}\n\n3. first\n4. second\n\n| a | b |\n| - | - |\n| `&` | 1 |\n");
    for (String piece :
        List.of(
            "\\emph{Give} {\\textbackslash}input{\\{}x{\\}}",
            "{4.\\enspace}second",
            "\\texttt{{\\&}} & 1")) {
      assertTrue(latex.contains(piece), latex);
    }
  }
}
