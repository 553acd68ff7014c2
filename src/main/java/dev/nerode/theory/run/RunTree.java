package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The branches of a run, breadth first, as far as a number of nodes and the budget allow. A parent
 * comes before its children, and a deterministic run is a single chain.
 */
public record RunTree(List<Node> nodes) {
  /** The parent and the transition of a starting configuration. */
  public static final int NONE = -1;

  /** What became of a configuration. */
  public enum Status {
    /** It has children. */
    RUNNING,
    ACCEPTING,
    /** It does not accept, and no transition applies. */
    STUCK,
    /** An earlier node has the same configuration, and is followed in its place. */
    REPEATED,
    /** The limit came before it was followed. */
    UNEXPLORED
  }

  /**
   * One configuration.
   *
   * @param parent an index in {@link RunTree#nodes}
   * @param depth the number of steps that led here
   * @param transition the last of them, numbered as in {@link Stepper.Step}
   */
  public record Node(
      int parent, int depth, int transition, Configuration configuration, Status status) {
    private Node as(Status found) {
      return new Node(parent, depth, transition, configuration, found);
    }
  }

  public RunTree {
    nodes = List.copyOf(nodes);
  }

  public static RunTree of(StateMachine machine, String word, int maxNodes, Budget budget) {
    return of(Stepper.of(machine, word), maxNodes, budget);
  }

  /** Never throws for lack of budget: what is left over is {@link Status#UNEXPLORED}. */
  public static RunTree of(Stepper stepper, int maxNodes, Budget budget) {
    List<Node> nodes = new ArrayList<>();
    Set<Configuration> seen = new HashSet<>();
    for (Configuration start : stepper.starts()) {
      nodes.add(new Node(NONE, 0, NONE, start, firstStatus(stepper, start, seen)));
    }
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      if (node.status() != Status.UNEXPLORED) {
        continue;
      }
      Optional<List<Stepper.Step>> steps =
          budget.attempt(budget.left(), part -> stepper.steps(node.configuration(), part));
      if (steps.isEmpty() || nodes.size() + steps.get().size() > maxNodes) {
        break;
      }
      nodes.set(index, node.as(steps.get().isEmpty() ? Status.STUCK : Status.RUNNING));
      for (Stepper.Step step : steps.get()) {
        Status status = firstStatus(stepper, step.to(), seen);
        nodes.add(new Node(index, node.depth() + 1, step.transition(), step.to(), status));
      }
    }
    return new RunTree(nodes);
  }

  public boolean accepts() {
    return nodes.stream().anyMatch(node -> node.status() == Status.ACCEPTING);
  }

  /** Whether every branch was followed to its end. */
  public boolean isComplete() {
    return nodes.stream().noneMatch(node -> node.status() == Status.UNEXPLORED);
  }

  /**
   * The branch that is best shown, from its start: a shortest one that accepts, or else one that
   * reads furthest, ends stuck if any such does, and is longest.
   */
  public List<Node> mainBranch() {
    Comparator<Node> progress =
        Comparator.<Node>comparingInt(node -> node.configuration().position())
            .thenComparing(node -> node.status() == Status.STUCK)
            .thenComparingInt(Node::depth);
    Optional<Node> end =
        nodes.stream()
            .filter(node -> node.status() == Status.ACCEPTING)
            .findFirst()
            .or(() -> nodes.stream().max(progress));
    Deque<Node> branch = new ArrayDeque<>(end.stream().toList());
    while (!branch.isEmpty() && branch.getFirst().parent() != NONE) {
      branch.addFirst(nodes.get(branch.getFirst().parent()));
    }
    return List.copyOf(branch);
  }

  private static Status firstStatus(
      Stepper stepper, Configuration reached, Set<Configuration> seen) {
    if (!seen.add(reached)) {
      return Status.REPEATED;
    }
    return stepper.accepts(reached) ? Status.ACCEPTING : Status.UNEXPLORED;
  }
}
