package dev.nerode.theory.transducer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import java.util.List;
import java.util.Optional;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.transducer.impl.CompactMealy;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.junit.jupiter.api.Test;

class TransducersTest {
  private static final Alphabet INPUTS = Alphabet.of("ab");
  private static final Alphabet OUTPUTS = Alphabet.of("01");
  private static final List<String> WORDS = Words.upTo(6, INPUTS);

  @Test
  void findsTheFirstWordWithAnotherOutput() {
    for (long seed = 0; seed < 100; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Transducer one = any(random);
      Transducer other = (Transducer) Slips.in(one, random);
      assertEquals(
          WORDS.stream()
              .filter(word -> !one.translate(word).equals(other.translate(word)))
              .findFirst(),
          TransducerEquivalence.shortestDifference(one, other, Budget.standard())
              .filter(word -> word.length() <= 6),
          "seed " + seed);
    }
  }

  @Test
  void convertingAndMinimizingKeepTheOutputs() {
    for (long seed = 0; seed < 40; seed++) {
      Transducer machine = any(new SeededRandom(seed));
      Transducer split = MealyToMoore.of(machine.toMealy(), Budget.standard()).machine();
      Transducer minimal =
          (Transducer)
              TransducerTables.like(
                  machine, TransducerTables.of(machine).minimized(Budget.standard()));
      for (String word : WORDS) {
        assertEquals(machine.translate(word), split.translate(word), "seed " + seed);
        assertEquals(machine.translate(word), minimal.translate(word), "seed " + seed);
      }
    }
  }

  @Test
  void minimalMealyMachinesAreAsSmallAsAutomataLibs() {
    for (long seed = 0; seed < 100; seed++) {
      Mealy mealy =
          MealyToMoore.of(
                  RandomMachines.mealy(INPUTS, OUTPUTS, 6, new SeededRandom(seed)),
                  Budget.standard())
              .machine()
              .toMealy();
      CompactMealy<Character, String> theirs =
          new CompactMealy<>(Alphabets.fromList(INPUTS.asList()));
      mealy.states().forEach(state -> theirs.addIntState());
      theirs.setInitialState(mealy.start());
      mealy
          .edges()
          .forEach(
              edge ->
                  theirs.setTransition(
                      edge.from(), INPUTS.indexOf(edge.symbol()), edge.to(), edge.output()));
      assertEquals(
          HopcroftMinimizer.minimizeMealy(theirs).size(),
          TransducerTables.of(mealy).minimized(Budget.standard()).size(),
          "seed " + seed);
    }
  }

  @Test
  void anInitialOutputCountsOnlyIfBothHaveOne() {
    List<Moore.Edge> edges = List.of(new Moore.Edge(0, 'a', 1), new Moore.Edge(1, 'a', 1));
    Moore one = new Moore(INPUTS, List.of("p", "q"), 0, List.of("0", "1"), true, edges);
    for (boolean initial : List.of(true, false)) {
      Moore other = new Moore(INPUTS, List.of("p", "q"), 0, List.of("1", "1"), initial, edges);
      assertEquals(
          initial ? Optional.of("") : Optional.empty(),
          TransducerEquivalence.shortestDifference(one, other, Budget.standard()));
    }
  }

  /** A Moore machine, a Mealy machine, or a Mealy machine that lacks a transition. */
  private static Transducer any(SeededRandom random) {
    if (random.percent(40)) {
      return RandomMachines.moore(INPUTS, OUTPUTS, random.between(1, 5), random);
    }
    Mealy mealy = RandomMachines.mealy(INPUTS, OUTPUTS, random.between(1, 5), random);
    return new Mealy(
        INPUTS,
        mealy.states(),
        0,
        random.shuffled(mealy.edges()).subList(random.below(2), mealy.edges().size()));
  }
}
