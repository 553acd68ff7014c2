package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.QuotientSteps;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Partition;
import dev.nerode.theory.regular.Refinement;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Mealy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Give each round of the quotient.
 *
 * @param rounds all that differ; an answer may repeat the last
 */
record PartitionTask(StateMachine machine, StateTable table, List<Partition> rounds)
    implements SheetTask {
  private static final String ROUND = "(?:Q ?[/|] ?E|[EPΠπ])_?\\d*";
  private static final Pattern LABELS =
      Pattern.compile(
          "^\\d+[.)] |^[^{\\[(=:]*[=:]|(?:= ?" + ROUND + " ?)+$|[\\p{L}\\p{N}]+ ?= ?(?=[{\\[(])");

  private static final Pattern OWN_NAME =
      Pattern.compile("(?iu)" + ROUND + "|(?:round|ronda|paso|step) ?\\d+");

  @Override
  public Text statement() {
    int first = QuotientSteps.firstRound(machine);
    String start =
        machine instanceof Dfa ? "acceptance" : machine instanceof Mealy ? "outputs" : "output";
    return Text.of(
        "partition.statement",
        QuotientSteps.roundName(first),
        QuotientSteps.roundName(first + 1),
        Text.of("partition.by-" + start));
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(machine));
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        new Sheet.Steps("rounds", Text.of("partition.label"), Text.of("partition.hint")));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    List<Entry> lines = answer.steps("rounds");
    List<List<Set<Integer>>> typed = new ArrayList<>(lines.stream().map(this::classes).toList());
    if (machine instanceof Mealy
        && typed.size() > 1
        && typed.get(0).size() == 1
        && rounds.get(0).size() > 1) {
      typed.remove(0); // Q/E₀, in which no output has been seen yet
    }
    List<String> names = names(lines.subList(lines.size() - typed.size(), lines.size()));
    Tally tally = new Tally();
    Partition follows = rounds.get(0);
    Optional<Partition> last = Optional.empty();
    int counted = 0;
    boolean sound = false;
    for (int index = 0; index < typed.size(); index++) {
      Optional<Partition> round = asPartition(typed.get(index));
      sound = round.equals(Optional.of(expected(index))) || round.equals(Optional.of(follows));
      if (!sound || !round.equals(last)) {
        markRound(index, names, typed.get(index), sound, tally);
        counted++;
      }
      last = round;
      follows = Refinement.next(table, round.orElse(expected(index)), budget);
    }
    boolean unfinished = sound && !last.equals(Optional.of(follows));
    int due =
        unfinished
            ? Math.max(rounds.size(), counted + 1)
            : sound ? (rounds.size() + 1) / 2 : rounds.size();
    for (; counted < due && (unfinished || tally.hasMistake()); counted++) {
      tally.wrong(Code.MISSING_STEP.of("partition.unfinished", names.get(typed.size() - 1)));
    }
    return tally;
  }

  /** The first round alone, which only copies the marks or the outputs. */
  @Override
  public List<Text> guesses(Budget budget) {
    return List.of(written(rounds.subList(0, 1)));
  }

  @Override
  public Text solution(Budget budget) {
    return written(IntStream.rangeClosed(0, rounds.size()).mapToObj(this::expected).toList());
  }

  @Override
  public List<Block> explain(Budget budget) {
    return QuotientSteps.rounds(machine, table, rounds);
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    int index = random.below(rounds.size());
    Partition other =
        Partition.by(table.size(), state -> rounds.get(index).size() == 1 ? state : 0);
    List<Text> damaged = new ArrayList<>();
    if (table.size() > 1) {
      damaged.add(written(Mistakes.replaced(rounds, index, other)));
    }
    if (rounds.size() > 1) {
      damaged.add(written(rounds.subList(0, rounds.size() - 1)));
    }
    return damaged;
  }

  private void markRound(
      int index, List<String> names, List<Set<Integer>> classes, boolean sound, Tally tally) {
    Optional<Partition> round = asPartition(classes);
    if (round.isEmpty()) {
      String state = table.states().get(misplaced(classes).orElseThrow());
      tally.wrong(Code.WRONG_STEP.of("partition.not-a-partition", names.get(index), state));
    } else if (round.get().equals(expected(index))) {
      tally.right();
    } else if (sound) {
      tally.carried();
    } else {
      tally.wrong(
          Code.WRONG_STEP.of("partition.wrong-round", names.get(index)),
          hint(index, round.get(), names.get(Math.max(0, index - 1))));
    }
  }

  private Text hint(int index, Partition typed, String before) {
    Partition expected = expected(index);
    for (int one = 0; one < table.size(); one++) {
      for (int other = one + 1; other < table.size(); other++) {
        boolean together = expected.classOf(one) == expected.classOf(other);
        if (together != (typed.classOf(one) == typed.classOf(other))) {
          String key =
              "partition.hint-" + (together ? "together" : "apart") + (index == 0 ? "-first" : "");
          return Text.of(key, table.states().get(one), table.states().get(other), before);
        }
      }
    }
    throw new IllegalArgumentException("the partitions are equal");
  }

  private List<Set<Integer>> classes(Entry line) {
    String bare = LABELS.matcher(StateReader.plain(line)).replaceAll(" ").replace('=', ' ');
    return new StateReader(table.states()).groups(new Entry(bare, line.line()));
  }

  /** A state that is not in exactly one class. */
  private Optional<Integer> misplaced(List<Set<Integer>> classes) {
    return IntStream.range(0, table.size())
        .boxed()
        .filter(state -> classes.stream().filter(members -> members.contains(state)).count() != 1)
        .findFirst();
  }

  private Optional<Partition> asPartition(List<Set<Integer>> classes) {
    return misplaced(classes).isPresent()
        ? Optional.empty()
        : Optional.of(
            Partition.by(
                table.size(),
                state -> classes.stream().filter(members -> members.contains(state)).toList()));
  }

  private Partition expected(int index) {
    return rounds.get(Math.min(index, rounds.size() - 1));
  }

  /** What the student calls each round, or else what the statement does. */
  private List<String> names(List<Entry> lines) {
    List<String> names = new ArrayList<>();
    for (Entry line : lines) {
      String label = line.text().split("[=:]", 2)[0].strip();
      names.add(OWN_NAME.matcher(StateReader.plain(label)).matches() ? label : name(names.size()));
    }
    return names;
  }

  private String name(int index) {
    return QuotientSteps.roundName(QuotientSteps.firstRound(machine) + index);
  }

  private Text written(List<Partition> partitions) {
    List<String> lines = new ArrayList<>();
    for (Partition round : partitions) {
      lines.add(
          round.classes().stream()
              .map(members -> Written.set(table.states(), members))
              .collect(Collectors.joining(", ", name(lines.size()) + " = {", "}")));
    }
    return SheetText.of(form()).steps("rounds", lines);
  }
}
