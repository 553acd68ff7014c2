package dev.nerode.theory.contextfree;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Claim.Premise;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule of inference alone, on false claims, with tests that answer at random. */
class ProofStepsTest {
  private static final int LONGEST = 4;
  private final Budget budget = Budget.of(Long.MAX_VALUE);

  @Test
  void eachFalseCaseOfAClaimLeadsToAFalseCaseOfAPremiseThatIsAsSmallAsTheStepSays() {
    int checked = 0;
    for (long seed = 0; seed < 250; seed++) {
      SeededRandom random = new SeededRandom(seed);
      IndexedGrammar grammar = new IndexedGrammar(Samples.randomGrammar(seed), budget);
      List<Map<String, Integer>> sizes = smallestDerivations(grammar);
      BitSet own = new BitSet();
      own.set(0, random.between(grammar.start() + 1, grammar.symbols()));
      ProofSteps steps = new ProofSteps(grammar, own, guessing(grammar, random), budget);
      for (int round = 0; round < 12; round++) {
        Claim claim =
            new Claim(
                form(grammar, random),
                Stream.generate(() -> form(grammar, random)).limit(random.between(1, 2)).toList());
        for (List<Premise> step : steps.of(claim)) {
          for (Map.Entry<String, Integer> failure : failures(claim, sizes).entrySet()) {
            assertTrue(
                step.stream()
                    .anyMatch(
                        premise ->
                            failsAsItSays(premise, failure.getKey(), failure.getValue(), sizes)),
                "seed " + seed);
            checked++;
          }
        }
      }
    }
    assertTrue(checked > 3_000, checked + " cases");
  }

  private static boolean failsAsItSays(
      Premise premise, String word, int size, List<Map<String, Integer>> sizes) {
    return failures(premise.claim(), sizes).entrySet().stream()
        .anyMatch(
            failure -> {
              int longer = failure.getKey().length() - word.length();
              return longer < 0
                  || (longer == 0
                      && switch (premise.progress()) {
                        case NONE -> failure.getValue() <= size;
                        case SMALLER_DERIVATION -> failure.getValue() < size;
                        case OTHER_DERIVATION -> true;
                        case SHORTER_WORD -> false;
                      });
            });
  }

  private static Map<String, Integer> failures(Claim claim, List<Map<String, Integer>> sizes) {
    Map<String, Integer> words = derived(claim.form().chars().toArray(), sizes);
    claim
        .bounds()
        .forEach(
            bound -> words.keySet().removeAll(derived(bound.chars().toArray(), sizes).keySet()));
    return words;
  }

  /** For each symbol, its short words with the fewest rules that derive each. */
  private static List<Map<String, Integer>> smallestDerivations(IndexedGrammar grammar) {
    List<Map<String, Integer>> sizes = new ArrayList<>(List.of(Map.of("a", 0), Map.of("b", 0)));
    grammar.nonterminals().forEach(unused -> sizes.add(new HashMap<>()));
    List<Map<String, Integer>> before;
    do {
      before = sizes.stream().map(Map::copyOf).toList();
      for (int rule = 0; rule < grammar.rules(); rule++) {
        Map<String, Integer> own = sizes.get(grammar.left(rule));
        derived(grammar.right(rule), sizes)
            .forEach((word, size) -> own.merge(word, size + 1, Math::min));
      }
    } while (!before.equals(sizes));
    return sizes;
  }

  private static Map<String, Integer> derived(int[] form, List<Map<String, Integer>> sizes) {
    Map<String, Integer> words = new HashMap<>(Map.of("", 0));
    for (int symbol : form) {
      Map<String, Integer> longer = new HashMap<>();
      words.forEach(
          (head, first) ->
              sizes
                  .get(symbol)
                  .forEach(
                      (tail, second) -> {
                        if (head.length() + tail.length() <= LONGEST) {
                          longer.merge(head + tail, first + second, Math::min);
                        }
                      }));
      words = longer;
    }
    return words;
  }

  private static String form(IndexedGrammar grammar, SeededRandom random) {
    return Stream.generate(() -> Character.toString(random.below(grammar.symbols())))
        .limit(random.between(1, 3))
        .collect(Collectors.joining());
  }

  private ClaimTester guessing(IndexedGrammar grammar, SeededRandom random) {
    return new ClaimTester(grammar, budget) {
      @Override
      boolean passes(String form, List<String> bounds) {
        return random.percent(60);
      }
    };
  }
}
