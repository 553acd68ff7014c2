package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LrItem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads named sets of LR(1) items, such as {@code I2: [A → a · B, a/$] [B → ·, $]}. */
record ItemReader(RuleReader rules) {
  private static final int MOST_SETS = 120;
  private static final Pattern NAMED =
      Pattern.compile(
          "(?iu)(?:(?:state|estado)\\s++)?([\\p{L}\\p{N}_]++)\\s*+(?::(?!:)|=(?!=?>))(.*)");

  /** A set may go on over the lines that follow its name. */
  Map<String, Set<LrItem>> sets(List<Entry> lines) {
    Map<String, Set<LrItem>> sets = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    Set<LrItem> current = null;
    for (Entry line : lines) {
      Matcher named = NAMED.matcher(line.text());
      if (named.matches()) {
        current = new LinkedHashSet<>();
        sets.put(named.group(1), current);
        if (!names.add(LrAction.stateName(named.group(1)))) {
          throw line.unreadable(Text.of("sheet.repeated", named.group(1)));
        }
      }
      if (current == null) {
        throw line.unreadable(Text.of("lr.unnamed"));
      }
      if (sets.size() > MOST_SETS) {
        throw SymbolReader.tooLarge(line, MOST_SETS);
      }
      current.addAll(items(named.matches() ? new Entry(named.group(2), line.line()) : line));
    }
    return sets;
  }

  private List<LrItem> items(Entry line) {
    List<Token> tokens = rules.symbols().tokens(line);
    int[] starts =
        IntStream.range(1, tokens.size())
            .filter(at -> tokens.get(at).isAny(Token.ARROW))
            .map(at -> at - 1)
            .toArray();
    if (!tokens.subList(0, starts.length == 0 ? tokens.size() : starts[0]).stream()
        .allMatch(token -> token.isAny("{}[(,"))) {
      throw line.unreadable(Text.of("lr.bad-item", line.text().strip()));
    }
    List<LrItem> items = new ArrayList<>();
    for (int index = 0; index < starts.length; index++) {
      List<Token> item =
          tokens.subList(
              starts[index], index + 1 < starts.length ? starts[index + 1] : tokens.size());
      String closer =
          starts[0] == 0
              ? ""
              : tokens.get(starts[0] - 1).isAny("[")
                  ? "]"
                  : tokens.get(starts[0] - 1).isAny("(") ? ")" : "";
      items.addAll(item(withoutEnd(item, closer), line));
    }
    return items;
  }

  /** Without its closing bracket and what follows, or without the closing brace of its set. */
  private List<Token> withoutEnd(List<Token> item, String closer) {
    for (int at = item.size() - 1; at >= 0; at--) {
      if (item.get(at).isAny(closer)) {
        return item.subList(0, at);
      }
    }
    long open =
        item.stream().filter(token -> token.isAny("{")).count()
            - item.stream().filter(token -> token.isAny("}")).count();
    return open < 0 && item.get(item.size() - 1).isAny("}") && rules.symbols().symbol("}").isEmpty()
        ? item.subList(0, item.size() - 1)
        : item;
  }

  /** A comma may be a terminal, so the rule ends at the last one before which a rule stands. */
  private List<LrItem> item(List<Token> tokens, Entry line) {
    for (int comma = tokens.size() - 2; comma > 2; comma--) {
      Optional<LrItem> core =
          tokens.get(comma).isAny(",") ? core(tokens.subList(0, comma)) : Optional.empty();
      if (core.isPresent()) {
        List<LrItem> items =
            SymbolReader.set(
                    tokens.subList(comma + 1, tokens.size()),
                    FirstFollow.lookaheads(rules.grammar().alphabet()),
                    line)
                .stream()
                .map(lookahead -> new LrItem(core.get().rule(), core.get().dot(), lookahead))
                .toList();
        if (!items.isEmpty()) {
          return items;
        }
      }
    }
    throw line.unreadable(
        Text.of("lr.bad-item", tokens.stream().map(Token::text).collect(Collectors.joining(" "))));
  }

  private Optional<LrItem> core(List<Token> tokens) {
    List<Token> right =
        tokens.stream().skip(2).filter(token -> !token.isAny(Token.EMPTY_WORD)).toList();
    for (Rule rule : rules.grammar().rulesOf(new Symbol.Nonterminal(tokens.get(0).text()))) {
      for (int dot = 0; dot < right.size() && right.size() == rule.right().size() + 1; dot++) {
        List<String> names = new ArrayList<>(right.stream().map(Token::text).toList());
        names.remove(dot);
        if (right.get(dot).isAny(Token.DOT + ".")
            && names.equals(rule.right().stream().map(Symbol::name).toList())) {
          return Optional.of(new LrItem(rule, dot, FirstFollow.END));
        }
      }
    }
    return Optional.empty();
  }
}
