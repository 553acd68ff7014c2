package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Spells an expression for JFLAP, which has no one-or-more, no ∅, and no λ beside a symbol. */
final class ExpressionText {
  private static final String NOTHING = "∅";
  private static final String EMPTY_WORD = "!";

  private ExpressionText() {}

  /** The empty language alone keeps its sign, which JFLAP takes for a symbol that no word has. */
  static String of(Regex regex) {
    String text = spelled(regex);
    Limits.LENGTH.check(text.length());
    return text;
  }

  private static String spelled(Regex regex) {
    if (regex instanceof Regex.Literal literal) {
      return FileText.literal(literal.symbol(), "+*()!λ∅[");
    }
    if (regex instanceof Regex.Union union) {
      List<String> options = parts(union.options(), NOTHING);
      return options.isEmpty() ? NOTHING : String.join("+", options);
    }
    if (regex instanceof Regex.Concat concat) {
      List<String> parts = parts(concat.parts(), EMPTY_WORD);
      if (parts.isEmpty() || parts.contains(NOTHING)) {
        return parts.isEmpty() ? EMPTY_WORD : NOTHING;
      }
      return parts.stream().map(ExpressionText::factor).collect(Collectors.joining());
    }
    if (regex instanceof Regex.Star star) {
      return starred(of(star.body()));
    }
    if (regex instanceof Regex.Plus plus) {
      String body = of(plus.body());
      return body.equals(NOTHING) || body.equals(EMPTY_WORD) ? body : factor(body) + starred(body);
    }
    return regex instanceof Regex.EmptyWord ? EMPTY_WORD : NOTHING;
  }

  private static List<String> parts(List<Regex> parts, String neutral) {
    List<String> texts = new ArrayList<>();
    long length = 0;
    for (Regex part : parts) {
      texts.add(of(part));
      length += texts.get(texts.size() - 1).length();
      Limits.LENGTH.check(length);
    }
    texts.removeIf(neutral::equals);
    return texts;
  }

  private static String starred(String body) {
    if (body.equals(NOTHING) || body.equals(EMPTY_WORD)) {
      return EMPTY_WORD;
    }
    return (body.length() == 1 ? body : "(" + body + ")") + "*";
  }

  /** In brackets if it is a union. */
  private static String factor(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      if (depth == 0 && text.charAt(at) == '+') {
        return "(" + text + ")";
      }
    }
    return text;
  }
}
