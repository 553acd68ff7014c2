package dev.nerode.bench;

import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Subsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import net.automatalib.word.Word;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The algorithms on finite automata, with their budgets counted, against AutomataLib's. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RegularBenchmarks {
  static final List<Target> TARGETS =
      List.of(
          Target.faster(
              "shortest difference of two NFAs, against AutomataLib",
              6,
              "difference",
              "differenceByAutomataLib"),
          Target.faster(
              "determinize \"the 16th symbol from the end is a\", against AutomataLib",
              4,
              "determinize",
              "determinizeByAutomataLib"),
          Target.faster(
              "minimize a random DFA of 100,000 states, against AutomataLib",
              1.5,
              "minimize",
              "minimizeByAutomataLib"),
          Target.atMost(
              "time to minimize 100,000 states, against 10,000",
              15,
              "x",
              measured -> measured.millis("minimize") / measured.millis("minimizeTenth")));

  /** Pairs of NFAs of 8 to 12 states, of which every other one is equivalent. */
  @State(Scope.Benchmark)
  public static class Pairs {
    final List<List<EdgeList>> all = new ArrayList<>();

    @Setup
    public void draw() {
      SeededRandom random = new SeededRandom(1);
      while (all.size() < 200) {
        boolean equivalent = all.size() % 2 == 0;
        EdgeList one = EdgeList.random(random.between(8, 11), random);
        EdgeList other = (equivalent ? one : one.withArrowMoved(random)).withStateSplit(random);
        List<EdgeList> pair = List.of(one, other);
        requireEqual(ourDifference(pair), theirDifference(pair));
        if (equivalent == (ourDifference(pair) < 0)) {
          all.add(pair);
        }
      }
    }
  }

  /** An NFA of 17 states whose DFA has 65,536. */
  @State(Scope.Benchmark)
  public static class Blowup {
    final Nfa ours = EdgeList.aFromTheEnd(16).ours();
    final CompactNFA<Character> theirs = EdgeList.aFromTheEnd(16).theirs();
  }

  /**
   * One large DFA, and ten of a tenth of its size: a single small one, minimized over and over,
   * would be learned by the caches and the branch predictor.
   */
  @State(Scope.Benchmark)
  public static class LargeDfa {
    final Dfa ours = randomDfa(100_000, 0);
    final List<Dfa> tenths =
        IntStream.rangeClosed(1, 10).mapToObj(seed -> randomDfa(10_000, seed)).toList();
    final CompactDFA<Character> theirs = new CompactDFA<>(EdgeList.THEIRS, ours.size());

    @Setup
    public void copy() {
      for (int state = 0; state < ours.size(); state++) {
        theirs.addIntState(ours.isAccepting(state));
      }
      theirs.setInitialState(ours.start());
      for (int cell = 0; cell < 2 * ours.size(); cell++) {
        theirs.setTransition(cell / 2, cell % 2, ours.target(cell / 2, cell % 2));
      }
      requireEqual(
          Minimization.minimize(ours, Budget.standard()).size(),
          HopcroftMinimizer.minimizeDFA(theirs, EdgeList.THEIRS).size());
    }
  }

  @Benchmark
  public int difference(Pairs pairs) {
    return pairs.all.stream().mapToInt(RegularBenchmarks::ourDifference).sum();
  }

  @Benchmark
  public int differenceByAutomataLib(Pairs pairs) {
    return pairs.all.stream().mapToInt(RegularBenchmarks::theirDifference).sum();
  }

  @Benchmark
  public Object determinize(Blowup nfa) {
    return Subsets.determinize(nfa.ours, Budget.standard());
  }

  @Benchmark
  public Object determinizeByAutomataLib(Blowup nfa) {
    return determinized(nfa.theirs);
  }

  @Benchmark
  public Object minimize(LargeDfa dfa) {
    return Minimization.minimize(dfa.ours, Budget.standard());
  }

  @Benchmark
  public Object minimizeByAutomataLib(LargeDfa dfa) {
    return HopcroftMinimizer.minimizeDFA(dfa.theirs, EdgeList.THEIRS);
  }

  @Benchmark
  @OperationsPerInvocation(10)
  public Object minimizeTenth(LargeDfa dfa) {
    return dfa.tenths.stream()
        .map(tenth -> Minimization.minimize(tenth, Budget.standard()))
        .toList();
  }

  /** Complete, with every state reachable and about half of them accepting. */
  private static Dfa randomDfa(int size, int seed) {
    SeededRandom random = new SeededRandom(seed);
    Dfa shape = RandomMachines.dfa(EdgeList.OURS, size, random);
    BitSet accepting = new BitSet();
    IntStream.range(0, size).forEach(state -> accepting.set(state, random.percent(50)));
    return Dfa.of(shape.alphabet(), shape.states(), shape.start(), accepting, shape.table());
  }

  /** The length of a shortest difference, or -1. */
  private static int ourDifference(List<EdgeList> pair) {
    return Equivalence.shortestDifference(pair.get(0).ours(), pair.get(1).ours(), Budget.standard())
        .map(String::length)
        .orElse(-1);
  }

  private static int theirDifference(List<EdgeList> pair) {
    Word<Character> word =
        Automata.findShortestSeparatingWord(
            determinized(pair.get(0).theirs()),
            determinized(pair.get(1).theirs()),
            EdgeList.THEIRS);
    return word == null ? -1 : word.length();
  }

  /** Complete, since AutomataLib takes a missing edge for a difference, and not minimized. */
  private static CompactDFA<Character> determinized(CompactNFA<Character> nfa) {
    return NFAs.determinize(nfa, EdgeList.THEIRS, false, false);
  }

  private static void requireEqual(int ours, int theirs) {
    if (ours != theirs) {
      throw new IllegalStateException("the libraries disagree: " + ours + " and " + theirs);
    }
  }
}
