package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads mentions of a grammar's rules: each in full, by its right side, or by its number. */
record RuleReader(Grammar grammar, SymbolReader symbols, int firstNumber) {
  private record Spelled(List<String> tokens, Rule rule) {}

  int numberOf(Rule rule) {
    return firstNumber + grammar.rules().indexOf(rule);
  }

  /** Any number of rules. A right side alone must be of one of the likely rules. */
  Set<Rule> several(Entry entry, List<Rule> likely) {
    List<Token> tokens = symbols.tokens(entry);
    List<String> texts = tokens.stream().map(Token::text).toList();
    List<Spelled> spellings = spellings(likely);
    // Separators may be terminals too, so each position is read knowing that the rest can be.
    Map<Integer, Set<Rule>> readings = new HashMap<>(Map.of(tokens.size(), Set.of()));
    for (int at = tokens.size() - 1; at >= 0; at--) {
      for (Spelled spelled : spellings) {
        int end = at + spelled.tokens().size();
        if (end <= texts.size() && texts.subList(at, end).equals(spelled.tokens())) {
          boolean beforeRule = end + 1 < texts.size() && texts.get(end + 1).equals(Token.ARROW);
          Set<Rule> rest =
              end == texts.size() || beforeRule
                  ? readings.get(end)
                  : tokens.get(end).isAny(",;/|") ? readings.get(end + 1) : null;
          if (rest != null) {
            Set<Rule> rules = new LinkedHashSet<>(List.of(spelled.rule()));
            rules.addAll(rest);
            readings.putIfAbsent(at, rules);
          }
        }
      }
    }
    Set<Rule> rules = readings.get(0);
    if (rules == null
        && !Entry.isSignForNothing(entry.text())
        && !entry.text().equalsIgnoreCase("error")) {
      throw entry.unreadable(Text.of("symbols.no-such-rule", entry.text()));
    }
    return rules == null ? Set.of() : rules;
  }

  Rule one(Entry entry, List<Rule> likely) {
    Set<Rule> rules = several(entry, likely);
    if (rules.size() != 1) {
      throw entry.unreadable(Text.of("symbols.no-such-rule", entry.text()));
    }
    return rules.iterator().next();
  }

  private List<Spelled> spellings(List<Rule> likely) {
    List<Spelled> spellings = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<String> full = new ArrayList<>(List.of(rule.left().name(), Token.ARROW));
      full.addAll(rightSide(rule));
      spellings.add(new Spelled(full, rule));
    }
    likely.forEach(rule -> spellings.add(new Spelled(rightSide(rule), rule)));
    for (Rule rule : grammar.rules()) {
      for (String number : List.of(String.valueOf(numberOf(rule)), "(" + numberOf(rule) + ")")) {
        spellings.add(new Spelled(number.chars().mapToObj(Character::toString).toList(), rule));
      }
    }
    return spellings;
  }

  private static List<String> rightSide(Rule rule) {
    return rule.right().isEmpty()
        ? List.of(Token.EMPTY_WORD)
        : rule.right().stream().map(Symbol::name).toList();
  }
}
