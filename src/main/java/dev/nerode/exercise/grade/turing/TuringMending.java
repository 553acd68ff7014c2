package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for a few edits after which a machine is right on every word that was tried. Each edit must
 * mend the shortest word that is still wrong; of those that do, the ones that leave the fewest
 * wrong are followed further.
 */
final class TuringMending {

  private static final int SAMPLE = 24;
  private static final int FOLLOWED_FIRST = -1;

  private record Attempt(
      TuringMachine machine, List<TuringEdit> edits, Probe wrong, long failures) {}

  private final List<Probe> probes;
  private final List<Probe> sample;
  private final TuringSettings settings;
  private final Budget budget;

  /** The probes come shortest first. */
  TuringMending(List<Probe> probes, TuringSettings settings, Budget budget) {
    this.probes = probes;
    this.settings = settings;
    this.budget = budget;
    this.sample =
        Stream.of(
                probes.stream().filter(Probe::isWrong).limit(SAMPLE / 2),
                probes.stream().filter(Probe::isMember).limit(SAMPLE / 3),
                probes.stream().filter(probe -> !probe.isMember()).limit(SAMPLE))
            .flatMap(part -> part)
            .distinct()
            .sorted(Comparator.comparing(Probe::word, Words.SHORTLEX))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  Optional<List<TuringEdit>> of(TuringMachine machine, int mostEdits) {
    long start = budget.left();
    List<Attempt> beam =
        List.of(
            new Attempt(
                machine,
                List.of(),
                probes.stream().filter(Probe::isWrong).findFirst().orElseThrow(),
                0));
    for (int depth = 0; depth < Math.min(mostEdits, Effort.MOST_EDITS); depth++) {
      List<Attempt> next = new ArrayList<>();
      for (Attempt attempt : beam) {
        if (depth > 0 && start - budget.left() > Effort.MORE_TURING_EDITS.units()) {
          return Optional.empty();
        }
        Optional<List<TuringEdit>> mended = extend(attempt, next);
        if (mended.isPresent()) {
          return mended;
        }
      }
      beam =
          next.stream()
              .sorted(Comparator.comparingLong(Attempt::failures))
              .limit(Effort.EDITS_FOLLOWED)
              .toList();
    }
    return Optional.empty();
  }

  /** Gives the edits if one more mends the machine, and else adds those that help to the list. */
  private Optional<List<TuringEdit>> extend(Attempt attempt, List<Attempt> helpful) {
    TuringMachine machine = attempt.machine();
    Simulator unedited = new Simulator(machine, settings.accepts(), budget);
    for (TuringEdit edit :
        TuringEdits.touching(machine, settings.accepts(), attempt.wrong().word(), budget)) {
      Simulator edited =
          edit instanceof TuringEdit.OfTransition change
              ? unedited.edited(change.removed(), change.added(), budget)
              : new Simulator(edit.applyTo(machine), settings.accepts(), budget);
      if (fails(machine, edited, attempt.wrong())) {
        // Two forgotten skips often stop the same word, so the first of them mends nothing yet.
        if (attempt.wrong().isMember()
            && edit instanceof TuringEdit.OfTransition change
            && change.addsASkip(machine)) {
          helpful.add(
              new Attempt(
                  edit.applyTo(machine),
                  with(attempt.edits(), edit),
                  attempt.wrong(),
                  FOLLOWED_FIRST));
        }
        continue;
      }
      List<Probe> failed =
          sample.stream()
              .filter(probe -> fails(machine, edited, probe))
              .limit(SAMPLE / 2 + 1)
              .toList();
      Optional<Probe> wrong = failed.stream().findFirst().or(() -> refutation(machine, edited));
      budget.spend(100L * machine.transitions().size());
      TuringMachine changed = edit.applyTo(machine);
      if (TuringForms.of(changed, settings).size() > TuringForms.of(machine, settings).size()) {
        continue;
      }
      List<TuringEdit> edits = with(attempt.edits(), edit);
      if (wrong.isEmpty()) {
        return Optional.of(edits);
      }
      helpful.add(new Attempt(changed, edits, wrong.get(), failed.size()));
    }
    return Optional.empty();
  }

  private static List<TuringEdit> with(List<TuringEdit> edits, TuringEdit next) {
    return Stream.concat(edits.stream(), Stream.of(next)).toList();
  }

  /** Tries every word. One that refutes an edit joins the sample, as it will likely refute more. */
  private Optional<Probe> refutation(TuringMachine machine, Simulator edited) {
    Optional<Probe> found =
        probes.stream().filter(probe -> fails(machine, edited, probe)).findFirst();
    found.ifPresent(sample::add);
    return found;
  }

  private boolean fails(TuringMachine machine, Simulator edited, Probe probe) {
    long length = Math.max(probe.word().length(), probe.wanted().output().length()) + 2L;
    long allowance =
        500
            + 2 * probe.actual().work()
            + 3 * probe.wanted().work()
            + 12 * length * length * machine.tapes() * machine.tapes();
    Subject.Behaviour behaviour =
        Subject.behaviour(machine, edited, settings, probe.word(), budget.portion(allowance));
    budget.spend(1);
    return !probe.wanted().isMetBy(behaviour);
  }
}
