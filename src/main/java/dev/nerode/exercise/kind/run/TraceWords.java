package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.InputSearch;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks a word whose run is worth tracing: of a fair length, and through many transitions. */
record TraceWords(StateMachine machine, Level level, boolean anyBranches, SeededRandom random) {
  private static final int DRAWS = 200;
  private static final int CANDIDATES = 8;
  private static final int MOST_NODES = 300;
  private static final int LEAST_VARIETY = 3;
  private static final long SEARCH = 300_000;

  private record Candidate(String word, boolean accepted, long variety) {}

  static Fields.Range usualLengths(StateMachine machine, Level level) {
    if (machine instanceof TuringMachine) {
      return new Fields.Range(2, 6);
    }
    int least = machine instanceof Pda ? level.choose(3, 4, 6) : level.choose(5, 6, 8);
    return new Fields.Range(least, least + (machine instanceof Pda ? 2 : 1));
  }

  Optional<String> pick(Fields.Range lengths, Budget budget) {
    boolean accepted = random.percent(60);
    List<Candidate> fitting =
        words(lengths, budget).stream()
            .flatMap(word -> candidate(word, budget).stream())
            .limit(CANDIDATES)
            .toList();
    return fitting.stream()
        .max(
            Comparator.comparing((Candidate candidate) -> candidate.accepted() == accepted)
                .thenComparingLong(Candidate::variety))
        .map(Candidate::word);
  }

  /** Members and their near misses come first, since a random word seldom gets far in a run. */
  private Set<String> words(Fields.Range lengths, Budget budget) {
    List<String> members = new ArrayList<>();
    if (machine instanceof TuringMachine turing) {
      members.addAll(
          InputSearch.words(
              new Simulator(turing, Acceptance.ON_ENTRY, budget),
              lengths.most(),
              random,
              budget.portion(SEARCH)));
    } else if (!(machine instanceof Transducer)) {
      WordTable table = WordTable.of(machine, budget);
      IntStream.range(0, CANDIDATES / 2)
          .forEach(draw -> table.sample(lengths.pick(random), random).ifPresent(members::add));
    }
    if (machine instanceof Pda) {
      List.copyOf(members)
          .forEach(
              member -> members.add(random.pick(Words.nearMisses(member, machine.alphabet()))));
    }
    Set<String> words = new LinkedHashSet<>(random.shuffled(members));
    for (int draw = 0; draw < DRAWS && machine.alphabet().size() > 0; draw++) {
      words.add(
          Stream.generate(() -> random.pick(machine.alphabet().asList()).toString())
              .limit(lengths.pick(random))
              .collect(Collectors.joining()));
    }
    words.removeIf(word -> !lengths.contains(word.length()));
    return words;
  }

  private Optional<Candidate> candidate(String word, Budget budget) {
    RunTree tree =
        RunTree.of(
            machine,
            word,
            (machine instanceof TuringMachine turing && turing.firstChoice().isEmpty())
                ? Computation.MOST_STEPS
                : MOST_NODES,
            budget);
    budget.spend(1);
    List<RunTree.Node> run = tree.mainBranch();
    if (run.isEmpty()
        || !(anyBranches || Computation.hasEnd(tree))
        || (machine instanceof Transducer && !tree.accepts())) {
      return Optional.empty();
    }
    int steps = run.size() - 1;
    boolean fair =
        machine instanceof TuringMachine
            ? level
                .choose(new Fields.Range(5, 9), new Fields.Range(8, 15), new Fields.Range(13, 24))
                .contains(steps)
            : run.get(steps).configuration().position() >= word.length() - 1
                && steps <= 3 * word.length() + 3;
    long variety = run.stream().skip(1).map(RunTree.Node::transition).distinct().count();
    return (fair && variety >= Math.min(LEAST_VARIETY, steps))
        ? Optional.of(new Candidate(word, tree.accepts(), variety))
        : Optional.empty();
  }
}
