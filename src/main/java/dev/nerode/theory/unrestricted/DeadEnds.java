package dev.nerode.theory.unrestricted;

import dev.nerode.theory.Budget;
import java.util.BitSet;
import java.util.List;

/** Knows forms that cannot be rewritten to the goal, by what no rule can undo. */
final class DeadEnds {
  private final String goal;

  /** Symbols whose total number no rule lowers: in a noncontracting grammar, all of them. */
  private final BitSet lasting = new BitSet();

  /** Symbols that some rule rewrites. The others stay for good, in their order. */
  private final BitSet rewritten = new BitSet();

  private final boolean inserts;
  private final int mostLasting;

  DeadEnds(List<Rewrite> rules, String goal, Budget budget) {
    this.goal = goal;
    this.inserts = rules.stream().anyMatch(rule -> rule.from().isEmpty());
    for (Rewrite rule : rules) {
      rule.from().chars().forEach(rewritten::set);
      (rule.from() + rule.to()).chars().forEach(lasting::set);
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Rewrite rule : rules) {
        budget.spend(5L + rule.from().length() + rule.to().length());
        if (countLasting(rule.from()) > countLasting(rule.to())) {
          rule.from().chars().forEach(lasting::clear);
          changed = true;
        }
      }
    }
    this.mostLasting = countLasting(goal);
  }

  boolean contains(String form) {
    return countLasting(form) > mostLasting || !fixedSymbolsFit(form);
  }

  private boolean fixedSymbolsFit(String form) {
    boolean inPrefix = !inserts;
    int found = -1;
    for (int at = 0; at < form.length(); at++) {
      if (rewritten.get(form.charAt(at))) {
        inPrefix = false;
      } else {
        found = goal.indexOf(form.charAt(at), found + 1);
        if (found < 0 || (inPrefix && found != at)) {
          return false;
        }
      }
    }
    return true;
  }

  private int countLasting(String form) {
    int count = 0;
    for (int at = 0; at < form.length(); at++) {
      count += lasting.get(form.charAt(at)) ? 1 : 0;
    }
    return count;
  }
}
