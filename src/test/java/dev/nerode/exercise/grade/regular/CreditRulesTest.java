package dev.nerode.exercise.grade.regular;

import static dev.nerode.exercise.grade.regular.Graded.construct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Level;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises about partial credit, on the variants that students really get. */
class CreditRulesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "regular/minimize-dfa",
        "regular/nfa-to-dfa",
        "regular/lambda-nfa-to-dfa",
        "regular/remove-lambda-moves",
        "regular/regex-to-nfa",
        "regular/regex-to-dfa",
        "regular/dfa-to-regex",
        "regular/dfa-to-right-linear",
        "regular/nfa-to-left-linear",
        "transducers/minimize-mealy",
        "transducers/minimize-moore",
        "transducers/mealy-to-moore",
        "transducers/sequence-detector",
        "transducers/run-lengths"
      })
  void oneSlipKeepsMostOfTheCredit(String id) {
    Exercise exercise = Bank.bundled().find(id).orElseThrow().atLevel(Level.MEDIUM);
    int wrong = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Variant variant = exercise.variant(seed);
      Machine solution = MachineReader.read(variant.solution().in(Voice.ENGLISH));
      SeededRandom random = new SeededRandom(seed);
      for (int slips = 0; slips < 5 && size(solution) >= 4; slips++) {
        wrong += assertFair(variant, TextWriter.write(Slips.in(solution, random)), id + " " + seed);
      }
    }
    assertTrue(wrong >= SEEDS, "only " + wrong + " slips showed");
  }

  @Test
  void everySingleEditOfAnAutomatonKeepsMostOfTheCredit() {
    for (long seed = 0; seed < SEEDS; seed++) {
      SeededRandom random = new SeededRandom(seed);
      boolean deterministic = seed % 2 == 0;
      Alphabet alphabet = Alphabet.of("ab");
      Nfa right =
          deterministic
              ? RandomMachines.dfa(alphabet, random.between(4, 6), random).toNfa()
              : RandomMachines.lambdaNfa(alphabet, 4, 1, random);
      Variant variant = construct(deterministic ? "dfa" : "nfa", TextWriter.write(right));
      for (Nfa slipped : neighbours(right)) {
        assertFair(variant, TextWriter.write(slipped), "seed " + seed);
      }
    }
  }

  @Test
  void oneCharacterOfAnExpressionKeepsMostOfTheCredit() {
    Exercise exercise =
        Bank.bundled().find("regular/regex-to-nfa").orElseThrow().atLevel(Level.MEDIUM);
    for (long seed = 0; seed < SEEDS; seed++) {
      String reference = exercise.variant(seed).fields().text("given");
      String right =
          TextWriter.write(
                  ((RegularExpression) MachineReader.read(reference)).tree(), Voice.ENGLISH)
              .replace(" ", "");
      Variant variant = construct("regex", reference);
      for (int at = 0; at < right.length(); at++) {
        String dropped = right.substring(0, at) + right.substring(at + 1);
        // Without its operand, a star or a plus would be read as part of something else.
        if (right.charAt(at) == '*'
            || right.charAt(at) == '+'
            || right.substring(at).matches("\\w[\\w(].*")) {
          assertFair(variant, dropped, right);
        }
      }
      assertFair(variant, right.replaceFirst("\\(([^()]*[^()*])\\)", "$1"), right);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize-dfa",
        "nfa-to-dfa",
        "lambda-nfa-to-dfa",
        "remove-lambda-moves",
        "regex-to-nfa",
        "regex-to-dfa",
        "dfa-to-regex",
        "dfa-to-right-linear"
      })
  void everythingNothingAndTheGivenEarnNextToNothing(String name) {
    Exercise exercise = Bank.bundled().find("regular/" + name).orElseThrow();
    for (long seed = 0; seed < SEEDS; seed++) {
      Variant variant = exercise.variant(seed);
      String given = variant.fields().text("given");
      Machine solution = MachineReader.read(variant.solution().in(Voice.ENGLISH));
      List<String> lazy = new ArrayList<>(List.of(given, given.replace('q', 's')));
      lazy.addAll(extremes(solution));
      for (String answer : lazy) {
        Result result = variant.grade(answer);
        assertEquals(Verdict.INCORRECT, result.verdict(), answer);
        assertTrue(
            result.score() <= 0.1,
            name + " " + seed + " gave " + result.score() + " to\n" + answer);
      }
    }
  }

  /** The solution's own formalism, for all words and for none. */
  private static List<String> extremes(Machine solution) {
    char a = solution.alphabet().symbol(0);
    char b = solution.alphabet().symbol(1);
    if (solution instanceof RegularExpression) {
      return List.of("(" + a + "+" + b + ")*", "∅");
    }
    if (!(solution instanceof RegularLanguage)) {
      return List.of("S -> " + a + " S | " + b + " S | ε", "S -> " + a + " S");
    }
    String loops = "start: p\np, " + a + " -> p\np, " + b + " -> p\n";
    return List.of("accept: p\n" + loops, loops);
  }

  /** Returns 1 if the answer is wrong. A slip that leaves a mere guess earns little. */
  private static int assertFair(Variant variant, String answer, String place) {
    Result result = variant.grade(answer);
    if (result.isCorrect()) {
      return 0;
    }
    String why = Graded.said(result, Result.CREDIT);
    String report =
        place + " gave " + result.score() + " (" + why + Graded.codes(result) + ") to\n" + answer;
    assertEquals(Verdict.INCORRECT, result.verdict(), report);
    if (why.matches(
        ".*(you were given|accepts every word|finitely many words|at most the order|every long word).*")) {
      assertTrue(result.score() <= 0.2, report);
    } else {
      assertTrue(result.score() >= 0.6 && result.score() <= 0.95, report);
    }
    return 1;
  }

  private static int size(Machine machine) {
    if (machine instanceof RegularExpression regex) {
      return RegexRepair.size(regex);
    }
    return machine instanceof Grammar grammar
        ? grammar.nonterminals().size()
        : ((StateMachine) machine).states().size();
  }

  /** Each mark moved or flipped, and each transition dropped, added or sent elsewhere. */
  private static List<Nfa> neighbours(Nfa nfa) {
    List<Nfa> all = new ArrayList<>();
    Consumer<List<Nfa.Edge>> withEdges =
        edges ->
            all.add(new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), nfa.accepting(), edges));
    for (int state = 0; state < nfa.states().size(); state++) {
      Set<Integer> flipped = new TreeSet<>(nfa.accepting());
      if (!flipped.remove(state)) {
        flipped.add(state);
      }
      all.add(new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), flipped, nfa.edges()));
      all.add(new Nfa(nfa.alphabet(), nfa.states(), Set.of(state), nfa.accepting(), nfa.edges()));
    }
    for (Nfa.Edge edge : nfa.edges()) {
      List<Nfa.Edge> others = nfa.edges().stream().filter(other -> !other.equals(edge)).toList();
      withEdges.accept(others);
      for (int to = 0; to < nfa.states().size(); to++) {
        Nfa.Edge moved = new Nfa.Edge(edge.from(), edge.symbol(), to);
        withEdges.accept(Stream.concat(others.stream(), Stream.of(moved)).toList());
        withEdges.accept(Stream.concat(nfa.edges().stream(), Stream.of(moved)).toList());
      }
    }
    return all;
  }
}
