package dev.nerode.theory.unrestricted;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** Rewrites one form towards another, shortest forms first, one form at a time. */
final class FormSearch {
  private static final int COST_OF_FORM = 40;

  private final List<Rewrite> rules;
  private final String origin;
  private final String goal;
  private final Budget budget;
  private final DeadEnds deadEnds;
  private final Map<String, String> cameFrom = new HashMap<>();
  private final Queue<String> pending = new PriorityQueue<>(Words.SHORTLEX);
  private long work;

  FormSearch(List<Rewrite> rules, String origin, String goal, Budget budget) {
    this.rules = rules;
    this.origin = origin;
    this.goal = goal;
    this.budget = budget;
    this.deadEnds = new DeadEnds(rules, goal, budget);
    cameFrom.put(origin, origin);
    pending.add(origin);
  }

  /** Whether the goal was reached, or nothing is left to try. */
  boolean isOver() {
    return pending.isEmpty() || cameFrom.containsKey(goal);
  }

  long work() {
    return work;
  }

  void advance() {
    String form = pending.remove();
    for (Rewrite rule : rules) {
      spend(1 + form.length() * (1L + rule.from().length() / 8));
      for (int at = 0; at + rule.from().length() <= form.length(); at++) {
        if (form.startsWith(rule.from(), at)) {
          String next = rule.applied(form, at);
          spend(COST_OF_FORM + 3L * next.length());
          if (!deadEnds.contains(next) && cameFrom.putIfAbsent(next, form) == null) {
            pending.add(next);
          }
        }
      }
    }
    spend(1);
  }

  /** The forms from the goal back to the origin; none if the goal was not reached. */
  List<String> pathFromGoal() {
    List<String> path = new ArrayList<>();
    String form = cameFrom.containsKey(goal) ? goal : null;
    while (form != null) {
      path.add(form);
      form = form.equals(origin) ? null : cameFrom.get(form);
    }
    return path;
  }

  private void spend(long units) {
    work += units;
    budget.spend(units);
  }
}
