package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads input symbols, holds them to the alphabet if there is one, and otherwise gathers it. */
final class InputSymbols {
  private static final Pattern LISTED = Pattern.compile("[,\\s]++");
  private static final Pattern ALTERNATIVES = Pattern.compile("[|\\s]++|(?<=\\w)\\+(?=\\w)");
  private static final Pattern RANGE =
      Pattern.compile("\\[?(\\p{Alnum})(?:-|\\.\\.\\.?|…)(\\p{Alnum})]?");

  private final @Nullable Alphabet stated;
  private final @Nullable Alphabet exercise;
  private final Set<Character> seen = new TreeSet<>();

  InputSymbols(@Nullable Alphabet declared, @Nullable Alphabet exercise) {
    this.exercise = exercise;
    this.stated = exercise == null ? declared : exercise;
  }

  /**
   * The exercise's alphabet prevails: a symbol that the text declares but never uses is harmless.
   */
  static InputSymbols of(Draft draft) {
    if (!draft.has(Header.ALPHABET)) {
      return new InputSymbols(null, draft.options.alphabet());
    }
    InputSymbols declared = new InputSymbols(null, null);
    for (Snippet value : draft.values(Header.ALPHABET)) {
      for (Snippet item : listed(value)) {
        if (item.isQuoted() || item.matches(RANGE) || Spelling.isEmptyWord(item.text())) {
          declared.expand(item);
        } else if (listed(value).size() == 1) {
          IntStream.range(0, item.length())
              .forEach(at -> declared.admit(item.text().charAt(at), item));
        } else {
          declared.single(item);
        }
      }
    }
    return new InputSymbols(declared.alphabet(), draft.options.alphabet());
  }

  /** The symbols of {@code a b}, {@code a, b} or {@code {a, b}}, where brackets may be symbols. */
  static List<Snippet> listed(Snippet value) {
    if (Spelling.isEmptySet(value.text()) && !value.text().equals("{ }")) {
      return List.of();
    }
    Snippet list = value.length() > 3 || !value.contains(" ") ? value.without('{', '}') : value;
    boolean bracketed = list.isBetween('[', ']') && list.contains(",") && !list.startsWith("[,");
    return (bracketed ? list.inside() : list).items(LISTED);
  }

  boolean isStated() {
    return stated != null;
  }

  /** Whether the alphabet is stated and has that symbol. */
  boolean has(String symbol) {
    return stated != null && symbol.length() == 1 && stated.contains(symbol.charAt(0));
  }

  boolean isEmptyWord(Snippet token) {
    return Spelling.isEmptyWord(token.text()) && !has(token.text());
  }

  /**
   * The symbols of one label such as {@code a}, {@code a|b} or {@code 0-9}; "" is the empty word.
   */
  List<String> label(Snippet field) {
    if (field.isEmpty()) {
      throw field.error("no-symbol");
    }
    List<Snippet> items = field.length() == 1 ? List.of(field) : field.items(ALTERNATIVES);
    if (items.isEmpty()) {
      throw field.error("long-symbol");
    }
    return items.stream().flatMap(item -> expand(item).stream()).distinct().toList();
  }

  /** The symbols of several labels, which may stand in braces. */
  List<String> labels(Step step) {
    List<Snippet> fields = new ArrayList<>(step.reads());
    if (fields.isEmpty()) {
      throw step.from().error("no-read");
    }
    int last = fields.size() - 1;
    if (fields.get(0).length() > 1
        && fields.get(0).startsWith("{")
        && fields.get(last).endsWith("}")) {
      fields.set(0, fields.get(0).from(1));
      fields.set(last, fields.get(last).part(0, Math.max(0, fields.get(last).length() - 1)));
    }
    return fields.stream().flatMap(field -> label(field).stream()).distinct().toList();
  }

  private List<String> expand(Snippet item) {
    if (isEmptyWord(item)) {
      return List.of("");
    }
    if (stated != null && item.text().equals("Σ") && !has("Σ")) {
      return stated.asList().stream().map(String::valueOf).toList();
    }
    Matcher range = item.matcher(RANGE);
    if (range.matches() && range.group(1).charAt(0) < range.group(2).charAt(0)) {
      return IntStream.rangeClosed(range.group(1).charAt(0), range.group(2).charAt(0))
          .mapToObj(symbol -> String.valueOf(admit((char) symbol, item)))
          .toList();
    }
    return List.of(String.valueOf(single(item)));
  }

  private char single(Snippet item) {
    String symbol =
        item.length() == 3 && item.isBetween('\'', '\'')
            ? item.text().substring(1, 2)
            : item.unquoted();
    if (symbol.isEmpty() || (symbol.length() > 1 && !Character.isSurrogate(symbol.charAt(0)))) {
      throw item.error("long-symbol");
    }
    return admit(symbol.charAt(0), item);
  }

  /** The symbol, once it is known to be allowed. */
  char admit(char symbol, Snippet place) {
    if (Character.isSurrogate(symbol) || symbol == Nfa.EMPTY) {
      throw place.refusal(Code.UNKNOWN_SYMBOL, "unusable-symbol");
    }
    if (stated != null && !stated.contains(symbol)) {
      throw place
          .saying(String.valueOf(symbol))
          .refusal(
              Code.UNKNOWN_SYMBOL,
              exercise == null ? "undeclared-symbol" : "unknown-symbol",
              shown());
    }
    if (seen.add(symbol)) {
      Limits.SYMBOLS.check(seen.size());
    }
    return symbol;
  }

  String shown() {
    return alphabet().asList().stream()
        .map(Quoting::symbol)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  Alphabet alphabet() {
    return stated != null
        ? stated
        : Alphabet.of(seen.stream().map(String::valueOf).collect(Collectors.joining()));
  }
}
