package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts a regular expression into operands, operators and brackets. */
final class RegexTokens {
  private static final Pattern NAMED =
      Pattern.compile(
          "\\s*+(?:[RrEeLα]|ER|RE|er|re)(?:\\p{N}|_\\w{1,4}+)?(?:\\(\\p{Lu}\\))?\\s*+=");
  private static final Pattern EMPTY_WORD = Pattern.compile("(?i)[eé]psilon|lambda|eps");
  private static final Pattern CLASS = Pattern.compile("\\[([\\p{Alnum}-]{2,256}+)]");
  private static final Pattern POWER =
      Pattern.compile("\\^\\s?(?:([*+]|\\d)|[({]([*+]|\\d{1,6})[)}])|([⁰¹²³⁴-⁹]{1,6}+)");
  private static final Pattern COUNT = Pattern.compile("\\{\\d++(?:,\\d*+)?}");

  enum Kind {
    OPERAND,
    BAR,
    CUP,
    PLUS_SIGN,
    DOT,
    STAR,
    ONE_OR_MORE,
    OPTIONAL,
    POWER,
    OPEN,
    CLOSE,
    END
  }

  /** One token; only an operand has a value, and only a power has a count. */
  record Token(Kind kind, Snippet place, Regex value, int count) {}

  private static final Regex NO_VALUE = new Regex.Nothing();

  private final Draft draft;
  private final InputSymbols symbols;
  private final List<Token> tokens = new ArrayList<>();
  private int braces;

  RegexTokens(Draft draft, InputSymbols symbols) {
    this.draft = draft;
    this.symbols = symbols;
  }

  List<Token> scan() {
    Snippet end = Snippet.of("", 1);
    for (Snippet whole : draft.body) {
      Snippet line = draft.body.size() == 1 ? withoutEndMarks(whole) : whole;
      Matcher named = line.matcher(NAMED);
      int at = tokens.isEmpty() && !symbols.has("=") && named.lookingAt() ? named.end() : 0;
      requireContinuation(line.stripped());
      while (at < line.length()) {
        at = Character.isWhitespace(line.shape().charAt(at)) ? at + 1 : token(line, at);
        Limits.LENGTH.check(tokens.size());
      }
      end = line.from(line.length());
    }
    add(Kind.END, end);
    return tokens;
  }

  /** Without a full stop, or the ^ and $ that anchor a programmer's expression. */
  private Snippet withoutEndMarks(Snippet whole) {
    Snippet line = whole.stripped();
    if (line.isBetween('^', '$') && !symbols.has("^")) {
      return line.inside();
    }
    boolean stop =
        line.length() > 1
            && line.endsWith(".")
            && !line.endsWith("\\.")
            && symbols.isStated()
            && !symbols.has(".");
    return stop ? line.part(0, line.length() - 1) : line;
  }

  /** Two whole expressions on two lines are not one concatenation. */
  private void requireContinuation(Snippet line) {
    if (!tokens.isEmpty()
        && !line.isEmpty()
        && "+|∪)·.*".indexOf(line.shape().charAt(0)) < 0
        && !Set.of(Kind.BAR, Kind.CUP, Kind.PLUS_SIGN, Kind.DOT, Kind.OPEN)
            .contains(tokens.get(tokens.size() - 1).kind())) {
      throw line.ambiguity("regex-lines");
    }
  }

  /** Reads the token at that index, and returns where the next begins. */
  private int token(Snippet line, int at) {
    char c = line.text().charAt(at);
    Snippet here = line.part(at, at + 1);
    if (c == '"' && line.shape().indexOf('"', at + 1) > 0) {
      Snippet quoted = line.part(at, line.shape().indexOf('"', at + 1) + 1);
      Limits.LENGTH.check((long) tokens.size() + quoted.length());
      operand(
          quoted,
          RegexParser.concat(
              quoted
                  .unquoted()
                  .chars()
                  .mapToObj(symbol -> literal((char) symbol, quoted))
                  .toList()));
      return at + quoted.length();
    }
    if (c == '\\' && at + 1 < line.length() && !Character.isLetter(line.text().charAt(at + 1))) {
      operand(here, literal(line.text().charAt(at + 1), here));
      return at + 2;
    }
    int end = longToken(line, at, c);
    if (end > at) {
      return end;
    }
    Kind kind = operator(c, line, at);
    if (kind == Kind.OPERAND) {
      operand(
          here,
          atom(
              c,
              line.part(
                  at,
                  Math.min(line.length(), at + Character.charCount(line.text().codePointAt(at))))));
    } else {
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      add(kind, here);
    }
    return at + 1;
  }

  private int longToken(Snippet line, int at, char c) {
    if (!symbols.has(String.valueOf(c)) && "^⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c) >= 0) {
      return power(line, at);
    }
    if ("eéElL".indexOf(c) >= 0) {
      Matcher word = line.matcher(EMPTY_WORD).region(at, line.length());
      if (word.lookingAt() && !(symbols.isStated() && symbols.alphabet().spells(word.group()))) {
        operand(line.group(word, 0), new Regex.EmptyWord());
        return word.end();
      }
    }
    if (c == '[' && !symbols.has("[")) {
      Matcher listed = line.matcher(CLASS).region(at, line.length());
      if (listed.lookingAt()) {
        characterClass(line.group(listed, 0));
        return listed.end();
      }
    }
    if (c == '{' && !symbols.has("{") && !tokens.isEmpty()) {
      Matcher count = line.matcher(COUNT).region(at, line.length());
      Token before = tokens.get(tokens.size() - 1);
      if (count.lookingAt()
          && (before.kind() == Kind.OPERAND || before.place().text().equals(")"))) {
        throw line.group(count, 0).ambiguity("regex-count");
      }
    }
    return at;
  }

  private int power(Snippet line, int at) {
    Matcher power = line.matcher(POWER).region(at, line.length());
    if (!power.lookingAt()) {
      throw line.part(at, at + 1).error("regex-power");
    }
    String exponent =
        power.group(3) == null
            ? Objects.requireNonNullElse(power.group(1), power.group(2))
            : Scripts.level(power.group(3));
    Snippet place = line.group(power, 0);
    if (power.group(1) != null
        && Character.isDigit(exponent.charAt(0))
        && power.end() < line.length()
        && Character.isDigit(line.shape().charAt(power.end()))) {
      throw line.part(at, power.end() + 1).ambiguity("regex-power");
    }
    switch (exponent) {
      case "*" -> add(Kind.STAR, place);
      case "+" -> add(Kind.ONE_OR_MORE, place);
      default -> tokens.add(new Token(Kind.POWER, place, NO_VALUE, Integer.parseInt(exponent)));
    }
    return power.end();
  }

  private void characterClass(Snippet place) {
    String listed = place.inside().text();
    Set<Regex> options = new LinkedHashSet<>();
    for (int at = 0; at < listed.length(); at++) {
      boolean range =
          at + 2 < listed.length()
              && listed.charAt(at + 1) == '-'
              && listed.charAt(at) < listed.charAt(at + 2);
      char first = listed.charAt(at);
      at += range ? 2 : 0;
      IntStream.rangeClosed(first, listed.charAt(at))
          .forEach(symbol -> options.add(literal((char) symbol, place)));
    }
    if (!listed.contains("-")) {
      draft.notice(Code.CHARACTER_CLASS, place.shown());
    }
    operand(place, RegexParser.union(List.copyOf(options)));
  }

  private Kind operator(char c, Snippet line, int at) {
    Kind always =
        switch (c) {
          case '|' -> Kind.BAR;
          case '+' -> Kind.PLUS_SIGN;
          case '*' -> Kind.STAR;
          case '(' -> Kind.OPEN;
          case ')' -> Kind.CLOSE;
          default -> Kind.OPERAND;
        };
    if (always != Kind.OPERAND || symbols.has(String.valueOf(c))) {
      return always;
    }
    return switch (c) {
      case '∪', '⋃', '∨' -> Kind.CUP;
      case 'U' ->
          symbols.isStated() || (at > 0 && line.shape().startsWith(" U ", at - 1))
              ? Kind.CUP
              : Kind.OPERAND;
      case ',' -> braces > 0 ? Kind.CUP : Kind.OPERAND;
      case '.', '·', '⋅', '∙', '•', '∘', '◦' -> Kind.DOT;
      case '⁺' -> Kind.ONE_OR_MORE;
      case '?' -> Kind.OPTIONAL;
      case '[', '{' -> Kind.OPEN;
      case ']', '}' -> Kind.CLOSE;
      default -> Kind.OPERAND;
    };
  }

  private Regex atom(char c, Snippet place) {
    if (!symbols.has(place.text())) {
      if (Spelling.isEmptyWord(place.text())) {
        return new Regex.EmptyWord();
      }
      if (Spelling.isEmptySet(place.text())) {
        return new Regex.Nothing();
      }
      if (c == 'Σ' && symbols.isStated()) {
        return RegexParser.union(
            symbols.alphabet().asList().stream().map(symbol -> literal(symbol, place)).toList());
      }
      if (!symbols.isStated() && (c == 'Σ' || c == ',' || c == '\\' || c == '"' || c == ':')) {
        throw place.error("regex-sign");
      }
    }
    return literal(c, place);
  }

  private Regex literal(char symbol, Snippet place) {
    return new Regex.Literal(symbols.admit(symbol, place));
  }

  private void operand(Snippet place, Regex value) {
    int size =
        value instanceof Regex.Union union
            ? union.options().size()
            : value instanceof Regex.Concat concat ? concat.parts().size() : 1;
    tokens.add(new Token(Kind.OPERAND, place, value, size));
  }

  private void add(Kind kind, Snippet place) {
    tokens.add(new Token(kind, place, NO_VALUE, 0));
  }
}
