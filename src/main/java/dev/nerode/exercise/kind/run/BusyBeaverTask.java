package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Task;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.BusyBeavers;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A machine of at most that many working states must halt with that many ones.
 *
 * @param searched whether the solution is found by search, or else is the record holder
 */
record BusyBeaverTask(int states, int ones, boolean exactly, boolean searched) implements Task {
  private static final ReadOptions OPTIONS =
      ReadOptions.expecting(MachineType.TM, BusyBeavers.ONES);

  /** No machine of four states halts after more than 107 moves (Brady, 1983). */
  private static final int SETTLED_STATES = 4;

  private static final long SHORT_RUN = 1_000_000;

  /** Enough for the 47,176,870 steps of the five-state champion, which the usual budget is not. */
  private static final long LONG_RUN = 80_000_000;

  private static final int MOST_LISTED = 120;

  @Override
  public Text statement() {
    return Text.of(
        "beaver.ask", states, Text.of(exactly ? "beaver.exactly" : "beaver.at-least", ones));
  }

  @Override
  public MachineForm form() {
    return new MachineForm(OPTIONS, this::faults);
  }

  @Override
  public Result grade(String answer, Budget budget) {
    Reading reading = MachineReader.read(answer, OPTIONS);
    List<Feedback> faults = faults(reading.machine());
    if (!faults.isEmpty() || !(reading.machine() instanceof TuringMachine typed)) {
      return Result.incorrect(0, faults)
          .withReading(voice -> TextWriter.write(reading.machine(), voice), reading.notices());
    }
    TuringMachine machine = withZeroAsBlank(typed);
    List<Feedback> notices =
        machine.equals(typed)
            ? reading.notices()
            : List.of(Code.ASSUMED_BLANK.of("beaver.zero-is-blank"));
    return judge(machine, budget).withReading(voice -> TextWriter.write(machine, voice), notices);
  }

  @Override
  public Text solution(Budget budget) {
    TuringMachine machine = solved(budget);
    return voice -> TextWriter.write(machine, voice);
  }

  @Override
  public List<Block> explain(Budget budget) {
    TuringMachine machine = solved(budget);
    Execution run = new Simulator(machine, Acceptance.ON_ENTRY, budget).run("", budget);
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Block.paragraph("beaver.idea"),
                Block.heading("build.one-solution"),
                Block.figure(machine)));
    if (run.steps() < MOST_LISTED) {
      List<RunTree.Node> nodes = RunTree.of(machine, "", MOST_LISTED, budget).mainBranch();
      blocks.addAll(RunSteps.of(new Computation(machine, "", nodes, false, true)));
    }
    blocks.add(Block.paragraph("beaver.halts", run.steps(), count(run)));
    return blocks;
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    TuringMachine machine = solved(budget);
    TuringMachine.Transition first = machine.transitions().get(0);
    TuringMachine endless =
        machine.withTransitions(
            List.of(new TuringMachine.Transition(first.from(), first.from(), first.actions())));
    return Stream.of(endless, machine.withAccepting(Set.of(machine.start())))
        .map(TextWriter::write)
        .toList();
  }

  private TuringMachine solved(Budget budget) {
    return searched
        ? BusyBeavers.leaving(ones, states, new SeededRandom(0), budget)
        : BusyBeavers.recordHolder(states);
  }

  private Result judge(TuringMachine machine, Budget budget) {
    Simulator simulator = new Simulator(machine, Acceptance.ON_ENTRY, budget);
    Execution run = simulator.run("", budget.portion(SHORT_RUN));
    budget.spend(1);
    boolean settled = workingStates(machine) <= SETTLED_STATES;
    if (run.outcome() == Outcome.CUT_OFF && !settled) {
      budget.spend(budget.left() / 2);
      run = simulator.run("", Budget.of(LONG_RUN));
    }
    if (run.outcome() == Outcome.CUT_OFF && !settled) {
      return Result.undecided(Code.CUT_OFF.of("beaver.cut-off", run.steps()));
    }
    long left = run.halted() ? count(run) : 0;
    if (run.halted() && (exactly ? left == ones : left >= ones)) {
      return Result.correct()
          .plusFeedback(List.of(Code.HALTS.of("beaver.halts", run.steps(), left)));
    }
    List<RunTree.Node> start = RunTree.of(machine, "", 10, budget).mainBranch();
    Feedback shown =
        Code.YOUR_RUN.of(
            "beaver.run", ConfigurationWriter.branch(machine, "", start, start.size()));
    if (!run.halted()) {
      return Result.incorrect(0, List.of(Code.NO_HALT.of("beaver.never-halts"), shown));
    }
    Result wrong =
        Result.incorrect(
            0, List.of(Code.WRONG_COUNT.of("beaver.wrong-count", run.steps(), left, ones), shown));
    // One one for each state takes no thought, so credit counts from just below there.
    int free = Math.min(states, ones) - 1;
    return wrong.withCredit(
        0.8 * Math.min(left - free, 2L * ones - left - free) / (ones - free),
        Text.of("beaver.credit"));
  }

  private List<Feedback> faults(Machine answer) {
    if (!(answer instanceof TuringMachine typed) || typed.bounded() || typed.tapes() > 1) {
      return List.of(Code.WRONG_FORM.of("beaver.one-tape"));
    }
    TuringMachine machine = withZeroAsBlank(typed);
    List<Feedback> faults = new ArrayList<>();
    machine.tapeSymbols().stream()
        .skip(2)
        .findFirst()
        .ifPresent(symbol -> faults.add(Code.WRONG_FORM.of("beaver.other-symbol", symbol)));
    machine
        .firstChoice()
        .ifPresent(
            choice ->
                faults.add(
                    Code.NOT_DETERMINISTIC.of(
                        "turing.choice",
                        machine.states().get(choice.from()),
                        choice.reads().get(0))));
    if (workingStates(machine) > states) {
      faults.add(Code.TOO_MANY_STATES.of("beaver.too-many-states", workingStates(machine), states));
    }
    return faults;
  }

  /** Tables of busy beavers usually write the blank as 0. */
  private static TuringMachine withZeroAsBlank(TuringMachine machine) {
    boolean usesBlank =
        machine.transitions().stream()
            .map(step -> step.actions().get(0))
            .anyMatch(action -> List.of(action.read(), action.write()).contains(machine.blank()));
    return (usesBlank || !machine.tapeSymbols().contains("0"))
        ? machine
        : new TuringMachine(
            machine.alphabet(),
            machine.states(),
            machine.start(),
            machine.accepting(),
            "0",
            1,
            false,
            machine.transitions());
  }

  private static long workingStates(TuringMachine machine) {
    return machine.transitions().stream()
        .map(TuringMachine.Transition::from)
        .filter(state -> !machine.accepting().contains(state))
        .distinct()
        .count();
  }

  private static long count(Execution run) {
    return run.tape(0).cells().stream().filter("1"::equals).count();
  }
}
