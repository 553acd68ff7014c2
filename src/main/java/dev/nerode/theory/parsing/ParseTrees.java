package dev.nerode.theory.parsing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.WordTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds up to two parse trees of a word, which is enough to tell whether it is ambiguous. Any
 * grammar will do: each part of the word is worked to a fixed point, which covers λ-rules and
 * cycles. Quartic in the word's length.
 */
public final class ParseTrees {
  private static final int ENOUGH = 2;
  private static final int LONGEST_AMBIGUOUS = 12;
  private static final int WORDS_TRIED = 150;

  private record Part(Nonterminal root, int from, int to) {}

  private final String word;
  private final Budget budget;
  private final Map<Part, List<ParseTree>> found = new HashMap<>();

  private ParseTrees(String word, Budget budget) {
    this.word = word;
    this.budget = budget;
  }

  /** No tree, the only one, or two of several. */
  public static List<ParseTree> of(Grammar grammar, String word, Budget budget) {
    ParseTrees table = new ParseTrees(word, budget);
    for (int length = 0; length <= word.length(); length++) {
      for (int from = 0; from + length <= word.length(); from++) {
        boolean grew = true;
        while (grew) {
          grew = false;
          for (Rule rule : grammar.rules()) {
            grew |= table.add(rule, from, from + length);
          }
        }
      }
    }
    return List.copyOf(table.trees(grammar.start(), 0, word.length()));
  }

  /** The first of the shortest members that has two trees. Finding none proves nothing. */
  public static Optional<String> shortAmbiguousWord(Grammar grammar, Budget budget) {
    return WordTable.of(grammar, budget).shortest(WORDS_TRIED, LONGEST_AMBIGUOUS).stream()
        .filter(word -> of(grammar, word, budget).size() > 1)
        .findFirst();
  }

  private boolean add(Rule rule, int from, int to) {
    boolean grew = false;
    for (List<ParseTree> children : rows(rule.right(), from, to)) {
      List<ParseTree> trees =
          found.computeIfAbsent(new Part(rule.left(), from, to), unseen -> new ArrayList<>());
      ParseTree tree = new ParseTree(rule.left(), children);
      grew |= trees.size() < ENOUGH && !trees.contains(tree) && trees.add(tree);
    }
    return grew;
  }

  /** Rows of trees, one for each symbol, that together yield that part of the word. */
  private List<List<ParseTree>> rows(List<Symbol> symbols, int from, int to) {
    Map<Integer, List<List<ParseTree>>> byEnd = Map.of(from, List.of(List.of()));
    for (Symbol symbol : symbols) {
      Map<Integer, List<List<ParseTree>>> longer = new TreeMap<>();
      byEnd.forEach(
          (start, rows) -> {
            for (int end = start; end <= to; end++) {
              budget.spend(4);
              for (ParseTree tree : trees(symbol, start, end)) {
                extend(rows, tree, longer.computeIfAbsent(end, unseen -> new ArrayList<>()));
              }
            }
          });
      byEnd = longer;
    }
    return byEnd.getOrDefault(to, List.of());
  }

  private void extend(List<List<ParseTree>> rows, ParseTree last, List<List<ParseTree>> into) {
    for (int row = 0; row < rows.size() && into.size() < ENOUGH; row++) {
      budget.spend(10);
      List<ParseTree> longer = new ArrayList<>(rows.get(row));
      longer.add(last);
      into.add(longer);
    }
  }

  private List<ParseTree> trees(Symbol symbol, int from, int to) {
    if (symbol instanceof Nonterminal root) {
      return found.getOrDefault(new Part(root, from, to), List.of());
    }
    return to == from + 1 && word.startsWith(symbol.name(), from)
        ? List.of(new ParseTree(symbol, List.of()))
        : List.of();
  }
}
