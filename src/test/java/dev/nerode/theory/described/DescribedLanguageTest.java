package dev.nerode.theory.described;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.regular.Dfa;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every view of a described language against an obvious predicate, on all short words. */
class DescribedLanguageTest {
  private static final int LENGTH = 7;

  private enum Sort {
    REGULAR,
    CONTEXT_FREE,
    NEITHER
  }

  static Stream<Arguments> languages() {
    return Stream.of(
        properties(
            "a b", "starts with ab and not ends with b", Sort.REGULAR, w -> w.matches("ab.*a")),
        properties(
            "a b",
            "contains aba or length <= 2",
            Sort.REGULAR,
            w -> w.contains("aba") || w.length() <= 2),
        properties("a b", "count(aa) = 2", Sort.REGULAR, w -> count("aa", w) == 2),
        properties(
            "a b",
            "count(a) mod 3 != 1, count(b) is odd",
            Sort.REGULAR,
            w -> count("a", w) % 3 != 1 && count("b", w) % 2 == 1),
        properties(
            "a b",
            "symbol 3 from the end is a\nsymbol 2 is not b",
            Sort.REGULAR,
            w -> w.matches(".*a..") && w.charAt(1) != 'b'),
        properties(
            "0 1", "value mod 5 = 3", Sort.REGULAR, w -> Integer.parseInt("0" + w, 2) % 5 == 3),
        properties(
            "a b", "count(ab) = count(ba)", Sort.REGULAR, w -> count("ab", w) == count("ba", w)),
        properties(
            "a b",
            "count(a) - count(b) mod 3 = 2",
            Sort.REGULAR,
            w -> Math.floorMod(count("a", w) - count("b", w), 3) == 2),
        properties(
            "a b",
            "1 < count(a) <= 3",
            Sort.REGULAR,
            w -> count("a", w) == 2 || count("a", w) == 3),
        properties(
            "a b",
            "count(a) = 2 count(b) + 1",
            Sort.CONTEXT_FREE,
            w -> count("a", w) == 2 * count("b", w) + 1),
        properties(
            "a b",
            "count(a) > count(b) and ends with b",
            Sort.CONTEXT_FREE,
            w -> count("a", w) > count("b", w) && w.endsWith("b")),
        properties(
            "a b c",
            "not (count(a) = count(b) = count(c))",
            Sort.CONTEXT_FREE,
            w -> count("a", w) != count("b", w) || count("b", w) != count("c", w)),
        properties(
            "a b c",
            "count(a) = count(b) = count(c)",
            Sort.NEITHER,
            w -> count("a", w) == count("b", w) && count("b", w) == count("c", w)),
        properties(
            "a", "length is prime", Sort.NEITHER, w -> Set.of(2, 3, 5, 7).contains(w.length())),
        pattern(
            "a b",
            "a^n b^m | n + m is odd",
            Sort.REGULAR,
            w -> w.matches("a*b*") && w.length() % 2 == 1),
        pattern(
            "a b", "(ab)^n u b | n >= 1, |u| <= 2", Sort.REGULAR, w -> w.matches("(ab)+.{0,2}b")),
        pattern(
            "a b",
            "{aⁿb²ⁿ : n ≥ 1}",
            Sort.CONTEXT_FREE,
            w -> w.matches("a+b+") && count("b", w) == 2 * count("a", w)),
        pattern(
            "a b",
            "a^n b^m | n != m",
            Sort.CONTEXT_FREE,
            w -> w.matches("a*b*") && count("a", w) != count("b", w)),
        pattern(
            "a b",
            "a^n b^m | n <= m <= 2n",
            Sort.CONTEXT_FREE,
            w ->
                w.matches("a*b*")
                    && count("a", w) <= count("b", w)
                    && count("b", w) <= 2 * count("a", w)),
        pattern(
            "a b",
            "a^(n-2) b^n",
            Sort.CONTEXT_FREE,
            w -> w.matches("a*b*") && count("a", w) + 2 == count("b", w)),
        pattern(
            "a b c",
            "a^n b^(n+m) c^m",
            Sort.CONTEXT_FREE,
            w -> w.matches("a*b*c*") && 2 * count("b", w) == w.length()),
        pattern(
            "a b", "w w^R\nw u w^R | |u| = 1", Sort.CONTEXT_FREE, w -> w.equals(Words.reversed(w))),
        pattern(
            "a b c",
            "w c w^R | w in {a, b}+",
            Sort.CONTEXT_FREE,
            w -> w.matches("[ab]+c[ab]+") && w.equals(Words.reversed(w))),
        pattern(
            "a b c",
            "a^n b^(2n) c^m | n >= 1, m > n",
            Sort.NEITHER,
            w ->
                w.matches("a+b+c+")
                    && count("b", w) == 2 * count("a", w)
                    && count("c", w) > count("a", w)),
        pattern("a b", "w w", Sort.NEITHER, w -> w.matches("(.*)\\1")),
        pattern("a", "a^(2^n)", Sort.NEITHER, w -> Integer.bitCount(w.length()) == 1),
        pattern(
            "a b c",
            "a^n b^m c^(n*m)",
            Sort.NEITHER,
            w -> w.matches("a*b*c*") && count("c", w) == count("a", w) * count("b", w)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("languages")
  void everyViewHasTheSameWords(String text, Sort sort, Predicate<String> obvious) {
    Budget budget = Budget.of(Long.MAX_VALUE);
    DescribedLanguage language = (DescribedLanguage) MachineReader.read(text);
    Optional<Dfa> dfa = language.asDfa(budget);
    Optional<Recognizer> grammar =
        language.asGrammar(budget).map(rules -> Recognizer.of(rules, budget));
    assertEquals(sort == Sort.REGULAR, dfa.isPresent());
    assertEquals(sort != Sort.NEITHER, grammar.isPresent());
    List<Dfa> slices =
        IntStream.rangeClosed(0, LENGTH)
            .mapToObj(length -> language.wordsOfLength(length, budget))
            .toList();
    Set<Integer> inhabited = new HashSet<>();
    for (String word : Words.upTo(LENGTH, language.alphabet())) {
      boolean member = obvious.test(word);
      assertEquals(member, language.contains(word, budget), word);
      assertEquals(member, slices.get(word.length()).accepts(word), word);
      dfa.ifPresent(automaton -> assertEquals(member, automaton.accepts(word), word));
      grammar.ifPresent(rules -> assertEquals(member, rules.accepts(word, budget), word));
      inhabited.add(member ? word.length() : -1);
    }
    for (int length = 0; length <= LENGTH; length++) {
      List<String> members = language.someMembers(length, 3, new SeededRandom(length), budget);
      assertEquals(inhabited.contains(length), !members.isEmpty(), "length " + length);
      assertTrue(members.stream().allMatch(obvious), members.toString());
    }
    assertEquals(language, MachineReader.read(TextWriter.write(language)));
  }

  private static Arguments properties(
      String alphabet, String body, Sort sort, Predicate<String> obvious) {
    return arguments("type: properties\nalphabet: " + alphabet + "\n" + body, sort, obvious);
  }

  private static Arguments pattern(
      String alphabet, String body, Sort sort, Predicate<String> obvious) {
    return arguments("type: pattern\nalphabet: " + alphabet + "\n" + body, sort, obvious);
  }

  private static long count(String piece, String word) {
    return IntStream.range(0, word.length()).filter(at -> word.startsWith(piece, at)).count();
  }
}
