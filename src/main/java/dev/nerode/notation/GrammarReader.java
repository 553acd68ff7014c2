package dev.nerode.notation;

import dev.nerode.notation.RuleLines.Sides;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a grammar of a draft. It is unrestricted if a left side has several symbols. */
final class GrammarReader {
  private static final Pattern ONE_NAME =
      Pattern.compile(
          "\\p{L}(?:[\\p{N}ₐ-ₜᵢ-ᵥ]*+|_[\\p{L}\\p{N}_]++)'*+|<[^<>]++>|\\[[^\\[\\]]++]|\\([^()]++\\)|\\{[^{}]*+}");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}_'-]*+");

  private final Draft draft;
  private final List<Sides> sides;

  private GrammarReader(Draft draft, List<Sides> sides) {
    this.draft = draft;
    this.sides = sides;
  }

  static Machine read(Draft draft) {
    Optional<Tuple> tuple = Tuple.of(draft);
    tuple.flatMap(Tuple::takeRules).ifPresent(draft.body::add);
    if (!draft.has(Header.ALPHABET)) { // in a grammar, T is the terminals
      draft.values(Header.WORK_SYMBOLS).forEach(set -> draft.put(Header.ALPHABET, set));
    }
    List<Sides> sides = RuleLines.of(draft.body, InputSymbols.of(draft));
    tuple.ifPresent(
        parts ->
            parts.takeGrammar(
                sides.stream()
                    .map(rule -> Spelling.tidyName(rule.left().text()))
                    .collect(Collectors.toSet())));
    if (sides.isEmpty() && !draft.has(Header.START)) {
      throw new UnreadableInput(Code.SYNTAX.of("notation.no-rules"));
    }
    return new GrammarReader(draft, sides).grammar();
  }

  private Machine grammar() {
    InputSymbols symbols = InputSymbols.of(draft);
    Set<String> sequences = sequences();
    RuleScanner scanner = new RuleScanner(draft, symbols, !sequences.isEmpty(), sides);
    draft
        .values(Header.NONTERMINALS)
        .forEach(set -> set.without('{', '}').members().forEach(scanner::declare));
    sides.stream()
        .map(Sides::left)
        .filter(left -> !sequences.contains(left.text()))
        .forEach(scanner::declare);
    Snippet first = draft.value(Header.START).orElseGet(() -> sides.get(0).left());
    if (!isOneName(first) && !first.matches(WORD)) {
      throw first.error("bad-start-symbol");
    }
    Nonterminal start = scanner.declare(first);
    List<UnrestrictedGrammar.Rule> rules = new ArrayList<>();
    for (Sides rule : sides) {
      List<Symbol> left =
          sequences.contains(rule.left().text())
              ? scanner.scan(rule.left())
              : List.of(scanner.declare(rule.left()));
      if (left.isEmpty()
          || (!rule.left().isQuoted() && left.stream().noneMatch(Nonterminal.class::isInstance))) {
        throw rule.left().error("no-nonterminal");
      }
      if (!Spelling.isEmptySet(rule.right().text())
          || symbols.has(rule.right().text().substring(0, 1))
          || (!symbols.isStated() && rule.right().startsWith("{"))) {
        rules.add(new UnrestrictedGrammar.Rule(left, scanner.scan(rule.right())));
      }
    }
    if (!rules.isEmpty()
        && !first.startsWith("<")
        && draft.has(Header.START)
        && rules.stream().noneMatch(rule -> rule.left().contains(start))) {
      draft.notice(Code.START_WITHOUT_RULES, first.shown());
    }
    return Grammars.narrowest(new UnrestrictedGrammar(symbols.alphabet(), start, rules));
  }

  private static boolean isOneName(Snippet left) {
    return left.matches(ONE_NAME);
  }

  /**
   * The left sides that are several symbols. {@code CB} is two if C or B also occurs outside such a
   * word, and {@code NP} is one if it stands between spaces on a right side.
   */
  private Set<String> sequences() {
    Set<String> sequences = new HashSet<>();
    Set<String> doubtful = new LinkedHashSet<>();
    Lexicon words = new Lexicon();
    for (Sides rule : sides) {
      Snippet left = rule.left();
      if (!isOneName(left) && !left.matches(WORD)) {
        sequences.add(left.text());
      } else if (!isOneName(left) && doubtful.add(left.text())) {
        words.add(left.text());
      }
    }
    if (doubtful.isEmpty()) {
      return sequences;
    }
    Set<Integer> loose = looseCapitals(words);
    if (sides.stream().anyMatch(rule -> rule.right().words().size() > 1)) {
      sides.forEach(rule -> rule.right().words().forEach(word -> doubtful.remove(word.text())));
    }
    doubtful.remove(draft.value(Header.START).orElse(sides.get(0).left()).text());
    draft
        .values(Header.NONTERMINALS)
        .forEach(
            set -> set.without('{', '}').members().forEach(name -> doubtful.remove(name.text())));
    doubtful.removeIf(left -> left.chars().noneMatch(loose::contains));
    doubtful.stream().findFirst().ifPresent(left -> draft.notice(Code.SEVERAL_ON_LEFT, left));
    sequences.addAll(doubtful);
    return sequences;
  }

  /** The capitals that occur on a right side outside all of those words. */
  private Set<Integer> looseCapitals(Lexicon words) {
    Set<Integer> loose = new HashSet<>();
    long length = 0;
    for (Sides rule : sides) {
      String right = rule.right().shape();
      for (int at = 0; at < right.length(); ) {
        Limits.LENGTH.check(right.charAt(at) == ' ' ? length : ++length);
        List<String> found = words.at(right, at);
        if (found.isEmpty() && Character.isUpperCase(right.charAt(at))) {
          loose.add((int) right.charAt(at));
        }
        at += found.isEmpty() ? 1 : found.get(0).length();
      }
    }
    return loose;
  }
}
