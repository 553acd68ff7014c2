package dev.nerode.theory.turing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.Words;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The simulator and the constructions, on random machines, against a slow and obvious simulator.
 */
class SimulatorTest {
  private static final List<String> CELLS = List.of("_", "a", "b");
  private static final List<String> WORDS = Words.upTo(3, Alphabet.of("ab"));

  /** A state, with each tape as a map that leaves out blanks. */
  private record Instant(int state, List<Map<Integer, String>> tapes, List<Integer> heads) {}

  @ParameterizedTest
  @CsvSource({
    "1, false, false",
    "2, false, false",
    "1, true, false",
    "2, true, false",
    "1, false, true",
    "1, true, true"
  })
  void agreesWithTheObviousSimulator(int tapes, boolean guesses, boolean bounded) {
    Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
    for (int seed = 0; seed < 60; seed++) {
      TuringMachine machine = random(tapes, guesses, bounded, new SeededRandom(seed));
      Acceptance acceptance = seed % 2 == 0 ? Acceptance.ON_ENTRY : Acceptance.ON_HALTING;
      Simulator simulator = new Simulator(machine, acceptance, Budget.standard());
      for (String word : WORDS) {
        Outcome outcome = simulator.run(word, Budget.of(40_000)).outcome();
        Outcome obvious = obviously(machine, acceptance, word);
        seen.add(outcome);
        String where = "seed " + seed + " on " + word;
        if (obvious != Outcome.CUT_OFF && outcome != Outcome.CUT_OFF) {
          assertEquals(obvious, outcome, where);
        }
        assertTrue(outcome != Outcome.CUT_OFF || obvious == Outcome.CUT_OFF || guesses, where);
        RunTree tree = RunTree.of(Stepper.of(machine, word, acceptance), 30, Budget.standard());
        if (outcome != Outcome.CUT_OFF && (tree.accepts() || tree.isComplete())) {
          assertEquals(outcome == Outcome.ACCEPT, tree.accepts(), where);
        }
      }
    }
    assertTrue(seen.containsAll(List.of(Outcome.ACCEPT, Outcome.REJECT, Outcome.LOOP)));
  }

  @Test
  void neitherProverCallsAHaltingRunALoop() {
    int proved = 0;
    for (int seed = 0; seed < 1_500; seed++) {
      TuringMachine machine = random(1, false, false, new SeededRandom(seed));
      Program program = new Program(machine, Acceptance.ON_ENTRY, Budget.standard());
      String word = WORDS.get(seed % WORDS.size());
      boolean closed =
          ClosedContexts.proveLoop(program, program.start(word, true), Budget.standard());
      if (closed || Recurrence.watch(program, program.start(word, true), 500, Budget.standard())) {
        proved += closed ? 1 : 0;
        assertEquals(
            Outcome.CUT_OFF, obviously(machine, Acceptance.ON_ENTRY, word), "seed " + seed);
      }
    }
    assertTrue(proved > 100, "only " + proved);
  }

  @ParameterizedTest
  @CsvSource({"2, 6, 4", "3, 14, 6", "4, 107, 13", "5, 134467, 501"})
  void runsTheBusyBeaversToTheirPublishedEnds(int states, int steps, int ones) {
    Execution run =
        new Simulator(BusyBeavers.recordHolder(states), Acceptance.ON_ENTRY, Budget.standard())
            .run("", Budget.standard());
    assertEquals(steps, run.steps());
    assertEquals(ones, Collections.frequency(run.tape(0).cells(), "1"));
  }

  @Test
  void editsQuadruplesAndMarkersKeepTheBehaviour() {
    int bounded = 0;
    for (int seed = 0; seed < 400; seed++) {
      TuringMachine machine = random(1, false, false, new SeededRandom(seed));
      List<Transition> all = machine.transitions();
      Transition extra = new Transition(all.get(0).from(), all.get(1).to(), all.get(0).actions());
      Simulator edited =
          new Simulator(
                  machine.withTransitions(
                      Stream.concat(Stream.of(extra), all.stream().skip(1)).toList()),
                  Acceptance.ON_ENTRY,
                  Budget.standard())
              .edited(List.of(extra), all.subList(0, 1), Budget.standard());
      Optional<TuringMachine> lba = Bounding.of(machine);
      bounded += lba.isPresent() ? 1 : 0;
      for (String word : WORDS) {
        Outcome outcome = machine.run(word, Budget.of(5_000));
        if (outcome == Outcome.ACCEPT || outcome == Outcome.REJECT) {
          assertEquals(outcome, edited.run(word, Budget.standard()).outcome(), "seed " + seed);
          assertEquals(
              outcome, Quadruples.of(machine).run(word, Budget.standard()), "seed " + seed);
          assertEquals(outcome, lba.orElse(machine).run(word, Budget.standard()), "seed " + seed);
        }
      }
    }
    assertTrue(bounded > 0);
  }

  @Test
  void theSecondMachineStartsWhereTheFirstLeftTheHead() {
    TuringMachine toTheEnd =
        new TuringBuilder("ab")
            .skip("go", "ab", Move.RIGHT)
            .onBlank("go", TuringBuilder.ACCEPT, Move.LEFT)
            .build();
    TuringMachine change =
        new TuringBuilder("ab").write("here", 'a', TuringBuilder.ACCEPT, 'b', Move.STAY).build();
    Simulator both =
        new Simulator(Composition.of(toTheEnd, change), Acceptance.ON_ENTRY, Budget.standard());
    assertEquals(List.of("a", "a", "b"), both.run("aaa", Budget.standard()).tape(0).cells());
    assertEquals(Outcome.REJECT, both.run("ab", Budget.standard()).outcome());
  }

  private static TuringMachine random(
      int tapes, boolean guesses, boolean bounded, SeededRandom random) {
    List<String> firstCells = bounded ? List.of("<", ">", "a", "b") : CELLS;
    List<Transition> transitions = new ArrayList<>();
    for (int state = 0; state < 4; state++) {
      for (String first : firstCells) {
        for (String second : tapes == 1 ? List.of("") : CELLS) {
          for (int options = random.percent(10) ? 0 : (guesses && random.percent(20)) ? 2 : 1;
              options > 0;
              options--) {
            List<Action> actions =
                Stream.of(first, second)
                    .limit(tapes)
                    .map(
                        read ->
                            new Action(
                                read,
                                random.percent(60) ? read : random.pick(CELLS),
                                random.pick(List.of(Move.LEFT, Move.RIGHT, Move.RIGHT, Move.STAY))))
                    .toList();
            transitions.add(
                new Transition(state, random.percent(8) ? 3 : random.below(3), actions));
          }
        }
      }
    }
    return new TuringMachine(
        Alphabet.of("ab"),
        StateNames.numbered("q", 4),
        0,
        Set.of(3),
        "_",
        tapes,
        bounded,
        transitions);
  }

  /** Follows all branches in step, for a while. It proves no loops. */
  private static Outcome obviously(TuringMachine machine, Acceptance acceptance, String word) {
    String input = machine.bounded() ? "<" + word + ">" : word;
    Map<Integer, String> first = new HashMap<>();
    IntStream.range(0, input.length()).forEach(at -> first.put(at, input.substring(at, at + 1)));
    List<Instant> level =
        List.of(
            new Instant(
                machine.start(),
                List.of(first, Map.<Integer, String>of()).subList(0, machine.tapes()),
                Collections.nCopies(machine.tapes(), 0)));
    for (int work = 0; work < 150 && !level.isEmpty(); work += level.size()) {
      List<Instant> next = new ArrayList<>();
      for (Instant now : level) {
        List<Instant> own =
            machine.transitions().stream()
                .flatMap(transition -> after(machine, now, transition).stream())
                .toList();
        if (machine.accepting().contains(now.state())
            && (acceptance == Acceptance.ON_ENTRY || own.isEmpty())) {
          return Outcome.ACCEPT;
        }
        next.addAll(own);
      }
      level = next;
    }
    return level.isEmpty() ? Outcome.REJECT : Outcome.CUT_OFF;
  }

  private static Optional<Instant> after(
      TuringMachine machine, Instant now, Transition transition) {
    List<Map<Integer, String>> tapes = new ArrayList<>();
    List<Integer> heads = new ArrayList<>();
    for (Action action : transition.actions()) {
      int head = now.heads().get(heads.size());
      Map<Integer, String> tape = now.tapes().get(heads.size());
      if (transition.from() != now.state()
          || !tape.getOrDefault(head, "_").equals(action.read())
          || (machine.bounded() && action.breaksMarker())) {
        return Optional.empty();
      }
      tapes.add(new HashMap<>(tape));
      tapes.get(heads.size()).put(head, action.write());
      heads.add(head + action.move().shift());
    }
    return Optional.of(new Instant(transition.to(), tapes, heads));
  }
}
