package dev.nerode.notation;

import dev.nerode.notation.RuleLines.Sides;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a side of a rule into symbols, whether or not there are spaces between them. */
final class RuleScanner {
  private static final Pattern BRACKETED =
      Pattern.compile(
          "<[^<>]{1,2000}+>|\\[[^\\[\\]]{1,200}+]|\\([^()]{1,200}+\\)|\\{[^{}]{0,200}+}");
  private static final Pattern BNF_NAME =
      Pattern.compile("<(?:\"x*+\"|\\p{L}[\\p{L}\\p{N}_' -]*+(?<! ))>");
  private static final Pattern INDEXED = Pattern.compile("\\p{L}(?:[₀-₉ₐ-ₜᵢ-ᵥ]++|_\\d++)'*+");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("'[^'\\s]{0,40}+'");
  private static final Pattern EMPTY_WORD = Pattern.compile("(?i)(?:[eé]psilon|lambda|eps)(?!\\S)");
  private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}'*+");
  private static final Pattern LOOSE_DIGIT = Pattern.compile("(?<![\\p{Lu}\\d_])\\d");

  private final Draft draft;
  private final InputSymbols symbols;
  private final boolean capitalsAreVariables;
  private final Set<String> names = new HashSet<>();
  private final Set<String> subscripted = new HashSet<>();
  private final Map<String, Nonterminal> bySpelling = new HashMap<>();
  private final Lexicon spellings = new Lexicon();
  private final Set<Character> looseDigits = new HashSet<>();
  private long length;

  RuleScanner(Draft draft, InputSymbols symbols, boolean capitalsAreVariables, List<Sides> rules) {
    this.draft = draft;
    this.symbols = symbols;
    this.capitalsAreVariables = capitalsAreVariables;
    for (Sides rule : symbols.isStated() ? List.<Sides>of() : rules) {
      rule.right()
          .matcher(LOOSE_DIGIT)
          .results()
          .forEach(digit -> looseDigits.add(digit.group().charAt(0)));
    }
  }

  /** Makes that a nonterminal. One in angle brackets is known only in them. */
  Nonterminal declare(Snippet name) {
    Nonterminal nonterminal = new Nonterminal(nameOf(name));
    if (names.add(nonterminal.name())) {
      Limits.STATES.check(names.size());
    }
    if (!name.startsWith("<") && bySpelling.putIfAbsent(name.text(), nonterminal) == null) {
      bySpelling.put(nonterminal.name(), nonterminal);
      spellings.add(name.text());
      spellings.add(nonterminal.name());
      if (name.matches(INDEXED)) {
        subscripted.add(nonterminal.name());
      }
    }
    return nonterminal;
  }

  private static String nameOf(Snippet token) {
    if (!token.isBetween('<', '>')) {
      return Spelling.tidyName(token.text());
    }
    return token.inside().isQuoted()
        ? token.inside().unquoted()
        : Spelling.tidyName(token.inside().text());
  }

  List<Symbol> scan(Snippet side) {
    List<Symbol> found = new ArrayList<>();
    for (int at = 0; at < side.length(); ) {
      if (Character.isWhitespace(side.shape().charAt(at))) {
        at++;
      } else {
        int end = nonterminal(side, at, found);
        at = end > at ? end : terminals(side, at, found);
        Limits.LENGTH.check(length + found.size());
      }
    }
    length += found.size();
    return found;
  }

  /** Adds the nonterminal at that index, if there is one, and returns where it ends. */
  private int nonterminal(Snippet side, int at, List<Symbol> found) {
    char c = side.shape().charAt(at);
    Optional<Snippet> marked =
        c == '"'
            ? Optional.empty()
            : lookingAt(Character.isLetter(c) ? INDEXED : BRACKETED, side, at);
    if (marked.isPresent()
        && (c == '<' ? isBnfName(marked.get()) : bySpelling.containsKey(nameOf(marked.get())))) {
      Nonterminal nonterminal = new Nonterminal(nameOf(marked.get()));
      if (!names.contains(nonterminal.name()) && !capitalsAreVariables) {
        draft.notice(Code.NO_RULE, marked.get().shown());
      }
      found.add(nonterminal);
      return at + marked.get().length();
    }
    List<String> candidates = c == '"' ? List.of() : spellings.at(side.text(), at);
    if (!candidates.isEmpty() && !(candidates.get(0).length() < 3 && isEmptyWordAt(side, at))) {
      String chosen = choose(candidates, side, at);
      Optional<Snippet> primed =
          capitalsAreVariables && chosen.length() == 1
              ? lookingAt(CAPITAL, side, at)
              : Optional.empty();
      found.add(primed.isPresent() ? new Nonterminal(primed.get().text()) : bySpelling.get(chosen));
      return at + primed.map(Snippet::length).orElse(chosen.length());
    }
    if (capitalsAreVariables
        && Character.isUpperCase(c)
        && c != 'Λ'
        && !symbols.has(String.valueOf(c))) {
      Snippet name = marked.or(() -> lookingAt(CAPITAL, side, at)).orElse(side.part(at, at + 1));
      found.add(new Nonterminal(nameOf(name)));
      return at + name.length();
    }
    return at;
  }

  private boolean isBnfName(Snippet token) {
    if (token.inside().isQuoted()) {
      return true;
    }
    boolean bareElsewhere = bySpelling.containsKey(nameOf(token));
    return symbols.has("<")
        ? names.contains(nameOf(token)) && !bareElsewhere
        : names.contains(nameOf(token)) || token.matches(BNF_NAME);
  }

  /** The longest name, unless {@code S1} might as well be S and the terminal 1. */
  private String choose(List<String> candidates, Snippet side, int at) {
    String longest = candidates.get(0);
    if (candidates.size() == 1
        || !longest.substring(candidates.get(1).length()).chars().allMatch(this::isDigitTerminal)) {
      return longest;
    }
    int end = at + longest.length();
    boolean alone =
        (at == 0 || side.shape().charAt(at - 1) == ' ')
            && (end == side.length() || side.shape().charAt(end) == ' ');
    if (subscripted.contains(longest) && !(alone && side.length() > longest.length())) {
      draft.notice(Code.DIGIT_AFTER_NAME, longest, candidates.get(1));
      return candidates.get(1);
    }
    if (!alone) {
      throw side.part(at, end)
          .ambiguity(
              "name-or-digit", candidates.get(1), longest.substring(candidates.get(1).length()));
    }
    return longest;
  }

  private boolean isDigitTerminal(int c) {
    return Character.isDigit(c)
        && (symbols.has(Character.toString(c)) || looseDigits.contains((char) c));
  }

  private boolean isEmptyWordAt(Snippet side, int at) {
    return "eéElL".indexOf(side.shape().charAt(at)) >= 0
        && lookingAt(EMPTY_WORD, side, at)
            .filter(word -> !symbols.isStated() || !symbols.alphabet().spells(word.text()))
            .isPresent();
  }

  private int terminals(Snippet side, int at, List<Symbol> found) {
    char c = side.text().charAt(at);
    Snippet here = side.part(at, at + Character.charCount(side.text().codePointAt(at)));
    int close = c == '"' ? side.shape().indexOf('"', at + 1) : -1;
    Optional<Snippet> quoted =
        close > 0
            ? Optional.of(side.part(at, close + 1))
            : c == '\'' && !symbols.has("'")
                ? lookingAt(SINGLE_QUOTED, side, at)
                : Optional.empty();
    if (quoted.isPresent()) {
      String word = close > 0 ? quoted.get().unquoted() : quoted.get().inside().text();
      Limits.LENGTH.check(length + word.length());
      word.chars().forEach(symbol -> found.add(new Terminal(symbols.admit((char) symbol, here))));
      return at + quoted.get().length();
    }
    if (isEmptyWordAt(side, at)) {
      return at + lookingAt(EMPTY_WORD, side, at).orElseThrow().length();
    }
    if (side.shape().startsWith("\\|", at)) {
      found.add(new Terminal(symbols.admit('|', here)));
      return at + 2;
    }
    if (!symbols.isEmptyWord(here)) {
      if (Character.isUpperCase(c) && !symbols.has(here.text())) {
        if (symbols.isStated()) {
          throw here.refusal(Code.UNKNOWN_SYMBOL, "undefined-variable", symbols.shown());
        }
        draft.notice(Code.CAPITAL_TERMINAL, here.text());
      }
      found.add(new Terminal(symbols.admit(c, here)));
    }
    return at + 1;
  }

  private static Optional<Snippet> lookingAt(Pattern pattern, Snippet side, int at) {
    Matcher found = side.matcher(pattern).region(at, side.length());
    return found.lookingAt() ? Optional.of(side.group(found, 0)) : Optional.empty();
  }
}
