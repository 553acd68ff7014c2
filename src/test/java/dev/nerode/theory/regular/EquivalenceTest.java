package dev.nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.notation.MachineReader;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.WorkLimitExceeded;
import dk.brics.automaton.Automaton;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EquivalenceTest {
  @Test
  void findsTheFirstWordOfAllThatDiffer() {
    for (long seed = 0; seed < 300; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Nfa one = Obvious.anyNfa(random.between(1, 6), random);
      Nfa other = seed % 3 == 0 ? Obvious.anyNfa(3, random) : (Nfa) Slips.in(one, random);
      assertEquals(
          Words.upTo(4, one.alphabet().union(other.alphabet())).stream()
              .filter(word -> Obvious.accepts(one, word) != Obvious.accepts(other, word))
              .findFirst(),
          Equivalence.shortestDifference(one, other, Budget.standard())
              .filter(word -> word.length() <= 4),
          "seed " + seed);
    }
  }

  @Test
  void everySearchAgreesWithBrics() {
    int equivalent = 0;
    for (long seed = 0; seed < 400; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Nfa one =
          Obvious.anyNfa(seed % 20 == 0 ? random.between(31, 36) : random.between(2, 10), random);
      Nfa other = (Nfa) Slips.in(one, random);
      Optional<String> extra = firstOnlyIn(one, other);
      Optional<String> first =
          Stream.of(extra, firstOnlyIn(other, one)).flatMap(Optional::stream).min(Words.SHORTLEX);
      Budget budget = Budget.standard();
      FlatNfa both = new FlatNfa(one.alphabet(), budget, one, other);
      int[] left = FlatNfa.starts(one, 0);
      int[] right = FlatNfa.starts(other, one.states().size());
      String place = "seed " + seed;
      assertEquals(extra, Equivalence.shortestOnlyIn(one, other, budget), place);
      assertEquals(first, Equivalence.shortestDifference(one, other, budget), place);
      assertEquals(
          first, ProductSearch.firstDifference(both, one.alphabet(), left, right, budget), place);
      assertEquals(
          first,
          CongruenceSearch.firstDifference(both, one.alphabet(), left, right, budget),
          place);
      Nfa leftReversed = Combinations.reversal(one);
      Nfa rightReversed = Combinations.reversal(other);
      assertEquals(
          first,
          ProductSearch.firstDifferenceBackwards(
              new FlatNfa(one.alphabet(), budget, leftReversed, rightReversed),
              one.alphabet(),
              FlatNfa.starts(leftReversed, 0),
              FlatNfa.starts(rightReversed, leftReversed.states().size()),
              budget),
          place);
      Bisimulation merged =
          Bisimulation.of(LambdaRemoval.remove(Combinations.union(one, other), budget), budget);
      FlatNfa quotient = new FlatNfa(one.alphabet(), budget, merged.quotient());
      assertEquals(
          first,
          ProductSearch.firstDifference(
              quotient, one.alphabet(), merged.classesOf(left), merged.classesOf(right), budget),
          place);
      equivalent += first.isEmpty() ? 1 : 0;
    }
    assertTrue(equivalent > 50 && equivalent < 350, equivalent + " pairs were equivalent");
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 200})
  void settlesNfasWhoseDfasAreAstronomical(int place) {
    Machine reference = MachineReader.read("type: regex\n(a+b)*a" + "(a+b)".repeat(place - 1));
    assertEquals(Optional.empty(), difference(reference, "(b*a*)*a" + "(b+a)".repeat(place - 1)));
    assertEquals(
        Optional.empty(),
        difference(
            reference,
            "(a+b)*aa" + "(a+b)".repeat(place - 2) + "+(a+b)*ab" + "(a+b)".repeat(place - 2)));
    assertEquals(
        Optional.of("a".repeat(place - 1)),
        difference(reference, "(a+b)*a" + "(a+b)".repeat(place - 2)));
    assertEquals(Optional.of("b"), difference(reference, "b+(a+b)*a" + "(a+b)".repeat(place - 1)));
    assertEquals(
        Optional.of("a".repeat(place - 1) + "b"),
        difference(reference, "(a+b)*a" + "(a+b)".repeat(place - 2) + "a"));
  }

  @Test
  void settlesNfasThatBlowUpInBothDirections() {
    Machine reference = MachineReader.read("type: regex\n(a+b)*a" + "(a+b)".repeat(24) + "a(a+b)*");
    assertEquals(
        Optional.empty(), difference(reference, "(b*a*)*a" + "(b+a)".repeat(24) + "a(a*b)*a*"));
    assertEquals(
        Optional.of("a".repeat(25)),
        difference(reference, "(a+b)*a" + "(a+b)".repeat(23) + "a(a+b)*"));
  }

  @Test
  void findsADifferenceThatIsFarAway() {
    assertEquals(
        Optional.of("a".repeat(500)),
        difference(MachineReader.read("type: regex\n(a+ε)" + "(a+ε)".repeat(498)), "a*"));
  }

  @Test
  void givesNoVerdictOnceTheBudgetIsSpent() {
    Dfa large = RandomMachines.dfa(Alphabet.of("ab"), 500, new SeededRandom(1));
    assertThrows(WorkLimitExceeded.class, () -> Equivalence.holds(large, large, Budget.of(10_000)));
  }

  private static Optional<String> difference(Machine reference, String regex) {
    return Equivalence.shortestDifference(
        (RegularLanguage) reference,
        (RegularLanguage) MachineReader.read("type: regex\n" + regex),
        Budget.standard());
  }

  private static Optional<String> firstOnlyIn(Nfa one, Nfa other) {
    Automaton only = Obvious.inBrics(one).minus(Obvious.inBrics(other));
    only.minimize();
    for (int length = 0; !only.isEmpty(); length++) {
      Optional<String> first = only.getStrings(length).stream().min(Words.SHORTLEX);
      if (first.isPresent()) {
        return first;
      }
    }
    return Optional.empty();
  }
}
