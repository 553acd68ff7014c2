package dev.nerode.exercise.print;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the notation that backticks mark in a text. A backtick without a partner stays as it is.
 */
final class CodeSpans {
  private static final Pattern SPAN = Pattern.compile("`([^`]++)`");

  private CodeSpans() {}

  static String write(String text, UnaryOperator<String> prose, UnaryOperator<String> code) {
    StringBuilder out = new StringBuilder();
    Matcher span = SPAN.matcher(text);
    int done = 0;
    while (span.find()) {
      out.append(prose.apply(text.substring(done, span.start()))).append(code.apply(span.group(1)));
      done = span.end();
    }
    return out.append(prose.apply(text.substring(done))).toString();
  }
}
