package dev.nerode.notation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.notation.jflap.JflapWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever we write in a form that we also read comes back the same. */
class RoundTripTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @ParameterizedTest
  @EnumSource
  void textComesBackTheSame(MachineType type) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Machine machine = RandomMachines.of(type, seed);
      String text = TextWriter.write(machine, voice(seed));
      assertSameMachine(machine, read(text, ReadOptions.NONE), text);
      assertSameMachine(machine, read(text, ReadOptions.expecting(type, machine.alphabet())), text);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"REGEX", "GRAMMAR"})
  void aTableComesBackTheSame(MachineType type) {
    for (int seed = 0; seed < SEEDS; seed++) {
      StateMachine machine = (StateMachine) RandomMachines.of(type, seed);
      String table = TableWriter.write(machine, voice(seed));
      StateMachine back = (StateMachine) read(table, ReadOptions.NONE);
      assertEquals(machine.states(), back.states(), table);
      assertEquals(Outline.of(machine), Outline.of(back), table);
    }
  }

  @Test
  void quadruplesComeBackTheSame() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TuringMachine machine = (TuringMachine) RandomMachines.of(MachineType.TM, seed);
      String text = TextWriter.write(new Reading(machine, List.of(), Map.of(), true), voice(seed));
      assertEquals(machine, read(text, ReadOptions.NONE), text);
    }
  }

  /** JFLAP needs long symbols renamed, so a file promises the same behaviour. */
  @ParameterizedTest
  @EnumSource
  void aJflapFileBehavesTheSame(MachineType type) {
    int written = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Machine machine = RandomMachines.of(type, seed);
      if (JflapWriter.refusal(machine).isEmpty()) {
        String file = JflapWriter.write(machine);
        Machine back = read(file, ReadOptions.NONE);
        assertEquals(machine.alphabet(), back.alphabet(), file);
        if (machine instanceof Dfa || machine instanceof Transducer) {
          assertSameMachine(machine, back, file);
        }
        Words.upTo(2, machine.alphabet())
            .forEach(word -> assertSameVerdict(machine, back, word, file));
        written++;
      }
    }
    assertTrue(written > SEEDS / 2, "only " + written + " could be written");
  }

  @Test
  void theLayoutSurvivesTextAndJflap() {
    Reading drawn =
        MachineReader.read("start: p\nlayout: p=40,80.5 q=-10,200\np, a -> q", ReadOptions.NONE);
    Map<String, Reading.Point> layout =
        Map.of("p", new Reading.Point(40, 80.5), "q", new Reading.Point(-10, 200));
    for (String saved : List.of(TextWriter.write(drawn, Voice.ENGLISH), JflapWriter.write(drawn))) {
      assertEquals(layout, MachineReader.read(saved, ReadOptions.NONE).layout());
    }
  }

  private static void assertSameMachine(Machine machine, Machine back, String text) {
    assertEquals(machine.getClass(), back.getClass(), text);
    assertEquals(
        machine instanceof Dfa dfa ? dfa.toNfa() : machine,
        back instanceof Dfa dfa ? dfa.toNfa() : back,
        text);
  }

  private static void assertSameVerdict(Machine machine, Machine back, String word, String file) {
    Optional<Outcome> expected = verdict(machine, word);
    Optional<Outcome> actual = verdict(back, word);
    if (expected.isPresent() && actual.isPresent()) {
      assertEquals(expected, actual, () -> word + " on\n" + TextWriter.write(machine) + file);
    }
  }

  private static Optional<Outcome> verdict(Machine machine, String word) {
    return Budget.of(20_000)
        .attempt(20_000, budget -> machine.run(word, budget))
        .filter(outcome -> outcome != Outcome.CUT_OFF);
  }

  private static Machine read(String text, ReadOptions options) {
    return assertDoesNotThrow(() -> MachineReader.read(text, options).machine(), text);
  }

  private static Voice voice(int seed) {
    return seed % 2 == 0 ? Voice.ENGLISH : Voice.SPANISH;
  }
}
