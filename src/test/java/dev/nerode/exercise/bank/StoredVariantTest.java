package dev.nerode.exercise.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Verdict;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A problem that was dealt opens, and takes its solution, whatever has changed since. */
class StoredVariantTest {
  /** Written by that release: each variant as it was stored, and then its solution. */
  private static final Path RELEASED = Path.of("src/test/resources/upgrade/0.1.0-variants.txt");

  @Test
  void everyKindAsTheReleaseStoredItTakesItsOldSolution() throws IOException {
    Set<String> kinds = new HashSet<>();
    for (String problem : Files.readString(RELEASED).split("(?m)^=== variant .*\\n", -1)) {
      if (!problem.isEmpty()) {
        String[] parts = problem.split("(?m)^=== solution\\n", 2);
        Variant variant = Variant.restore(parts[0]);
        assertEquals(Verdict.CORRECT, variant.grade(parts[1]).verdict(), problem);
        kinds.add(variant.kind());
      }
    }
    assertEquals(26, kinds.size(), "the release had 26 kinds");
  }

  static Stream<String> pastALimit() {
    String loop = "given: |\n  type: dfa\n  start: p\n  accept: p\n  p, a -> p\n";
    String grammar = "given: |\n  type: grammar\n  S -> SS | a\n";
    String ring =
        IntStream.range(0, 41)
            .mapToObj(state -> "  q" + state + ", a -> q" + (state + 1) % 41 + "\n")
            .collect(
                Collectors.joining("", "given: |\n  type: dfa\n  start: q0\n  accept: q0\n", ""));
    return Stream.of(
        "kind: words\ninside: 11\noutside: 0\n" + loop,
        "kind: words\nlength: 1..31\noutside: 0\n" + loop,
        "kind: trace\nword: " + "a".repeat(101) + "\n" + loop,
        "kind: cyk\nword: " + "a".repeat(13) + "\n" + grammar,
        "kind: ll1\ngiven: |\n  type: grammar\n  S -> " + "a".repeat(13) + "\n",
        "kind: lr1\ngiven: |\n  type: grammar\n  S -> " + "a".repeat(60) + "\n",
        "kind: states\n" + ring,
        "kind: partition\n" + ring,
        "kind: thompson\ngiven: " + "a".repeat(151) + "\n",
        "kind: tokenize\ntokens: {T: a}\ntext: " + "a".repeat(201) + "\n",
        "kind: distinguish\nothers: [" + "a*, ".repeat(8) + "a]\ngiven: aa*\n",
        "kind: classify\ngiven: [" + "S -> a, ".repeat(8) + "S -> b]\n",
        "kind: neurons\ninputs: 1\nask: run\nnet: r = e1 ≥ 1\nsequence: " + "1 ".repeat(21) + "\n",
        "kind: quiz\nquestions: [{ask: Which, answer: m, options: [" + "x, ".repeat(12) + "y]}]\n");
  }

  /** Each stands for a problem that was dealt while its limit was looser. */
  @ParameterizedTest
  @MethodSource("pastALimit")
  void aLimitBindsAnAuthorAndNoStoredProblem(String fields) {
    assertThrows(BadExercise.class, () -> Exercise.parse("t", fields).variant(0));
    Variant stored = Variant.restore(fields + "seed: 0\n");
    assertTrue(stored.grade(stored.solution().in(Voice.ENGLISH)).isCorrect());
  }
}
