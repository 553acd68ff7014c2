package dev.nerode.exercise.kind.finite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.finite.internal.Disguise;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings that no exercise of the bank uses. */
class FiniteGeneratorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind: states\nask: [reachable, closures]\ngenerate: {}",
        "kind: subsets\nrows: whole\nnames: binary\ngenerate: {}",
        "kind: equations\ngenerate: {family: lambda-nfa}",
        "kind: equations\nask: eliminate\ngenerate: {}",
        "kind: equations\nask: path\ngenerate: {family: nfa}",
        "kind: distinguish\ngenerate: {family: nfa}",
        "kind: distinguish\ngenerate: {family: moore}",
        "kind: distinguish\ngenerate: {compare: states, family: nfa, states: 5}",
        "kind: distinguish\ngenerate: {compare: states, family: moore-to-minimize}",
        "kind: distinguish\ngenerate: {compare: states, family: mealy-to-minimize}"
      })
  void isSoundAtEveryLevel(String yaml) {
    for (Level level : Level.values()) {
      ExerciseCheck check = ExerciseCheck.of(Exercise.parse("test", yaml).atLevel(level), 3);
      assertEquals(Optional.empty(), check.fault().map(BadExercise::getMessage), level.name());
      assertTrue(check.distinct() > 1, level.name());
    }
  }

  @Test
  void aDisguiseKeepsTheLanguage() {
    for (long seed = 0; seed < 200; seed++) {
      SeededRandom random = new SeededRandom(seed);
      RegularLanguage given =
          seed % 4 == 0
              ? RandomMachines.nfa(Alphabet.of("ab"), 3, random)
              : RandomMachines.regex(Alphabet.of("ab"), 5, random);
      assertTrue(
          Equivalence.holds(
              given,
              (RegularLanguage) Disguise.of(given, random, Budget.standard()),
              Budget.standard()),
          "seed " + seed);
    }
  }
}
