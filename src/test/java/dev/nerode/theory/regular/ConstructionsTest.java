package dev.nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.SpecialOperations;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.junit.jupiter.api.Test;

class ConstructionsTest {
  @Test
  void runsDeterminizingAndRemovingEmptyMovesKeepTheLanguage() {
    for (long seed = 0; seed < 150; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Budget budget = Budget.standard();
      Nfa nfa = Obvious.anyNfa(seed % 25 == 0 ? 66 : random.between(1, 8), random);
      Nfa reading = LambdaRemoval.remove(nfa, budget);
      assertFalse(reading.hasEmptyMoves());
      List<Machine> forms =
          List.of(
              nfa,
              reading,
              Reachability.trim(nfa),
              Subsets.determinize(nfa, budget),
              Minimization.of(nfa, budget));
      for (String word : Words.upTo(4, nfa.alphabet())) {
        Outcome expected = Outcome.of(Obvious.accepts(nfa, word));
        for (Machine form : forms) {
          assertEquals(expected, form.run(word, budget), "seed " + seed + " on " + word);
        }
      }
    }
  }

  @Test
  void expressionsMatchAsJavaPatternsDo() {
    Alphabet alphabet = Alphabet.of("ab");
    for (long seed = 0; seed < 150; seed++) {
      RegularExpression regex =
          RandomMachines.regex(alphabet, 1 + (int) (seed % 8), new SeededRandom(seed));
      Pattern pattern =
          Pattern.compile(
              TextWriter.write(regex.tree(), new Voice(Lang.EN, "ε", "|")).replace(" ", ""));
      Dfa dfa = Minimization.of(regex, Budget.standard());
      for (String word : Words.upTo(5, alphabet)) {
        assertEquals(pattern.matcher(word).matches(), dfa.accepts(word), pattern + " on " + word);
      }
    }
  }

  @Test
  void combinationsAgreeWithBrics() {
    for (long seed = 0; seed < 100; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Budget budget = Budget.standard();
      Nfa one = Obvious.anyNfa(4, random);
      Nfa other = Obvious.anyNfa(3, random);
      Automaton left = Obvious.inBrics(one);
      Automaton right = Obvious.inBrics(other);
      Automaton backwards = left.clone();
      SpecialOperations.reverse(backwards);
      assertSameLanguage(left.union(right), Combinations.union(one, other), seed);
      assertSameLanguage(left.concatenate(right), Combinations.concatenation(one, other), seed);
      assertSameLanguage(left.repeat(), Combinations.star(one), seed);
      assertSameLanguage(backwards, Combinations.reversal(one), seed);
      assertSameLanguage(
          left.intersection(right), Combinations.intersection(one, other, budget), seed);
      assertSameLanguage(left.minus(right), Combinations.difference(one, other, budget), seed);
      assertSameLanguage(
          Automaton.makeCharSet(one.alphabet().symbols()).repeat().minus(left),
          Combinations.complement(one, budget),
          seed);
    }
  }

  @Test
  void minimalDfasAgreeWithAutomataLibAndWithPlainRefinement() {
    for (long seed = 0; seed < 300; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Budget budget = Budget.standard();
      // Over one symbol, states often differ only on words too long for the fingerprints.
      Dfa dfa =
          seed % 2 == 0
              ? RandomMachines.dfa(
                  Alphabet.of(random.pick(List.of("a", "ab"))), random.between(1, 120), random)
              : Completion.complete(Subsets.determinize(Obvious.anyNfa(8, random), budget));
      Dfa ours = Completion.completeMinimal(Minimization.minimize(dfa, budget));
      CompactDFA<Character> theirs = inAutomataLib(dfa);
      String place = "seed " + seed;
      assertEquals(HopcroftMinimizer.minimizeDFA(theirs).size(), ours.size(), place);
      assertNull(
          Automata.findShortestSeparatingWord(
              theirs, inAutomataLib(ours), theirs.getInputAlphabet()),
          place);
      List<Partition> rounds = Refinement.rounds(StateTable.of(dfa), budget);
      assertEquals(
          rounds.get(rounds.size() - 1), StateTable.of(dfa).equivalentStates(budget), place);
    }
  }

  @Test
  void equalLanguagesHaveIdenticalMinimalDfas() {
    Dfa one =
        Minimization.of(
            (RegularLanguage) MachineReader.read("type: regex\n(ab)*a"), Budget.standard());
    Dfa other =
        Minimization.of(
            (RegularLanguage) MachineReader.read("type: regex\na+a(ba)*ba"), Budget.standard());
    assertEquals(2, one.size());
    assertEquals(one.toNfa(), other.toNfa());
  }

  private static void assertSameLanguage(Automaton expected, RegularLanguage actual, long seed) {
    Automaton ours = Obvious.inBrics(actual.toNfa());
    assertNull(ours.minus(expected).getShortestExample(true), "seed " + seed);
    assertNull(expected.minus(ours).getShortestExample(true), "seed " + seed);
  }

  private static CompactDFA<Character> inAutomataLib(Dfa complete) {
    CompactDFA<Character> copy = new CompactDFA<>(Alphabets.fromList(complete.alphabet().asList()));
    IntStream.range(0, complete.size())
        .forEach(state -> copy.addIntState(complete.isAccepting(state)));
    copy.setInitialState(complete.start());
    complete
        .toNfa()
        .edges()
        .forEach(
            edge ->
                copy.setTransition(
                    edge.from(), complete.alphabet().indexOf(edge.symbol()), edge.to()));
    return copy;
  }
}
