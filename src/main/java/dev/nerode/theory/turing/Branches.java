package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.turing.Program.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Searches a nondeterministic run breadth first, from one choice to the next. A branch that runs on
 * without choosing goes to the back of the queue, so none can starve another. If no branch accepts
 * and all are known, the run rejects when all of them halt, and else loops.
 */
final class Branches {
  private static final int FIRST_STEPS = 64;
  private static final int CHOICE_COST = 120;

  private record Branch(Snapshot snapshot, int choice, long steps) {}

  private final Program program;
  private final Budget budget;
  private final Deque<Branch> queue = new ArrayDeque<>();
  private final Map<String, Integer> choices = new HashMap<>();
  private final List<List<Integer>> followers = new ArrayList<>();

  private Branches(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
  }

  static Execution search(Program program, Snapshot atChoice, Budget budget) {
    return new Branches(program, budget).from(atChoice);
  }

  private Execution from(Snapshot atChoice) {
    split(atChoice);
    Snapshot last = atChoice;
    boolean loops = false;
    Snapshot waiting = null;
    while (!queue.isEmpty()) {
      Branch branch = queue.remove();
      last = branch.snapshot();
      switch (Stretch.advance(program, last, branch.steps(), budget)) {
        case HALT -> {
          if (program.waits(last)) {
            waiting = last;
          } else if (program.accepts(last.state)) {
            return new Execution(Outcome.ACCEPT, program, last);
          }
        }
        case LOOP -> loops = true;
        case PAUSE -> queue.add(new Branch(last, branch.choice(), branch.steps() * 5 / 4));
        case CHOICE -> followers.get(branch.choice()).add(split(last));
      }
    }
    if (waiting != null) {
      return new Execution(Outcome.REJECT, program, waiting);
    }
    return new Execution((loops || hasCycle()) ? Outcome.LOOP : Outcome.REJECT, program, last);
  }

  /** Queues every option of a choice that is new, and gives the choice's number. */
  private int split(Snapshot snapshot) {
    String key = snapshot.key();
    budget.spend(CHOICE_COST + 4L * key.length());
    Integer known = choices.putIfAbsent(key, followers.size());
    if (known != null) {
      return known;
    }
    for (Rule rule : snapshot.candidates(program)) {
      if (snapshot.fits(rule)) {
        budget.spend(CHOICE_COST);
        Snapshot option = snapshot.copy(budget);
        option.take(rule, budget);
        queue.add(new Branch(option, followers.size(), FIRST_STEPS));
      }
    }
    followers.add(new ArrayList<>(2));
    return followers.size() - 1;
  }

  /** Kahn's topological sort, which leaves out just the choices on or behind a cycle. */
  private boolean hasCycle() {
    int[] waiting = new int[followers.size()];
    followers.forEach(next -> next.forEach(choice -> waiting[choice]++));
    Deque<Integer> ready = new ArrayDeque<>(waiting[0] == 0 ? List.of(0) : List.of());
    int sorted = 0;
    for (; !ready.isEmpty(); sorted++) {
      for (int next : followers.get(ready.remove())) {
        if (--waiting[next] == 0) {
          ready.add(next);
        }
      }
    }
    return sorted < followers.size();
  }
}
