package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TapeView;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Marks a list of configurations one by one. Each is judged by whether it follows from the one that
 * the student wrote before it, so a mistake is charged once.
 */
final class RunMarking {
  private static final int MOST_NODES = 3_000;

  private final Computation run;
  private final Stepper stepper;
  private final List<Configuration> truth;
  private final Tally tally;
  private final Budget budget;
  private final Set<Configuration> credited = new HashSet<>();
  private @Nullable Configuration previous;
  private boolean astray;
  private boolean accepted;
  private int count;

  RunMarking(Computation run, Tally tally, Budget budget) {
    this.run = run;
    this.stepper = Stepper.of(run.machine(), run.word());
    this.truth = run.nodes().stream().map(node -> anywhere(node.configuration())).toList();
    this.tally = tally;
    this.budget = budget;
  }

  void next(String typed, List<Configuration> readings) {
    if (count == 0 && readings.stream().noneMatch(stepper.starts()::contains)) {
      // The start may go without saying.
      stepper.starts().stream()
          .filter(start -> !Collections.disjoint(after(start), readings))
          .findFirst()
          .ifPresent(start -> next("", List.of(start)));
    }
    List<Configuration> legal =
        count == 0 ? stepper.starts() : previous == null ? List.of() : after(previous);
    Optional<Configuration> follows = readings.stream().filter(legal::contains).findFirst();
    Optional<Configuration> onTrack = readings.stream().filter(truth::contains).findFirst();
    Configuration now =
        follows.or(() -> onTrack).or(() -> readings.stream().findFirst()).orElse(null);
    count++;
    if (astray && now != null && truth.contains(now) && credited.add(now)) {
      tally.right();
      astray = false;
    } else if (follows.isEmpty()) {
      tally.wrong(
          Code.WRONG_STEP.of(
              count == 1 ? "trace.wrong-start" : "trace.wrong-step", typed, count - 1),
          hint(now, legal));
      astray = onTrack.isEmpty();
    } else if (!astray && !accepted && run.guesses() && isDeadEnd(follows.get())) {
      tally.wrong(Code.WRONG_STEP.of("trace.dead-end", typed, count - 1));
      astray = true;
    } else if (count <= truth.size() && !astray) {
      // Steps beyond the length of the run earn nothing, or going round a loop would.
      credited.add(follows.get());
      tally.right();
    } else if (count <= truth.size()) {
      tally.carried();
    }
    previous = now;
    // An automaton may go on by λ-moves after it has accepted.
    accepted |= now != null && stepper.accepts(now);
  }

  /** Charges for each step that is missing at the end. */
  void finish() {
    boolean ended =
        (run.accepts() && !run.cut())
            ? accepted
            : truth.get(truth.size() - 1).equals(previous) || (run.cut() && count >= truth.size());
    if (ended && !tally.hasMistake()) {
      return;
    }
    int missing = Math.max(truth.size() - count - (ended ? 1 : 0), tally.hasMistake() ? 0 : 1);
    for (int step = 0; step < missing; step++) {
      tally.wrong(Code.UNFINISHED.of("trace.unfinished"));
    }
  }

  boolean hasAccepted() {
    return accepted;
  }

  private List<Configuration> after(Configuration from) {
    return stepper.steps(from, budget).stream().map(step -> anywhere(step.to())).toList();
  }

  private boolean isDeadEnd(Configuration from) {
    RunTree rest =
        RunTree.of(
            stepper.from(from), MOST_NODES, budget.portion(Effort.DEAD_CONFIGURATION.units()));
    return rest.isComplete() && !rest.accepts();
  }

  /** Says which part of the configuration is off, but not what it should be. */
  private Text hint(@Nullable Configuration now, List<Configuration> legal) {
    if (now == null) {
      return Text.of("trace.hint-input");
    }
    if (legal.isEmpty()) {
      return Text.of("trace.hint-halted");
    }
    if (count > 1
        && truth.contains(now)
        && legal.stream().anyMatch(between -> after(between).contains(now))) {
      return Text.of("trace.hint-skipped");
    }
    Optional<Configuration> near =
        legal.stream().filter(option -> option.state() == now.state()).findFirst();
    if (near.isEmpty()) {
      return Text.of("trace.hint-state");
    }
    if (near.get().position() != now.position()) {
      return Text.of("trace.hint-input");
    }
    return Text.of(
        run.machine() instanceof Pda
            ? "trace.hint-stack"
            : run.machine() instanceof Transducer ? "trace.hint-output" : "trace.hint-tape");
  }

  /** A written configuration does not say where on the tape it lies. */
  private static Configuration anywhere(Configuration configuration) {
    return configuration.tapes().isEmpty()
        ? configuration
        : Configuration.on(
            configuration.state(),
            configuration.tapes().stream()
                .map(tape -> new TapeView(tape.cells(), tape.head(), 0))
                .toList());
  }
}
