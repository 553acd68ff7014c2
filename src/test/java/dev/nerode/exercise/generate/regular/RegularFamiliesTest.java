package dev.nerode.exercise.generate.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Refinement;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.regular.Subsets;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegularFamiliesTest {
  @ParameterizedTest
  @ValueSource(strings = {"regular/minimize-dfa", "regular/nfa-to-dfa"})
  void classmatesNeedDifferentSolutions(String id) {
    Exercise exercise = Bank.bundled().find(id).orElseThrow();
    Set<String> solutions = new HashSet<>();
    for (long seed = 0; seed < 300; seed++) {
      // Minimal DFAs are equal only for equal languages; 0 and 1 in place of a and b is no
      // difference.
      RegularLanguage given = (RegularLanguage) exercise.variant(seed).fields().machine("given");
      Dfa minimal = Minimization.of(given, Budget.standard());
      solutions.add(Arrays.toString(minimal.table()) + minimal.accepting());
    }
    assertTrue(solutions.size() >= 270, solutions.size() + " of 300");
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void machinesAreWorthTheWork(Level level) {
    for (long seed = 0; seed < 15; seed++) {
      Budget budget = Budget.standard();
      for (String sort : List.of("dfa", "mealy", "moore")) {
        StateTable table =
            TransducerTables.ofAny(
                    (StateMachine)
                        draw(sort + "-to-minimize", Fields.NONE, level, seed).machine("given"))
                .connected();
        assertTrue(table.minimized(budget).size() < table.size(), sort + seed);
        assertTrue(
            Refinement.rounds(table, budget).size() >= (sort.equals("mealy") ? 2 : 3), sort + seed);
      }
      Nfa nfa = (Nfa) draw("nfa", Fields.NONE, level, seed).machine("given");
      int subsets = Subsets.determinize(nfa, budget).size();
      assertTrue(
          nfa.asDfa().isEmpty() && subsets > nfa.states().size() && subsets <= 8, "seed " + seed);
    }
  }

  @Test
  void impossibleSettingsAreBlamed() {
    Fields settings = Fields.NONE.with("family", "nfa").with("states", 2).with("subsets", 9);
    assertThrows(
        BadExercise.class,
        () ->
            Generators.generate(
                settings, "given", Level.EASY, new SeededRandom(0), Budget.of(200_000)));
  }

  /** Each behaviour is worked out again from the words of its English statement alone. */
  @ParameterizedTest
  @EnumSource(Behaviours.Sort.class)
  void aTransducerDoesWhatItsDescriptionSays(Behaviours.Sort sort) {
    for (int seed = 0; seed < 24; seed++) {
      Fields made =
          draw(
              "transduction",
              Fields.NONE.with("behaviour", sort),
              List.of(Level.values()).get(seed % 3),
              seed);
      String told = made.translated("description").in(Voice.ENGLISH);
      Transducer machine = (Transducer) made.machine("given");
      SeededRandom random = new SeededRandom(seed);
      String word = found(told, "For example, on `(\\w+)`");
      assertEquals(found(told, "it writes `(\\w+)`$"), machine.translate(word).text());
      while (word.length() < 30) {
        word += random.pick(machine.alphabet().asList());
      }
      String written = machine.translate(word).text();
      for (int length = 1; length <= word.length(); length++) {
        assertEquals(
            lastOutput(sort, told, word.substring(0, length)),
            written.substring(length - 1, length),
            told);
      }
    }
  }

  private static String lastOutput(Behaviours.Sort sort, String told, String word) {
    char last = word.charAt(word.length() - 1);
    return switch (sort) {
      case DETECTOR -> {
        String pattern = found(told, "occurrence of `(\\w+)`");
        yield bit(
            told.contains("may overlap")
                ? word.endsWith(pattern)
                : word.replace(pattern, "!").endsWith("!"));
      }
      case DELAY -> {
        char earlier = (found(told, "as if `(\\w+)`") + word).charAt(word.length() - 1);
        yield told.contains("equals") ? bit(earlier == last) : String.valueOf(earlier);
      }
      case RUNS -> {
        int run = found(word, "(" + last + "+)$").length();
        int count = number(told, "count is \\D*(\\d)");
        yield bit(
            told.contains("or more")
                ? run >= count
                : told.contains("exactly") ? run == count : run % count == 0);
      }
      case REMAINDER -> {
        int modulus = number(told, "(?:modulo|by) (\\d)");
        if (told.contains("sum")) {
          yield String.valueOf(word.chars().map(digit -> digit - '0').sum() % modulus);
        }
        int base = number(told, "base (\\d)");
        long value = Long.parseLong(word, base);
        yield String.valueOf(told.contains("quotient") ? value / modulus % base : value % modulus);
      }
      case ARITHMETIC -> {
        long factor = Math.max(1, number(told, "writes (\\d?)n"));
        long result =
            factor * Long.parseLong(Words.reversed(word), 2)
                + number(told, "writes \\d?n (?:\\+ )?(\\d?)");
        yield String.valueOf(result >> (word.length() - 1) & 1);
      }
      case VENDING -> {
        int price = number(told, "costs (\\d)");
        int credit = 0;
        for (int coin : word.chars().toArray()) {
          credit =
              (credit < price ? credit : told.contains("zero") ? 0 : credit - price) + coin - '0';
        }
        yield bit(credit >= price);
      }
    };
  }

  private static String bit(boolean set) {
    return set ? "1" : "0";
  }

  private static int number(String text, String pattern) {
    return Integer.parseInt("0" + found(text, pattern));
  }

  private static String found(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  private static Fields draw(String family, Fields settings, Level level, long seed) {
    return Generators.generate(
        settings.with("family", family), "given", level, new SeededRandom(seed), Budget.standard());
  }
}
