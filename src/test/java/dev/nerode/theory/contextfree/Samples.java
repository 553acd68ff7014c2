package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Small random machines with every oddity, and slow, obvious ways to know their languages. */
public final class Samples {
  public static final Alphabet AB = Alphabet.of("ab");

  private Samples() {}

  /** Rules such as "S aSb _", one string for each left side; capitals are nonterminals, _ is ε. */
  public static Grammar grammar(String... lines) {
    List<Rule> rules = new ArrayList<>();
    StringBuilder symbols = new StringBuilder("ab");
    for (String line : lines) {
      List<String> parts = List.of(line.split(" "));
      for (String part : parts.subList(1, parts.size())) {
        List<Symbol> right = new ArrayList<>();
        for (char symbol : part.replace("_", "").toCharArray()) {
          right.add(
              Character.isUpperCase(symbol) ? new Nonterminal("" + symbol) : new Terminal(symbol));
          symbols.append(Character.isUpperCase(symbol) ? 'a' : symbol);
        }
        rules.add(new Rule(new Nonterminal(parts.get(0)), right));
      }
    }
    return new Grammar(Alphabet.of(symbols.toString()), rules.get(0).left(), rules);
  }

  public static Grammar randomGrammar(long seed) {
    SeededRandom random = new SeededRandom(seed);
    String names = "SABC".substring(0, random.between(1, 4));
    String symbols = names + "aabb";
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < names.length(); index++) {
      char left = names.charAt(index);
      StringBuilder line = new StringBuilder().append(left);
      for (int rule = random.between(left == 'S' ? 2 : 0, 3); rule > 0; rule--) {
        line.append(" _");
        for (int at = random.below(4); at > 0; at--) {
          line.append(symbols.charAt(random.below(symbols.length())));
        }
      }
      lines.add(line.toString());
    }
    return grammar(lines.toArray(String[]::new));
  }

  /**
   * With a rule unfolded, and then perhaps one dropped or added. The language may well be the same.
   */
  public static Grammar varied(Grammar grammar, SeededRandom random) {
    List<Rule> rules = new ArrayList<>(grammar.rules());
    for (int round = 0; round < 2 && !rules.isEmpty(); round++) {
      Rule rule = random.pick(rules);
      int at = random.below(rule.right().size() + 1);
      if (at < rule.right().size() && rule.right().get(at) instanceof Nonterminal symbol) {
        rules.remove(rule);
        grammar.rulesOf(symbol).forEach(choice -> rules.add(rule.replacing(at, choice.right())));
      }
    }
    if (!rules.isEmpty() && random.percent(40)) {
      rules.remove(random.below(rules.size()));
    }
    if (random.percent(60)) {
      List<Symbol> symbols = new ArrayList<>(Grammars.terminals("ab"));
      symbols.addAll(grammar.nonterminals());
      rules.add(
          Rule.of(
              random.pick(grammar.nonterminals()),
              random.pick(symbols),
              random.pick(symbols),
              random.pick(symbols)));
    }
    return grammar.withRules(rules);
  }

  /** With {@code tame}, no λ-move makes the stack higher, so that a plain search ends. */
  public static Pda randomPda(long seed, boolean tame) {
    SeededRandom random = new SeededRandom(seed);
    int states = random.between(1, 3);
    List<Move> moves = new ArrayList<>();
    for (int move = random.between(3, 8); move > 0; move--) {
      String read = random.pick(List.of("", "a", "b"));
      String pop = random.pick(List.of("", "Z", "A"));
      List<String> push = new ArrayList<>();
      for (int at = random.between(0, tame && read.isEmpty() ? pop.length() : 2); at > 0; at--) {
        push.add(random.pick(List.of("Z", "A")));
      }
      moves.add(new Move(random.below(states), read, pop, random.below(states), push));
    }
    return new Pda(
        AB,
        StateNames.numbered("q", states),
        0,
        Set.of(random.below(states)),
        random.pick(List.of("Z", "Z", "")),
        random.pick(List.of(Acceptance.values())),
        moves);
  }

  /** The members up to that length, by applying every rule to sets of strings until none grows. */
  public static Set<String> members(Grammar grammar, int longest) {
    Map<Symbol, Set<String>> words = new HashMap<>();
    grammar
        .alphabet()
        .asList()
        .forEach(symbol -> words.put(new Terminal(symbol), Set.of("" + symbol)));
    grammar.nonterminals().forEach(symbol -> words.put(symbol, new HashSet<>()));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Rule rule : grammar.rules()) {
        Set<String> made = Set.of("");
        for (Symbol symbol : rule.right()) {
          Set<String> longer = new HashSet<>();
          for (String head : made) {
            for (String tail : words.get(symbol)) {
              if (head.length() + tail.length() <= longest) {
                longer.add(head + tail);
              }
            }
          }
          made = longer;
        }
        grew |= words.get(rule.left()).addAll(made);
      }
    }
    return words.get(grammar.start());
  }

  /** Searches all configurations whose stack is at most that high. Stack symbols are letters. */
  public static boolean accepts(Pda pda, String word, int height) {
    record At(int state, String input, String stack) {}
    Set<At> seen = new HashSet<>(Set.of(new At(pda.start(), word, pda.bottom())));
    Deque<At> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      At at = pending.remove();
      if (at.input().isEmpty()
          && (pda.by() == Acceptance.EMPTY_STACK
              ? at.stack().isEmpty()
              : pda.accepting().contains(at.state()))) {
        return true;
      }
      for (Move move : pda.moves()) {
        if (move.from() == at.state()
            && at.input().startsWith(move.read())
            && at.stack().startsWith(move.pop())) {
          At next =
              new At(
                  move.to(),
                  at.input().substring(move.read().length()),
                  String.join("", move.push()) + at.stack().substring(move.pop().length()));
          if (next.stack().length() <= height && seen.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    return false;
  }
}
