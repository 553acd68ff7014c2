package dev.nerode.theory.regular.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.PathExpressions.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each method against a slow, obvious oracle: java.util.regex, or a walk over every short word. */
class MethodsTest {
  private static final Alphabet AB = Alphabet.of("ab");
  private static final List<String> WORDS = Words.upTo(5, AB);
  private static final int SEEDS = 120;

  @Test
  void thompsonAndPositionsKeepTheLanguage() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Regex regex = regex(3, new SeededRandom(seed));
      Nfa thompson = Thompson.of(new RegularExpression(AB, regex)).nfa();
      assertLanguage(regex, word -> accepts(thompson, word), seed);
      Nfa positions = Positions.of(regex).toNfa(AB);
      assertLanguage(regex, word -> accepts(positions, word), seed);
    }
  }

  @Test
  void thompsonsShapeIsRecognizedUnderOtherNamesAndLostWithAnyTransition() {
    for (long seed = 0; seed < SEEDS; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Regex regex = RandomMachines.regex(AB, 5, random).tree();
      Nfa nfa = Thompson.of(new RegularExpression(AB, regex)).nfa();
      List<Integer> order =
          random.shuffled(IntStream.range(0, nfa.states().size()).boxed().toList());
      List<Nfa.Edge> edges =
          random.shuffled(nfa.edges()).stream()
              .map(
                  edge -> new Nfa.Edge(order.get(edge.from()), edge.symbol(), order.get(edge.to())))
              .toList();
      Set<Integer> start = Set.of(order.get(nfa.starts().iterator().next()));
      Set<Integer> end = Set.of(order.get(nfa.accepting().iterator().next()));
      Predicate<List<Nfa.Edge>> isWhole =
          kept ->
              new ThompsonShape(new Nfa(AB, nfa.states(), start, end, kept), Budget.standard())
                  .isWhole(regex);
      assertTrue(isWhole.test(edges), "seed " + seed);
      assertFalse(isWhole.test(edges.subList(1, edges.size())), "seed " + seed);
    }
  }

  @Test
  void simplifyingKeepsTheLanguage() {
    for (long seed = 0; seed < 5 * SEEDS; seed++) {
      Regex regex = regex(4, new SeededRandom(seed));
      assertLanguage(
          regex,
          pattern(simplified(regex, new RegexAlgebra(Budget.standard()))).asMatchPredicate(),
          seed);
    }
  }

  @Test
  void eliminationEquationsAndSubsetsKeepTheLanguage() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Nfa nfa = nfa(seed);
      Regex eliminated = StateElimination.of(nfa, Budget.standard()).result();
      assertLanguage(eliminated, word -> accepts(nfa, word), seed);
      assertLanguage(
          Equations.of(nfa, Budget.standard()).result(), word -> accepts(nfa, word), seed);
      SubsetTable table = SubsetTable.lazy(nfa, Budget.standard());
      assertLanguage(
          eliminated, table.toDfa(StateNames.numbered("s", table.rows().size()))::accepts, seed);
      assertEquals(16, Set.copyOf(SubsetTable.whole(nfa, Budget.standard()).subsets()).size());
    }
  }

  @Test
  void aPathExpressionPassesOnlyTheFirstStates() {
    for (long seed = 0; seed < SEEDS; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Dfa dfa = RandomMachines.dfa(AB, 4, random);
      Path path = new Path(random.below(4), random.below(4), random.below(5));
      assertLanguage(
          new PathExpressions(dfa.toNfa(), Budget.standard()).of(path),
          word ->
              dfa.after(path.from(), word) == path.to()
                  && IntStream.range(1, word.length())
                      .allMatch(
                          end -> dfa.after(path.from(), word.substring(0, end)) < path.through()),
          seed);
    }
  }

  @Test
  void aPairsWitnessIsTheFirstWordThatTellsItApart() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Dfa dfa = RandomMachines.dfa(AB, 6, new SeededRandom(seed));
      PairTable table = new PairTable(dfa);
      assertEquals(15, table.pairs().size());
      for (PairTable.Pair pair : table.pairs()) {
        assertEquals(
            WORDS.stream()
                .filter(
                    word ->
                        dfa.isAccepting(dfa.after(pair.row(), word))
                            != dfa.isAccepting(dfa.after(pair.column(), word)))
                .findFirst(),
            table.witness(pair),
            "seed " + seed);
      }
    }
  }

  @Test
  void aTokenIsTheLongestPrefixOfTheFirstRule() {
    for (long seed = 0; seed < SEEDS; seed++) {
      SeededRandom random = new SeededRandom(seed);
      List<Regex> rules = List.of(regex(2, random), regex(2, random), regex(2, random));
      String text = random.pick(WORDS) + random.pick(WORDS) + "a";
      LongestMatch scanner =
          new LongestMatch(
              rules.stream().map(rule -> new RegularExpression(AB, rule).toNfa()).toList(), text);
      int at = 0;
      for (LongestMatch.Token token : scanner.tokens(Budget.standard())) {
        assertEquals(
            firstToken(rules, text.substring(at)), token.lexeme() + token.rule(), "seed " + seed);
        at = token.end();
      }
      assertEquals(text.length(), at);
    }
  }

  private static String firstToken(List<Regex> rules, String text) {
    for (int end = text.length(); end > 0; end--) {
      for (int rule = 0; rule < rules.size(); rule++) {
        if (pattern(rules.get(rule)).matcher(text.substring(0, end)).matches()) {
          return text.substring(0, end) + rule;
        }
      }
    }
    return text.substring(0, 1) + LongestMatch.ERROR;
  }

  private static void assertLanguage(Regex regex, Predicate<String> has, long seed) {
    assertEquals(
        WORDS.stream().filter(pattern(regex).asMatchPredicate()).toList(),
        WORDS.stream().filter(has).toList(),
        "seed " + seed);
  }

  private static boolean accepts(Nfa nfa, String word) {
    return nfa.run(word, Budget.standard()) == Outcome.ACCEPT;
  }

  private static Nfa nfa(long seed) {
    SeededRandom random = new SeededRandom(seed);
    return RandomMachines.lambdaNfa(AB, 4, random.below(4), random);
  }

  /** With ∅, λ, r⁺ and stars on stars, which the generators avoid. */
  private static Regex regex(int depth, SeededRandom random) {
    return switch (depth == 0 ? random.below(2) : random.between(1, 7)) {
      case 0 -> random.pick(List.of(Regexes.NOTHING, Regexes.EMPTY_WORD, new Regex.Literal('a')));
      case 1 -> new Regex.Literal(random.pick(AB.asList()));
      case 2 -> new Regex.Star(regex(depth - 1, random));
      case 3 -> new Regex.Plus(regex(depth - 1, random));
      case 4, 5 -> new Regex.Union(List.of(regex(depth - 1, random), regex(depth - 1, random)));
      default -> new Regex.Concat(List.of(regex(depth - 1, random), regex(depth - 1, random)));
    };
  }

  private static Regex simplified(Regex regex, RegexAlgebra algebra) {
    List<Regex> parts =
        Regexes.children(regex).stream().map(child -> simplified(child, algebra)).toList();
    if (parts.size() == 2) {
      return regex instanceof Regex.Union
          ? algebra.union(parts.get(0), parts.get(1))
          : algebra.concat(parts.get(0), parts.get(1));
    }
    if (regex instanceof Regex.Plus) {
      return algebra.concat(parts.get(0), algebra.star(parts.get(0)));
    }
    return parts.isEmpty() ? regex : algebra.star(parts.get(0));
  }

  private static Pattern pattern(Regex regex) {
    return Pattern.compile(source(regex));
  }

  private static String source(Regex regex) {
    if (regex instanceof Regex.Literal literal) {
      return String.valueOf(literal.symbol());
    }
    String inside =
        Regexes.children(regex).stream()
            .map(MethodsTest::source)
            .collect(Collectors.joining(regex instanceof Regex.Union ? "|" : ""));
    return regex instanceof Regex.Nothing
        ? "(?!)"
        : "(?:"
            + inside
            + ")"
            + (regex instanceof Regex.Star ? "*" : regex instanceof Regex.Plus ? "+" : "");
  }
}
