package dev.nerode.theory.unrestricted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DerivationSearchTest {
  @Test
  void decidesANoncontractingGrammar() {
    UnrestrictedGrammar grammar = grammar("abc", "S>aSBc", "S>abc", "cB>Bc", "bB>bb");
    for (String word : Words.upTo(6, grammar.alphabet())) {
      assertEquals(
          Outcome.of(Set.of("abc", "aabbcc").contains(word)),
          grammar.run(word, Budget.standard()),
          word);
    }
    String longWord = "a".repeat(7) + "b".repeat(7) + "c".repeat(7);
    assertEquals(Outcome.ACCEPT, grammar.run(longWord, Budget.standard()));
    assertEquals(Outcome.REJECT, grammar.run(longWord + "c", Budget.standard()));
    assertEquals(Outcome.REJECT, grammar.run("abd", Budget.standard()));
  }

  @Test
  void passesThroughFormsLongerThanTheWord() {
    UnrestrictedGrammar grammar = grammar("ab", "S>aaS", "S>", "aa>b");
    assertEquals(Outcome.ACCEPT, grammar.run("bbaabaab", Budget.standard()));
    assertEquals(Outcome.ACCEPT, grammar.run("", Budget.standard()));
  }

  @Test
  void doesNotRejectWhatItCouldNotExhaust() {
    UnrestrictedGrammar evenOnly = grammar("a", "S>aaS", "S>", "aa>");
    assertEquals(Outcome.CUT_OFF, evenOnly.run("a", Budget.of(200_000)));
  }

  @Test
  void agreesWithPlainEnumeration() {
    int[] seen = new int[Outcome.values().length];
    for (long seed = 0; seed < 300; seed++) {
      SeededRandom random = new SeededRandom(seed);
      List<String> rules = new ArrayList<>(List.of("S>" + form(random, 1, 3)));
      for (int rule = 0; rule < 4; rule++) {
        rules.add(form(random, 1, 2) + ">" + form(random, seed % 2 == 0 ? 2 : 0, 2));
      }
      UnrestrictedGrammar grammar = grammar("ab", rules.toArray(String[]::new));
      Set<String> forms = formsUpTo(5, rules);
      for (String word : Words.upTo(3, grammar.alphabet())) {
        Outcome outcome = grammar.run(word, Budget.of(60_000));
        seen[List.of(Outcome.values()).indexOf(outcome)]++;
        String where = "seed " + seed + ", " + word;
        if (seed % 2 == 0) {
          assertEquals(Outcome.of(forms.contains(word)), outcome, where);
        } else if (outcome == Outcome.REJECT) {
          assertFalse(forms.contains(word), where);
        }
        if (outcome == Outcome.ACCEPT) {
          List<String> path =
              DerivationSearch.find(grammar, word, Budget.standard()).orElseThrow().stream()
                  .map(form -> form.stream().map(Symbol::name).collect(Collectors.joining()))
                  .toList();
          assertEquals(List.of("S", word), List.of(path.get(0), path.get(path.size() - 1)), where);
          for (int step = 1; step < path.size(); step++) {
            assertTrue(successors(path.get(step - 1), rules).contains(path.get(step)), where);
          }
        }
      }
    }
    assertTrue(seen[0] > 200 && seen[1] > 200, Arrays.toString(seen));
  }

  private static Set<String> formsUpTo(int length, List<String> rules) {
    Set<String> seen = new HashSet<>(Set.of("S"));
    Queue<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (String next : successors(pending.remove(), rules)) {
        if (next.length() <= length && seen.add(next)) {
          pending.add(next);
        }
      }
    }
    return seen;
  }

  private static List<String> successors(String form, List<String> rules) {
    List<String> next = new ArrayList<>();
    for (String rule : rules) {
      String[] sides = rule.split(">", -1);
      for (int at = form.indexOf(sides[0]); at >= 0; at = form.indexOf(sides[0], at + 1)) {
        next.add(form.substring(0, at) + sides[1] + form.substring(at + sides[0].length()));
      }
    }
    return next;
  }

  private static String form(SeededRandom random, int least, int most) {
    return IntStream.range(0, random.between(least, most))
        .mapToObj(at -> random.pick(List.of("S", "A", "a", "b")))
        .collect(Collectors.joining());
  }

  private static UnrestrictedGrammar grammar(String alphabet, String... rules) {
    return new UnrestrictedGrammar(
        Alphabet.of(alphabet),
        new Nonterminal("S"),
        Stream.of(rules)
            .map(rule -> rule.split(">", -1))
            .map(sides -> new Rule(symbols(sides[0]), symbols(sides[1])))
            .toList());
  }

  private static List<Symbol> symbols(String form) {
    return form.chars()
        .<Symbol>mapToObj(
            symbol ->
                Character.isUpperCase(symbol)
                    ? new Nonterminal(Character.toString(symbol))
                    : new Terminal((char) symbol))
        .toList();
  }
}
