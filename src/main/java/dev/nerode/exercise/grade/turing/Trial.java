package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.turing.Probe.Demand;
import dev.nerode.exercise.grade.turing.Probe.Wanted;
import dev.nerode.exercise.grade.turing.Subject.Behaviour;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.Words;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs an answer and its reference on the words that it is handed, and keeps what they did. */
final class Trial {
  private static final int WORD_COST = 150;

  final Subject reference;
  final Subject answer;
  final TuringSettings settings;

  /** Two files that are merely compared may both fail to halt on a word. */
  private final boolean loopsMayMatch;

  private final Budget budget;
  private final Set<String> tried = new HashSet<>();
  private final List<Probe> probes = new ArrayList<>();
  private @Nullable String unsettled;
  private int ceiling = Integer.MAX_VALUE;
  private int shortestWrong = Integer.MAX_VALUE;

  Trial(Machine reference, Machine answer, Demands demands, Budget budget) {
    this.settings = TuringSettings.of(demands);
    this.reference = new Subject(reference, settings, budget);
    this.answer = new Subject(answer, settings, budget);
    this.loopsMayMatch = demands.settings().values().isEmpty();
    this.budget = budget;
  }

  /** Tries a word that may be left out if either machine has become too slow for it. */
  void offer(String word) {
    if (word.length() < ceiling) {
      run(word, false);
    }
  }

  /** Tries a word without which there is no verdict. */
  void require(String word) {
    run(word, true);
  }

  /** Whether the reference accepts the word, or has a result for it. */
  boolean isMember(String word, Budget part) {
    part.spend(WORD_COST);
    return isMember(reference.on(word, false, part));
  }

  List<Probe> probes() {
    return Collections.unmodifiableList(probes);
  }

  boolean hasWrong() {
    return shortestWrong != Integer.MAX_VALUE;
  }

  /** The length of the shortest word on which the answer is known to be wrong. */
  int shortestWrong() {
    return shortestWrong;
  }

  /** A word on which a run was cut off that slowness does not explain. */
  Optional<String> unsettled() {
    return Optional.ofNullable(unsettled);
  }

  /** The length from which words are too slow to compare. */
  int ceiling() {
    return ceiling;
  }

  private void run(String word, boolean required) {
    budget.spend(WORD_COST + word.length());
    if (!tried.add(word)) {
      return;
    }
    Behaviour expected = reference.on(word, false, budget);
    boolean unknown = expected.outcome() == Outcome.CUT_OFF;
    if (settings.computes() && !isMember(expected)) {
      if (unknown) {
        giveUp(word, required);
      }
      return;
    }
    Wanted wanted = new Wanted(demand(expected), expected.output(), expected.work());
    Probe probe =
        new Probe(word, wanted, answer.on(word, wanted.demand() != Demand.NOT_ACCEPT, budget));
    if (unknown && probe.actual().accepts()) {
      giveUp(word, required || !reference.isSlow());
    } else if (unknown && wanted.demand() != Demand.NOT_ACCEPT && !probe.loops()) {
      giveUp(word, required);
    } else if (probe.actual().outcome() == Outcome.CUT_OFF && !wanted.isMetBy(probe.actual())) {
      giveUp(word, required || !answer.isSlow());
    } else {
      probes.add(probe);
      shortestWrong = probe.isWrong() ? Math.min(shortestWrong, word.length()) : shortestWrong;
    }
  }

  private void giveUp(String word, boolean leavesDoubt) {
    if (!leavesDoubt) {
      ceiling = Math.min(ceiling, word.length());
    } else if (unsettled == null || Words.SHORTLEX.compare(word, unsettled) < 0) {
      unsettled = word;
    }
  }

  private Demand demand(Behaviour expected) {
    if (isMember(expected)) {
      return settings.computes() ? Demand.OUTPUT : Demand.ACCEPT;
    }
    boolean mayLoop = !settings.halts() || (loopsMayMatch && expected.outcome() != Outcome.REJECT);
    return mayLoop ? Demand.NOT_ACCEPT : Demand.REJECT;
  }

  private boolean isMember(Behaviour expected) {
    return (settings.computes() && reference.machine() instanceof TuringMachine turing)
        ? TuringSettings.hasResult(turing, expected.outcome())
        : expected.accepts();
  }
}
