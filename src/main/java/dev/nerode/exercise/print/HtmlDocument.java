package dev.nerode.exercise.print;

import static dev.nerode.diagram.Xml.escape;

import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.stream.Collectors;

/** An exam as one HTML file with its style sheet inside. */
final class HtmlDocument implements Document {

  private final HtmlBlocks blocks;

  HtmlDocument(Voice voice) {
    this.blocks = new HtmlBlocks(voice);
  }

  @Override
  public Typesetter typesetter() {
    return blocks;
  }

  @Override
  public String whole(String title, List<String> pages) {
    return "<!doctype html>\n<html lang=\""
        + blocks.voice.lang().code()
        + "\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + Templates.read("exam.css")
        + "</style>\n</head>\n<body>\n<main>\n"
        + pages.stream()
            .map(page -> "<article class=\"variant\">\n" + page + "</article>\n")
            .collect(Collectors.joining())
        + "</main>\n</body>\n</html>\n";
  }

  @Override
  public String masthead(String title, String variant, List<String> blanks) {
    return "<header><h1>"
        + escape(title)
        + " <span>"
        + escape(variant)
        + "</span></h1>"
        + blanks.stream().map(blank -> "<p>" + escape(blank) + "</p>").collect(Collectors.joining())
        + "</header>\n";
  }

  @Override
  public String question(String title, String body) {
    return "<section class=\"question\">\n<h2>"
        + Markup.inline(title)
        + "</h2>\n"
        + body
        + "</section>\n";
  }

  @Override
  public String statement(String markdown) {
    return Markup.markdown(markdown);
  }

  @Override
  public String note(String text) {
    return "<p class=\"note\">" + Markup.inline(text) + "</p>\n";
  }

  @Override
  public String field(String label, String hint, String room) {
    return "<div class=\"field\">\n<p><b>"
        + Markup.inline(label)
        + "</b> <span class=\"note\">"
        + Markup.inline(hint)
        + "</span></p>\n"
        + room
        + "</div>\n";
  }

  @Override
  public String ruledLines(int count) {
    return "<div class=\"rule\"></div>\n".repeat(count);
  }

  @Override
  public String frame(int lines) {
    return "<div class=\"frame\" style=\"height: " + lines * LINE_MILLIMETRES + "mm\"></div>\n";
  }

  @Override
  public String options(List<String> labels, boolean several) {
    return labels.stream()
        .map(label -> "<li>" + Markup.inline(label) + "</li>\n")
        .collect(
            Collectors.joining(
                "", "<ul class=\"options " + (several ? "several" : "one") + "\">\n", "</ul>\n"));
  }

  @Override
  public String blankGrid(List<String> header, List<List<String>> rows) {
    return blocks.table(Text.of("print.table"), header, rows);
  }
}
