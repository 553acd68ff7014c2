package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.generate.internal.Family;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Partition;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.Refinement;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.List;
import java.util.stream.IntStream;

/** Deterministic machines: minimal ones, and ones that are worth minimizing. */
final class TableFamilies {
  /** The three formalisms that have a state table. */
  enum Sort {
    DFA,
    MEALY,
    MOORE
  }

  private TableFamilies() {}

  /** A complete, minimal machine. */
  static StateMachine minimal(Sort sort, Draw draw) {
    int size =
        (sort == Sort.MEALY
                ? draw.range("states", 2, Family.LARGEST, 3, 4, 5)
                : draw.range("states", 2, Family.LARGEST, "3..4", "4..5", "6..7"))
            .pick(draw.random());
    return minimal(sort, size, new Fields.Range(1, size), draw);
  }

  /**
   * A minimal machine that takes several rounds to split, with some states copied, some unreachable
   * ones added, and all but the start shuffled.
   */
  static StateMachine redundant(Sort sort, Draw draw) {
    SeededRandom random = draw.random();
    int classes = draw.count("classes", 2, Family.LARGEST, 4, 5, "6..7");
    int copies = draw.count("copies", 1, Family.LARGEST, "1..2", "2..3", "3..4");
    int unreachable = draw.count("unreachable", 0, Family.LARGEST, 0, "0..1", 1);
    // A Mealy machine's first round already looks one symbol ahead.
    int most = Math.min(classes - 1, draw.level().choose(3, 3, 4) - (sort == Sort.MEALY ? 1 : 0));
    Fields.Range rounds =
        draw.settings().range("rounds", new Fields.Range(most, most), 1, classes - 1);
    StateMachine core = minimal(sort, classes, rounds, draw);
    StateTable table = TransducerTables.ofAny(core);
    return TransducerTables.like(
        core,
        draw.until(
            () -> inflated(table, copies, unreachable, random),
            grown -> grown.unreachable().size() == unreachable));
  }

  private static StateMachine minimal(Sort sort, int size, Fields.Range rounds, Draw draw) {
    Alphabet alphabet = draw.alphabet();
    Alphabet outputs = draw.outputs(alphabet);
    return draw.until(
        () ->
            switch (sort) {
              case DFA -> RandomMachines.dfa(alphabet, size, draw.random());
              case MEALY -> RandomMachines.mealy(alphabet, outputs, size, draw.random());
              case MOORE -> RandomMachines.moore(alphabet, outputs, size, draw.random());
            },
        machine -> {
          StateTable table = TransducerTables.ofAny(machine);
          List<Partition> found = Refinement.rounds(table, draw.budget());
          return found.get(found.size() - 1).size() == size
              && rounds.contains(found.size())
              && isSound(machine);
        });
  }

  /**
   * Keeps out what would make the count of states a matter of convention: a DFA's dead state, and a
   * Moore machine's start state whose output never shows. A Mealy machine has a state to split.
   */
  private static boolean isSound(StateMachine machine) {
    if (machine instanceof Moore moore) {
      return moore.edges().stream().anyMatch(edge -> edge.to() == moore.start());
    }
    if (machine instanceof Mealy mealy) {
      return mealy.edges().stream()
              .map(edge -> List.of(edge.to(), edge.output()))
              .distinct()
              .count()
          > mealy.states().size();
    }
    return Reachability.live((Dfa) machine).size() == machine.states().size();
  }

  private static StateTable inflated(
      StateTable core, int copies, int unreachable, SeededRandom random) {
    int size = core.size() + copies + unreachable;
    List<Integer> places = random.shuffled(IntStream.range(1, size).boxed().toList());
    places.add(0, 0);
    // The core's states, whose start is 0, come first, then the copies, then the unreachable ones.
    int[] classOf = new int[size];
    for (int at = 0; at < size; at++) {
      classOf[places.get(at)] = at < core.size() ? at : random.below(core.size());
    }
    List<Integer> kept = places.subList(0, size - unreachable);
    return new StateTable(
        core.alphabet(),
        StateNames.numbered("q", size),
        0,
        (state, symbol) -> {
          int wanted =
              kept.contains(state)
                  ? core.target(classOf[state], symbol)
                  : random.below(core.size());
          return random.pick(kept.stream().filter(member -> classOf[member] == wanted).toList());
        },
        state -> core.label(classOf[state]),
        (state, symbol) -> core.label(classOf[state], symbol));
  }
}
