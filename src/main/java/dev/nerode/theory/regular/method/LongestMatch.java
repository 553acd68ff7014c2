package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A scanner's rule: take the longest non-empty prefix that some expression matches, and on a tie
 * the expression that is listed first (Lesk, 1975). Spaces only separate. One token costs a run of
 * every expression along the rest of the text.
 */
public final class LongestMatch {
  /** The rule of a symbol at which no expression matches. It is a token by itself. */
  public static final int ERROR = -1;

  /**
   * One token.
   *
   * @param lengths for each rule, its longest match at this place; 0 if it has none
   * @param scanned how many symbols some rule could read, which may be more than the token has
   */
  public record Token(int at, String lexeme, int rule, List<Integer> lengths, int scanned) {
    public int end() {
      return at + lexeme.length();
    }

    /** Whether the order of the rules decided. */
    public boolean isTie() {
      return Collections.frequency(lengths, lexeme.length()) > 1;
    }
  }

  private final List<Nfa> rules;
  private final String text;

  public LongestMatch(List<Nfa> rules, String text) {
    this.rules = List.copyOf(rules);
    this.text = text;
  }

  public List<Token> tokens(Budget budget) {
    List<Token> tokens = new ArrayList<>();
    int at = skipSpaces(0);
    while (at < text.length()) {
      Token token = tokenAt(at, budget);
      tokens.add(token);
      at = skipSpaces(token.end());
    }
    return tokens;
  }

  /** The first place from there on that is not a space, or the text's end. */
  public int skipSpaces(int at) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public Token tokenAt(int at, Budget budget) {
    List<Integer> lengths = new ArrayList<>();
    int scanned = 0;
    for (Nfa rule : rules) {
      int longest = 0;
      Set<Integer> active = rule.closure(rule.starts());
      for (int end = at; end < text.length() && !active.isEmpty(); end++) {
        budget.spend(50 + 5L * rule.edges().size());
        active = rule.closure(rule.move(active, text.charAt(end)));
        scanned = Math.max(scanned, active.isEmpty() ? 0 : end + 1 - at);
        longest = Collections.disjoint(active, rule.accepting()) ? longest : end + 1 - at;
      }
      lengths.add(longest);
    }
    int best = Collections.max(lengths);
    String lexeme = text.substring(at, at + Math.max(1, best));
    return new Token(
        at, lexeme, best == 0 ? ERROR : lengths.indexOf(best), List.copyOf(lengths), scanned);
  }
}
