package dev.nerode.theory.parsing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.notation.MachineReader;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.ChomskyForm;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each algorithm against a slow, obvious one, on seeded random grammars. */
class ParsingPropertiesTest {
  private static final Alphabet AB = Alphabet.of("ab");
  private static final List<Symbol> SYMBOLS =
      List.of(
          new Nonterminal("S"),
          new Nonterminal("A"),
          new Nonterminal("B"),
          new Symbol.Terminal('a'),
          new Symbol.Terminal('b'));

  @Test
  void firstAndFollowAreWhatSententialFormsShow() {
    for (Grammar grammar : grammars(40, 2)) {
      FirstFollow sets = FirstFollow.of(grammar, Budget.standard());
      Set<List<Symbol>> sentential = forms(grammar, grammar.start());
      for (Nonterminal owner : grammar.nonterminals()) {
        Set<String> first = new TreeSet<>();
        forms(grammar, owner)
            .forEach(form -> terminalAt(form, 0, FirstFollow.EMPTY).ifPresent(first::add));
        Set<String> follow = new TreeSet<>();
        for (List<Symbol> form : sentential) {
          IntStream.range(0, form.size())
              .filter(at -> form.get(at).equals(owner))
              .forEach(at -> terminalAt(form, at + 1, FirstFollow.END).ifPresent(follow::add));
        }
        assertEquals(first, sets.first(List.of(owner)), grammar.toString());
        assertEquals(follow, sets.follow(owner), grammar.toString());
      }
    }
  }

  @Test
  void parsersWithoutConflictsAcceptTheLanguage() {
    int topDown = 0;
    int bottomUpOnly = 0;
    for (Grammar grammar : grammars(250, 3)) {
      Budget budget = Budget.standard();
      LlTable ll = LlTable.of(grammar, budget);
      LrAutomaton lr = new LrAutomaton(LrAutomaton.augmented(grammar), budget);
      if (!lr.conflicts().isEmpty()) {
        assertFalse(ll.conflicts().isEmpty(), "every LL(1) grammar is LR(1): " + grammar);
        continue;
      }
      List<Parser> parsers = ll.conflicts().isEmpty() ? List.of(ll, lr) : List.of(lr);
      topDown += parsers.size() - 1;
      bottomUpOnly += 2 - parsers.size();
      for (String word : Words.upTo(4, AB)) {
        boolean member = grammar.run(word, budget) == Outcome.ACCEPT;
        assertEquals(member ? 1 : 0, ParseTrees.of(grammar, word, budget).size(), word + grammar);
        for (Parser parser : parsers) {
          List<Parser.Step> steps = parser.parse(word, budget);
          assertEquals(
              member ? Move.Plain.ACCEPT : Move.Plain.ERROR,
              steps.get(steps.size() - 1).move(),
              word + grammar);
        }
      }
    }
    assertTrue(topDown >= 10 && bottomUpOnly >= 10, topDown + " and " + bottomUpOnly);
  }

  @Test
  void aCykCellHoldsTheNonterminalsThatDeriveItsPart() {
    for (Grammar any : grammars(25, 3)) {
      Budget budget = Budget.standard();
      Grammar grammar = ChomskyForm.convert(any, budget);
      CykTable table = new CykTable(grammar, "aabab", budget);
      for (CykTable.Span span : table.spans()) {
        Set<Nonterminal> deriving =
            grammar.nonterminals().stream()
                .filter(
                    root ->
                        new Grammar(AB, root, grammar.rules()).run(span.of("aabab"), budget)
                            == Outcome.ACCEPT)
                .collect(Collectors.toSet());
        assertEquals(deriving, table.cell(span), span + " " + grammar);
      }
    }
  }

  @Test
  void treesAreAsManyAsLeftmostDerivations() {
    int ambiguous = 0;
    for (Grammar any : grammars(60, 3)) {
      Budget budget = Budget.standard();
      Grammar grammar = Cleaning.clean(any, budget);
      for (String word : Words.upTo(4, AB)) {
        List<ParseTree> trees = ParseTrees.of(grammar, word, budget);
        assertEquals(
            Math.min(2, derivations(grammar, List.of(grammar.start()), word)),
            trees.size(),
            word + grammar);
        ambiguous += trees.size() / 2;
        for (ParseTree tree : trees) {
          List<List<Symbol>> forms = Derivations.of(tree, Derivations.Order.RIGHTMOST, budget);
          assertEquals(Grammars.terminals(word), forms.get(forms.size() - 1));
          for (int step = 1; step < forms.size(); step++) {
            assertTrue(
                Derivations.between(
                        UnrestrictedGrammar.of(grammar),
                        forms.get(step - 1),
                        forms.get(step),
                        Derivations.Order.RIGHTMOST,
                        budget)
                    .isPresent());
          }
        }
      }
    }
    assertTrue(ambiguous >= 10, "ambiguous words: " + ambiguous);
  }

  @Test
  void aCycleOrTwoWaysToVanishMakeAWordAmbiguous() {
    for (String rules : List.of("S -> S | a", "S -> a A\nA -> B | ε\nB -> ε", "S -> S S | a | ε")) {
      assertEquals(
          2,
          ParseTrees.of((Grammar) MachineReader.read(rules), "a", Budget.standard()).size(),
          rules);
    }
  }

  /** For a grammar without λ-rules and unit rules, in which forms never shrink. */
  private static int derivations(Grammar grammar, List<Symbol> form, String word) {
    if (form.isEmpty() || form.size() > Math.max(1, word.length())) {
      return form.isEmpty() && word.isEmpty() ? 1 : 0;
    }
    List<Symbol> rest = form.subList(1, form.size());
    if (form.get(0) instanceof Nonterminal first) {
      return grammar.rulesOf(first).stream()
          .mapToInt(
              rule ->
                  derivations(
                      grammar, Stream.concat(rule.right().stream(), rest.stream()).toList(), word))
          .sum();
    }
    return word.startsWith(form.get(0).name()) ? derivations(grammar, rest, word.substring(1)) : 0;
  }

  private static Optional<String> terminalAt(List<Symbol> form, int at, String atEnd) {
    return at == form.size()
        ? Optional.of(atEnd)
        : Optional.of(form.get(at)).filter(Symbol.Terminal.class::isInstance).map(Symbol::name);
  }

  /** The forms of up to five symbols, which is enough for right sides of two. */
  private static Set<List<Symbol>> forms(Grammar grammar, Symbol from) {
    Set<List<Symbol>> seen = new HashSet<>(Set.of(List.of(from)));
    Queue<List<Symbol>> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Rule form = new Rule(grammar.start(), pending.remove());
      for (int at = 0; at < form.right().size(); at++) {
        for (Rule rule : grammar.rules()) {
          if (rule.left().equals(form.right().get(at))) {
            List<Symbol> next = form.replacing(at, rule.right()).right();
            if (next.size() <= 5 && seen.add(next)) {
              pending.add(next);
            }
          }
        }
      }
    }
    return seen;
  }

  private static List<Grammar> grammars(int count, int longestSide) {
    List<Grammar> grammars = new ArrayList<>();
    for (long seed = 0; grammars.size() < count; seed++) {
      SeededRandom random = new SeededRandom(seed);
      List<Rule> rules = new ArrayList<>();
      for (int rule = 0; rule < 6; rule++) {
        rules.add(
            new Rule(
                (Nonterminal) SYMBOLS.get(rule / 2),
                IntStream.range(0, random.between(0, longestSide))
                    .mapToObj(at -> random.pick(SYMBOLS))
                    .toList()));
      }
      Grammar grammar =
          Cleaning.withoutUseless(new Grammar(AB, new Nonterminal("S"), rules), Budget.standard());
      if (grammar.rules().size() >= 3) {
        grammars.add(grammar);
      }
    }
    return grammars;
  }
}
