package dev.nerode.exercise.generate.turing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Bounding;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The families' solutions against their descriptions, and their functions against arithmetic. */
class TuringFamiliesTest {
  @ParameterizedTest
  @ValueSource(strings = {"counted-blocks", "matching-halves", "symbol-tally"})
  void aSolutionDecidesItsLanguageWithinTheMarkersToo(String family) {
    for (Fields made : draws(family)) {
      Budget budget = Budget.standard();
      DescribedLanguage language = (DescribedLanguage) made.machine("machine");
      TuringMachine solution = (TuringMachine) made.machine("solution");
      List<String> words = new ArrayList<>(Words.upTo(5, language.alphabet()));
      for (int length = 6; length <= 12; length++) {
        for (String member : language.someMembers(length, 1, new SeededRandom(length), budget)) {
          words.add(member);
          words.addAll(Words.nearMisses(member, language.alphabet()));
        }
      }
      for (TuringMachine machine : List.of(solution, Bounding.of(solution).orElseThrow())) {
        Simulator simulator = new Simulator(machine, Acceptance.ON_ENTRY, budget);
        for (String word : words) {
          assertEquals(
              language.run(word, budget),
              simulator.run(word, budget).outcome(),
              () -> made.text("machine") + word);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unary-function", "numeral-function"})
  void aFunctionIsWhatItsStatementSays(String family) {
    Pattern formula =
        Pattern.compile("= (\\d?)(?:n|⌊n/(\\d)⌋)( \\+ m)?(?: \\+ (\\d))?`(?:.*base (\\d))?");
    for (Fields made : draws(family)) {
      Matcher said = formula.matcher(made.translated("description").in(Voice.ENGLISH));
      assertTrue(said.find());
      TuringMachine machine = (TuringMachine) made.machine("machine");
      Simulator simulator = new Simulator(machine, Acceptance.ON_ENTRY, Budget.standard());
      int base = number(said.group(5), 1);
      IntFunction<String> spelled =
          value -> base == 1 ? "1".repeat(value) : Integer.toString(value, base);
      for (int n = base == 1 ? 0 : 1; n < 30; n++) {
        int m = said.group(3) == null ? 0 : n % 4;
        String second =
            said.group(3) == null
                ? ""
                : machine.alphabet().symbols().replace("1", "") + spelled.apply(m);
        Execution run = simulator.run(spelled.apply(n) + second, Budget.standard());
        assertEquals(Outcome.ACCEPT, run.outcome());
        int value =
            number(said.group(1), 1) * (n / number(said.group(2), 1))
                + m
                + number(said.group(4), 0);
        assertEquals(
            spelled.apply(value),
            String.join("", run.tape(0).written("_")),
            said.group() + " of " + n);
      }
    }
  }

  private static int number(String digits, int otherwise) {
    return (digits == null || digits.isEmpty()) ? otherwise : Integer.parseInt(digits);
  }

  private static List<Fields> draws(String family) {
    return IntStream.range(0, 24)
        .mapToObj(
            seed ->
                Generators.generate(
                    Fields.NONE.with("family", family),
                    "machine",
                    List.of(Level.EASY, Level.MEDIUM, Level.HARD).get(seed % 3),
                    new SeededRandom(seed),
                    Budget.standard()))
        .toList();
  }
}
