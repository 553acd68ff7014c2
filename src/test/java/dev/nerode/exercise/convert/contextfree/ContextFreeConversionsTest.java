package dev.nerode.exercise.convert.contextfree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.Conversions;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Samples;
import dev.nerode.theory.contextfree.WordTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContextFreeConversionsTest {
  private static final List<String> ALWAYS =
      List.of("cfg", "clean-cfg", "cnf", "pda", "pda empty-stack", "pda final-state");
  private static final List<String> IF_REGULAR =
      List.of("right-linear", "left-linear", "dfa", "nfa", "regex");

  @Test
  void everyGrammarAndAutomatonReachesEachFormWithItsLanguage() {
    for (long seed = 0; seed < 30; seed++) {
      for (Machine from : List.of(Samples.randomGrammar(seed), Samples.randomPda(seed, false))) {
        ALWAYS.forEach(target -> check(from, target));
      }
    }
  }

  @Test
  void regularGrammarsAndAutomataConvertEveryWay() {
    for (String text :
        List.of(
            "S -> a S | b a A | b\nA -> b S | ε",
            "S -> S a | A b b | b\nA -> S b | ε",
            "type: regex\n(a+bb)*a",
            "type: nfa\nstart: p q\naccept: q r\np, a -> q\nq, ε -> r\nr, b -> p\nr, a -> dead",
            "type: dfa\nalphabet: a b\nstart: p\naccept: q\np, a -> p")) {
      Stream.of(ALWAYS, IF_REGULAR, List.of("gnf"))
          .flatMap(List::stream)
          .forEach(target -> check(MachineReader.read(text), target));
    }
    check(MachineReader.read("type: regex\n(a+b)*abb"), "dpda");
  }

  @Test
  void noMethodIsClaimedWhereThereIsNone() {
    Grammar counting = Samples.grammar("S aSb _");
    for (AnswerType type : List.of(AnswerType.DPDA, AnswerType.RIGHT_LINEAR, AnswerType.DFA)) {
      assertEquals(
          Optional.empty(),
          Conversions.convert(
              counting, new Demands(type, Samples.AB, Fields.NONE), Budget.standard()));
    }
  }

  @Test
  void theStepsShowWhatWasFoundInThisGrammar() {
    String steps =
        said(
            check(Samples.grammar("S aAb B C", "A aA _", "B Sb b", "C aC", "D a"), "gnf"),
            Voice.ENGLISH);
    for (String found :
        List.of(
            "empty word are `{A}`",
            "one of `{C}`",
            "Drop the rules of `{B, D}`",
            "replaces the rules `S -> a A b`, `S -> a b`")) {
      assertTrue(steps.contains(found), found + " in " + steps);
    }
  }

  /** Converts, writes the result, reads it back, and checks its form and its short words. */
  private static Conversion check(Machine from, String target) {
    Budget budget = Budget.standard();
    String[] parts = target.split(" ", -1);
    Fields settings = Fields.NONE.with("answer", parts[0]);
    settings = parts.length > 1 ? settings.with("by", parts[1]) : settings;
    MachineGrader grader =
        new MachineGrader(from, settings.choice("answer", AnswerType.class), settings, List.of());
    String about = target + " from\n" + TextWriter.write(from);
    Conversion worked = Conversions.convert(from, grader.demands(), budget).orElseThrow();
    Machine read = grader.read(TextWriter.write(worked.result())).machine();
    assertEquals(List.of(), grader.faultsOfForm(read, budget), about);
    assertEquals(
        WordTable.of(from, budget).shortest(99, 6),
        WordTable.of(read, budget).shortest(99, 6),
        about);
    assertFalse(said(worked, Voice.SPANISH).contains("cfsteps"), about);
    return worked;
  }

  private static String said(Conversion worked, Voice voice) {
    return worked.steps().stream()
        .flatMap(
            block ->
                block instanceof Block.Paragraph paragraph
                    ? Stream.of(paragraph.text().in(voice))
                    : Stream.empty())
        .collect(Collectors.joining("\n"));
  }
}
