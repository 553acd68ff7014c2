package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes long members of a grammar's language by random derivations through a chosen rule. Each
 * derivation has habits: a nonterminal tends to repeat its last choice, which pumps one recursion
 * deep, as evenly spread choices would hardly ever do.
 */
final class MemberMaker {
  private static final int LONGEST = 10_000;

  /** A symbol to derive, with how much longer than its shortest word the result should be. */
  private record Job(int symbol, int slack) {}

  private final IndexedGrammar grammar;
  private final SeededRandom random;
  private final Budget budget;
  private final int[] context;
  private final int[] parentRule;
  private final BitSet endless = new BitSet();
  private final Map<Integer, Integer> habits = new HashMap<>();
  private int fickleness;

  MemberMaker(Grammar grammar, SeededRandom random, Budget budget) {
    this.grammar = new IndexedGrammar(grammar, budget);
    this.random = random;
    this.budget = budget;
    context = new int[this.grammar.symbols()];
    parentRule = new int[context.length];
    Arrays.fill(context, IndexedGrammar.NEVER);
    context[this.grammar.start()] = 0;
    endless.set(this.grammar.start(), context.length);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int symbol = this.grammar.start(); symbol < context.length; symbol++) {
        changed |= survey(symbol);
      }
    }
  }

  /** One step towards each symbol's shortest context, and towards those that reach a recursion. */
  private boolean survey(int symbol) {
    boolean changed = false;
    boolean goesOn = false;
    for (int rule : grammar.rulesOf(symbol)) {
      int[] right = grammar.right(rule);
      budget.spend(3 + 3L * right.length);
      long around = (long) context[symbol] + grammar.shortestOf(right);
      for (int child : right) {
        goesOn |= endless.get(child);
        if (around <= LONGEST && around - grammar.shortest(child) < context[child]) {
          context[child] = (int) around - grammar.shortest(child);
          parentRule[child] = rule;
          changed = true;
        }
      }
    }
    changed |= endless.get(symbol) && !goesOn;
    endless.set(symbol, endless.get(symbol) && goesOn);
    return changed;
  }

  /**
   * A member of about that length that is derived with that rule; a shortest one for length 0.
   * Empty if the rule is useless, or the word would be too long to run.
   */
  Optional<String> through(int rule, int length) {
    newHabits();
    long shortest = (long) context[grammar.left(rule)] + grammar.shortestOf(grammar.right(rule));
    if (shortest > LONGEST) {
      return Optional.empty();
    }
    List<Integer> form = new ArrayList<>(Arrays.stream(grammar.right(rule)).boxed().toList());
    for (int symbol = grammar.left(rule);
        symbol != grammar.start();
        symbol = grammar.left(parentRule[symbol])) {
      List<Integer> parent = Arrays.stream(grammar.right(parentRule[symbol])).boxed().toList();
      budget.spend(30 + form.size());
      form.addAll(0, parent.subList(0, parent.indexOf(symbol)));
      form.addAll(parent.subList(parent.indexOf(symbol) + 1, parent.size()));
    }
    return derive(form.stream().mapToInt(Integer::intValue).toArray(), length - (int) shortest);
  }

  /** A member of about that length, if the language has one that is short enough to run. */
  Optional<String> member(int length) {
    newHabits();
    return fromStart(length);
  }

  /** For each symbol of the rule that can grow, a member that takes both whenever it can. */
  List<String> pumping(int rule, int length) {
    List<String> words = new ArrayList<>();
    long places =
        grammar.isProductive(rule)
            ? Arrays.stream(grammar.right(rule)).filter(endless::get).count()
            : 0;
    for (int place = 0; place < places; place++) {
      int left = grammar.left(rule);
      habits.clear();
      fickleness = 0;
      habits.put(-2 - left, Arrays.binarySearch(growingRules(left), rule));
      habits.put(rule, place);
      fromStart(length).ifPresent(words::add);
    }
    return words;
  }

  private Optional<String> fromStart(int length) {
    int shortest = grammar.shortest(grammar.start());
    return shortest > LONGEST
        ? Optional.empty()
        : derive(new int[] {grammar.start()}, length - shortest);
  }

  private void newHabits() {
    habits.clear();
    fickleness = random.pick(List.of(0, 3, 10, 50, 100));
  }

  private Optional<String> derive(int[] form, int slack) {
    boolean anyEnding = slack > 0 && random.percent(40);
    StringBuilder word = new StringBuilder();
    Deque<Job> jobs = new ArrayDeque<>();
    share(form, slack, -1, jobs);
    while (!jobs.isEmpty() && word.length() <= LONGEST) {
      budget.spend(10);
      Job job = jobs.pop();
      if (grammar.isTerminal(job.symbol())) {
        word.append(grammar.alphabet().symbol(job.symbol()));
      } else {
        int rule = job.slack() > 0 ? choose(job.symbol()) : ending(job.symbol(), anyEnding);
        int growth = grammar.shortestOf(grammar.right(rule)) - grammar.shortest(job.symbol());
        // A cycle that adds nothing must still use up its slack some time.
        int used = growth == 0 && random.percent(10) ? 1 : growth;
        share(grammar.right(rule), job.slack() - used, rule, jobs);
      }
    }
    return jobs.isEmpty() ? Optional.of(word.toString()) : Optional.empty();
  }

  /** A rule that leads to no recursion: the shortest way to end, or any. */
  private int ending(int symbol, boolean any) {
    int rule = grammar.rulesOf(symbol)[random.below(grammar.rulesOf(symbol).length)];
    budget.spend(10L * grammar.right(rule).length);
    return any && Arrays.stream(grammar.right(rule)).noneMatch(endless::get)
        ? rule
        : grammar.shortestRule(symbol);
  }

  private int choose(int symbol) {
    int[] rules = growingRules(symbol);
    return rules[habit(-2 - symbol, rules.length)];
  }

  private int[] growingRules(int symbol) {
    budget.spend(20L * grammar.rulesOf(symbol).length);
    return Arrays.stream(grammar.rulesOf(symbol))
        .filter(
            rule ->
                !endless.get(symbol) || Arrays.stream(grammar.right(rule)).anyMatch(endless::get))
        .toArray();
  }

  /** Gives the slack to one symbol of the form that can grow, or now and then to two. */
  private void share(int[] form, int slack, int rule, Deque<Job> jobs) {
    int[] shares = new int[form.length];
    if (slack > 0) {
      budget.spend(20L * form.length);
      int[] growing = IntStream.range(0, form.length).filter(at -> endless.get(form[at])).toArray();
      if (growing.length == 0) {
        Arrays.fill(shares, slack);
      } else {
        int aside = random.percent(fickleness) ? random.below(slack) : 0;
        shares[growing[random.below(growing.length)]] += aside;
        shares[growing[habit(rule, growing.length)]] += slack - aside;
      }
    }
    for (int at = form.length - 1; at >= 0; at--) {
      jobs.push(new Job(form[at], shares[at]));
    }
  }

  private int habit(int occasion, int choices) {
    if (random.percent(fickleness)) {
      habits.remove(occasion);
    }
    return habits.computeIfAbsent(occasion, first -> random.below(choices));
  }
}
