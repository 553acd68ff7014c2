package dev.nerode.exercise.grade.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TapeView;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The edits that could change what a machine does on one word: those that its run touches. */
final class TuringEdits {
  private static final int MOST_NODES = 600;
  private static final int MOST_STOPS = 12;
  private static final int EDIT_COST = 30;

  private final TuringMachine machine;
  private final List<String> symbols;
  private final Budget budget;
  private final List<TuringEdit> edits = new ArrayList<>();

  private TuringEdits(TuringMachine machine, Budget budget) {
    this.machine = machine;
    this.symbols = machine.tapeSymbols();
    this.budget = budget;
  }

  static List<TuringEdit> touching(
      TuringMachine machine, Acceptance acceptance, String word, Budget budget) {
    TuringEdits found = new TuringEdits(machine, budget);
    List<RunTree.Node> nodes =
        RunTree.of(Stepper.of(machine, word, acceptance), MOST_NODES, budget).nodes();
    boolean followed = nodes.stream().noneMatch(node -> node.status() == RunTree.Status.UNEXPLORED);
    boolean guesses = machine.firstChoice().isPresent();
    Set<Transition> used = new LinkedHashSet<>();
    machine.transitions().stream().filter(step -> !machine.mayTake(step)).forEach(used::add);
    Set<Stop> stops = new LinkedHashSet<>();
    for (int index = nodes.size() - 1; index >= 0; index--) {
      RunTree.Node node = nodes.get(index);
      if (node.transition() != RunTree.NONE) {
        used.add(machine.transitions().get(node.transition()));
      }
      // A machine that guesses may lack an option where it has others.
      if (node.status() == RunTree.Status.STUCK || guesses) {
        stops.add(
            new Stop(
                node.configuration().state(),
                node.configuration().tapes().stream().map(TapeView::underHead).toList()));
      }
    }
    if (!followed) {
      Execution end =
          new Simulator(machine, acceptance, budget).run(word, budget.portion(budget.left() / 16));
      stops.add(new Stop(end.state(), end.underHeads()));
      used.addAll(machine.transitions());
    }
    used.forEach(found::changes);
    stops.stream().limit(MOST_STOPS).forEach(found::additions);
    for (int state = 0; state < machine.states().size(); state++) {
      found.edits.add(new TuringEdit.OfAcceptance(state));
      found.edits.add(new TuringEdit.OfStart(state));
    }
    return found.edits;
  }

  /** Where a run ended. */
  private record Stop(int state, List<String> reads) {}

  private void changes(Transition old) {
    edits.add(new TuringEdit.OfTransition(List.of(old), List.of()));
    for (int to = 0; to < machine.states().size(); to++) {
      offer(List.of(old), new Transition(old.from(), to, old.actions()));
    }
    for (int tape = 0; tape < machine.tapes(); tape++) {
      Action action = old.actions().get(tape);
      for (Move move : Move.values()) {
        offer(List.of(old), with(old, tape, new Action(action.read(), action.write(), move)));
      }
      for (String symbol : symbols) {
        offer(List.of(old), with(old, tape, new Action(action.read(), symbol, action.move())));
      }
    }
    // It may have been meant for another symbol.
    for (int tape = 0; tape < machine.tapes(); tape++) {
      for (String symbol : symbols) {
        reread(old, tape, symbol);
      }
    }
  }

  private void additions(Stop stop) {
    for (Transition old : machine.transitions()) {
      for (int tape = 0; old.from() == stop.state() && tape < machine.tapes(); tape++) {
        reread(old, tape, stop.reads().get(tape));
      }
    }
    for (List<Action> actions : actionsOn(stop.reads())) {
      for (int to = 0; to < machine.states().size(); to++) {
        offer(List.of(), new Transition(stop.state(), to, actions));
      }
    }
  }

  /** Every way to move the heads, with at most one symbol rewritten; rewriting none comes first. */
  private List<List<Action>> actionsOn(List<String> reads) {
    List<List<Action>> moving = List.of(List.of());
    for (String read : reads) {
      budget.spend(100L * moving.size());
      moving =
          moving.stream()
              .flatMap(
                  before ->
                      Arrays.stream(Move.values())
                          .map(
                              move ->
                                  Stream.concat(
                                          before.stream(), Stream.of(new Action(read, read, move)))
                                      .toList()))
              .toList();
    }
    Set<List<Action>> all = new LinkedHashSet<>(moving);
    for (List<Action> actions : moving) {
      for (int tape = 0; tape < reads.size(); tape++) {
        for (String symbol : symbols) {
          budget.spend(EDIT_COST);
          all.add(
              with(
                      new Transition(0, 0, actions),
                      tape,
                      new Action(reads.get(tape), symbol, actions.get(tape).move()))
                  .actions());
        }
      }
    }
    return List.copyOf(all);
  }

  private void reread(Transition old, int tape, String symbol) {
    Action action = old.actions().get(tape);
    offer(
        List.of(old),
        with(
            old,
            tape,
            new Action(
                symbol,
                action.write().equals(action.read()) ? symbol : action.write(),
                action.move())));
  }

  private void offer(List<Transition> removed, Transition added) {
    budget.spend(EDIT_COST);
    if (!removed.contains(added) && machine.mayTake(added)) {
      edits.add(new TuringEdit.OfTransition(removed, List.of(added)));
    }
  }

  private static Transition with(Transition old, int tape, Action action) {
    List<Action> actions = new ArrayList<>(old.actions());
    actions.set(tape, action);
    return new Transition(old.from(), old.to(), actions);
  }
}
