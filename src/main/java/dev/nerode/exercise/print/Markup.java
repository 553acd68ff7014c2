package dev.nerode.exercise.print;

import dev.nerode.diagram.Xml;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.List;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/** Texts as HTML that is safe to put in a page as it is. */
public final class Markup {
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(Markdown.EXTENSIONS)
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
          .build();

  private Markup() {}

  /** Running text, in which what stands between backticks becomes {@code <code>}. */
  public static String inline(String text) {
    return CodeSpans.write(text, Xml::escape, code -> "<code>" + Xml.escape(code) + "</code>");
  }

  /**
   * A statement. HTML in it is shown as text, links are to the web or mail, and nothing is fetched.
   */
  static String markdown(String markdown) {
    return Markdown.parse(markdown).map(RENDERER::render).orElseGet(() -> listing(markdown));
  }

  public static String markdown(Text markdown, Voice voice) {
    return markdown(markdown.in(voice));
  }

  static String listing(String lines) {
    return "<pre class=\"listing\" tabindex=\"0\">"
        + Xml.escape(lines.stripTrailing())
        + "</pre>\n";
  }
}
