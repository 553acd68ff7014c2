package dev.nerode.exercise.kind.finite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import dev.nerode.theory.SeededRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Half-finished and mistyped answers get a verdict, and remarks that can be shown. */
class MangledAnswersTest {
  private static final String SIGNS = "{}|,:=*->()+01abqXε∅ \n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "states",
        "partition",
        "pair-table",
        "pair-table\nmarks: word",
        "subsets",
        "subsets\nnames: binary",
        "thompson",
        "positions",
        "equations",
        "equations\nask: path",
        "equations\nask: eliminate",
        "tokenize",
        "distinguish"
      })
  void noneIsLeftUndecided(String kind) {
    Exercise exercise = Exercise.parse("test", "generate: {}\nkind: " + kind);
    for (long seed = 0; seed < 2; seed++) {
      Variant variant = exercise.variant(seed);
      String solution = variant.solution().in(Voice.ENGLISH);
      SeededRandom random = new SeededRandom(seed);
      for (int round = 0; round < 40; round++) {
        String answer = mangled(solution, random);
        Result result = variant.grade(answer);
        assertNotEquals(Verdict.UNDECIDED, result.verdict(), answer);
        result
            .remarks()
            .forEach(remark -> assertFalse(remark.message().in(Voice.SPANISH).isBlank(), answer));
      }
    }
  }

  private static String mangled(String text, SeededRandom random) {
    int at = random.below(text.length());
    String changed =
        switch (random.below(4)) {
          case 0 -> text.substring(0, at);
          case 1 -> text.substring(0, at) + text.substring(at + 1);
          case 2 ->
              text.lines().filter(line -> random.percent(80)).collect(Collectors.joining("\n"));
          default ->
              text.substring(0, at)
                  + SIGNS.charAt(random.below(SIGNS.length()))
                  + text.substring(at + random.below(2));
        };
    return !changed.isEmpty() && random.percent(30) ? mangled(changed, random) : changed;
  }
}
