package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Partition;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.Refinement;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The quotient of a DFA or a transducer, worked out round by round as a lecturer would. */
public final class QuotientSteps {
  private QuotientSteps() {}

  /**
   * The whole minimization: unreachable states go, a partial DFA is completed, the rounds are
   * played, and each class becomes a state. A dead state that the machine lacked is dropped again,
   * unless the result must be complete.
   *
   * @param machine a Dfa, a Mealy or a Moore machine
   */
  public static Conversion minimize(StateMachine machine, boolean complete, Budget budget) {
    List<Block> steps = new ArrayList<>(List.of(Block.heading("quotient.reachable")));
    StateTable given =
        machine instanceof Dfa dfa ? StateTable.of(dfa) : TransducerTables.ofAny(machine);
    List<Integer> lost = given.unreachable();
    steps.add(
        lost.isEmpty()
            ? Block.paragraph("quotient.all-reachable")
            : Block.paragraph("quotient.unreachable", lost.size(), names(given, lost)));
    StateMachine connected = TransducerTables.like(machine, given.connected());
    StateTable table = TransducerTables.ofAny(connected);
    boolean completed = table.size() > connected.states().size();
    if (completed) {
      steps.add(Block.paragraph("quotient.completed", table.states().get(table.size() - 1)));
    }
    List<Partition> rounds = Refinement.rounds(table, budget);
    steps.addAll(rounds(machine, table, rounds));
    Partition classes = rounds.get(rounds.size() - 1);
    StateMachine quotient =
        TransducerTables.like(machine, table.quotient(classes, classNames(table, classes)));
    steps.add(Block.heading("quotient.result"));
    steps.add(Block.paragraph("quotient.classes-are-states", classes.size()));
    if (completed && !complete) {
      quotient = Reachability.trim(((Dfa) quotient).toNfa()).asDfa().orElseThrow();
      steps.add(Block.paragraph("quotient.dead-dropped"));
    }
    steps.add(Block.figure(quotient));
    return new Conversion(quotient, steps);
  }

  /**
   * Each round with the table that splits it, up to the round that changes nothing.
   *
   * @param machine says only whether states are told apart by acceptance or by output
   * @param rounds what {@link Refinement#rounds} gives for the table
   */
  public static List<Block> rounds(StateMachine machine, StateTable table, List<Partition> rounds) {
    int first = firstRound(machine);
    List<Block> steps = new ArrayList<>(List.of(Block.heading("quotient.round", first)));
    steps.add(
        Block.paragraph(
            machine instanceof Dfa
                ? "quotient.by-acceptance"
                : machine instanceof Mealy ? "quotient.by-outputs" : "quotient.by-output"));
    steps.add(listing(table, rounds.get(0), first));
    for (int at = 1; at <= rounds.size(); at++) {
      Partition before = rounds.get(at - 1);
      steps.add(Block.heading("quotient.round", first + at));
      steps.add(Block.paragraph("quotient.look-up", roundName(first + at - 1)));
      steps.add(moves(table, before));
      if (at < rounds.size()) {
        steps.addAll(splits(table, before, rounds.get(at)));
        steps.add(listing(table, rounds.get(at), first + at));
      } else {
        steps.add(
            Block.paragraph("quotient.stable", roundName(first + at), roundName(first + at - 1)));
      }
    }
    return steps;
  }

  /** 0, or 1 for a Mealy machine, whose states first differ on words of one symbol. */
  public static int firstRound(StateMachine machine) {
    return machine instanceof Mealy ? 1 : 0;
  }

  /** A name such as Q/E₂. */
  public static String roundName(int round) {
    return "Q/E" + Scripts.lowered(round);
  }

  private static Block listing(StateTable table, Partition round, int number) {
    List<List<Integer>> classes = round.classes();
    return new Block.Listing(
        Text.literal(
            IntStream.range(0, classes.size())
                .mapToObj(at -> className(at) + " = " + set(table, classes.get(at)))
                .collect(Collectors.joining(", ", roundName(number) + ": ", ""))));
  }

  private static Block moves(StateTable table, Partition round) {
    List<Text> header =
        new ArrayList<>(List.of(Text.of("quotient.state"), Text.of("quotient.class")));
    table.alphabet().asList().forEach(symbol -> header.add(Text.literal(symbol.toString())));
    List<List<Text>> rows = new ArrayList<>();
    for (int state : round.classes().stream().flatMap(List::stream).toList()) {
      List<String> row =
          new ArrayList<>(List.of(table.states().get(state), className(round.classOf(state))));
      for (int symbol = 0; symbol < table.alphabet().size(); symbol++) {
        int target = table.target(state, symbol);
        row.add(target == Dfa.NONE ? "–" : className(round.classOf(target)));
      }
      rows.add(row.stream().map(Text::literal).toList());
    }
    return new Block.Table(header, rows);
  }

  private static List<Block> splits(StateTable table, Partition before, Partition after) {
    List<Block> remarks = new ArrayList<>();
    for (List<Integer> members : before.classes()) {
      Collection<List<Integer>> parts =
          members.stream()
              .collect(Collectors.groupingBy(after::classOf, TreeMap::new, Collectors.toList()))
              .values();
      if (parts.size() > 1) {
        remarks.add(
            Block.paragraph(
                "quotient.splits",
                className(before.classOf(members.get(0))),
                parts.stream()
                    .map(part -> "`" + set(table, part) + "`")
                    .collect(Collectors.joining(", "))));
      }
    }
    return remarks;
  }

  /** A class is named by the set of its members, or by its first one where sets would nest. */
  private static List<String> classNames(StateTable table, Partition classes) {
    boolean nested = table.states().stream().anyMatch(name -> name.contains("{"));
    return classes.classes().stream()
        .map(
            members ->
                nested || members.size() == 1
                    ? table.states().get(members.get(0))
                    : set(table, members).replace(", ", ","))
        .toList();
  }

  private static String names(StateTable table, List<Integer> states) {
    return states.stream().map(table.states()::get).collect(Collectors.joining(", "));
  }

  private static String set(StateTable table, List<Integer> states) {
    return "{" + names(table, states) + "}";
  }

  private static String className(int number) {
    return "C" + Scripts.lowered(number + 1);
  }
}
