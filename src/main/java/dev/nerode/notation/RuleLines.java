package dev.nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a grammar's lines into left and right sides, one pair for each alternative. */
final class RuleLines {
  private static final Pattern BAR = Pattern.compile("(?<!'|\\\\)\\||\\|(?!')(?<!\\\\\\|)");
  private static final Pattern SLASH = Pattern.compile("/");
  private static final Pattern NUMBERING = Pattern.compile("(?:\\(?\\d{1,3}[.)]|\\*)\\s++");
  private static final Pattern PLAIN_SIGN =
      Pattern.compile("(?:<[^<>]++>|\\p{L}[\\p{L}\\p{N}_']*+)\\s*+([=:])");
  private static final Pattern NEXT_LEFT =
      Pattern.compile("[,;\\s](?=\\s*+\\(?(?:<[^<>]++>|[\\p{L}\\p{N}_']++)\\s*+$)");

  /** One alternative. */
  record Sides(Snippet left, Snippet right) {}

  private final List<Sides> rules = new ArrayList<>();
  private final InputSymbols symbols;

  private RuleLines(InputSymbols symbols) {
    this.symbols = symbols;
  }

  static List<Sides> of(List<Snippet> body, InputSymbols symbols) {
    RuleLines reader = new RuleLines(symbols);
    boolean braced = !body.isEmpty() && body.get(0).stripped().startsWith("{");
    boolean open = false;
    for (int at = 0; at < body.size(); at++) {
      Snippet line = body.get(at).stripped();
      line = braced && at == 0 ? line.from(1) : line;
      line =
          braced && at == body.size() - 1 && line.endsWith("}")
              ? line.part(0, line.length() - 1)
              : line;
      if (!line.isEmpty() && !line.text().equals(";")) {
        Snippet next = at + 1 < body.size() ? body.get(at + 1).stripped() : line;
        boolean continues =
            line.endsWith("|")
                && Arrows.first(next).isEmpty()
                && !next.startsWith("|")
                && at + 1 < body.size();
        reader.line(continues ? line.part(0, line.length() - 1) : line, open, braced);
        open = continues;
      }
    }
    return reader.rules;
  }

  private void line(Snippet whole, boolean continued, boolean listed) {
    Matcher numbered = whole.matcher(NUMBERING);
    Snippet line = numbered.lookingAt() && !continued ? whole.from(numbered.end()) : whole;
    if (!rules.isEmpty() && (continued || line.startsWith("|"))) {
      add(
          rules.get(rules.size() - 1).left(),
          withoutEndMark(continued ? line : line.from(1), listed));
      return;
    }
    List<MatchResult> arrows =
        Arrows.all(line).stream()
            .filter(
                arrow ->
                    arrow.end() - arrow.start() > 1 || line.shape().charAt(arrow.start()) != '=')
            .toList();
    if (arrows.isEmpty()) {
      Matcher sign = line.matcher(PLAIN_SIGN);
      if (!sign.lookingAt()
          || (sign.group(1).equals(":") && line.part(0, sign.start(1)).length() > 2)) {
        throw line.error(line.contains(":") ? "unknown-header" : "not-a-rule");
      }
      add(line.part(0, sign.start(1)), withoutEndMark(line.from(sign.end()), listed));
      return;
    }
    int from = 0;
    for (int at = 0; at < arrows.size(); at++) {
      MatchResult arrow = arrows.get(at);
      boolean last = at + 1 == arrows.size();
      int end = last ? line.length() : nextStart(line, arrow, arrows.get(at + 1));
      Snippet left = line.part(from, arrow.start());
      Snippet right = withoutEndMark(line.part(arrow.end(), end), listed || !last);
      boolean wrapped = left.startsWith("(") && !left.contains(")") && right.endsWith(")");
      add(wrapped ? left.from(1) : left, wrapped ? right.part(0, right.length() - 1) : right);
      from = end;
    }
  }

  private static int nextStart(Snippet line, MatchResult arrow, MatchResult next) {
    String between = line.shape().substring(arrow.end(), next.start()).stripTrailing();
    Matcher left = NEXT_LEFT.matcher(between);
    if (!left.find(Math.max(0, between.length() - Limits.NAME.most()))
        || between.substring(0, left.start()).isBlank()) {
      throw line.part(next.start(), next.end()).error("two-arrows");
    }
    return arrow.end() + left.end();
  }

  /** A closing comma, semicolon or full stop is punctuation, unless it could be a terminal. */
  private Snippet withoutEndMark(Snippet right, boolean inList) {
    String last = right.length() < 2 ? "" : right.shape().substring(right.length() - 1);
    boolean mark =
        !last.isEmpty()
            && ",;.".contains(last)
            && ((inList && !last.equals(".")) || (symbols.isStated() && !symbols.has(last)));
    return mark ? right.part(0, right.length() - 1) : right;
  }

  private void add(Snippet left, Snippet alternatives) {
    boolean slashes = symbols.isStated() && !symbols.has("/") && !alternatives.contains("|");
    List<Snippet> rights = alternatives.split(slashes ? SLASH : BAR);
    for (Snippet right : rights) {
      if (right.isEmpty()) {
        throw right.error("empty-alternative");
      }
      rules.add(new Sides(left, right));
      Limits.TRANSITIONS.check(rules.size());
    }
  }
}
