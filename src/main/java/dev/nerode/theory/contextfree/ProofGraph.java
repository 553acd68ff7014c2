package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Claim.Premise;
import dev.nerode.theory.contextfree.Claim.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Claims with the steps that could prove them, which may lean on each other in circles.
 *
 * <p>A circular proof is valid when it is an induction on the length of a word and then on the size
 * of its derivation: along each endless chain of premises, either the word gets shorter again and
 * again, or from some point the derivation is never exchanged and gets smaller again and again. A
 * false claim would have such a chain of false cases, and none can exist. That condition is a
 * parity game with four priorities, solved here by nested fixed points (Emerson and Jutla, 1991).
 */
final class ProofGraph {
  private static final List<Progress> LEVELS = List.of(Progress.values());

  private static final class Node {
    final int number;
    final Claim claim;
    @Nullable List<List<Edge>> steps;

    Node(int number, Claim claim) {
      this.number = number;
      this.claim = claim;
    }
  }

  private record Edge(Node to, int level) {}

  private final Budget budget;
  private final Map<Claim, Node> nodes = new HashMap<>();
  private final BitSet proved = new BitSet();
  private final Node root;

  ProofGraph(Claim goal, Budget budget) {
    this.budget = budget;
    this.root = node(goal);
  }

  private Node node(Claim claim) {
    budget.spend(80);
    return nodes.computeIfAbsent(claim, unseen -> new Node(nodes.size(), claim));
  }

  boolean isProved() {
    return proved.get(root.number);
  }

  void expand(Claim claim, List<List<Premise>> steps) {
    node(claim).steps =
        steps.stream()
            .map(
                step ->
                    step.stream()
                        .map(
                            premise ->
                                new Edge(node(premise.claim()), LEVELS.indexOf(premise.progress())))
                        .toList())
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Proves what can be proved, and lists the claims without steps yet that could still matter. */
  List<Claim> settle() {
    List<Node> open = open();
    Collections.reverse(open);
    dropHopelessSteps(open);
    BitSet hopeful = (BitSet) proved.clone();
    open.forEach(node -> hopeful.set(node.number, node.steps != null));
    BitSet[] assumed = new BitSet[LEVELS.size()];
    Arrays.fill(assumed, hopeful);
    // Most claims lean on one that has no steps yet; dropping them first keeps the game small.
    while (open.removeIf(node -> !follows(node, assumed))) {
      hopeful.clear();
      hopeful.or(proved);
      open.forEach(node -> hopeful.set(node.number));
    }
    proved.or(fixedPoint(LEVELS.size() - 1, assumed, open, hopeful));
    return open().stream().filter(node -> node.steps == null).map(node -> node.claim).toList();
  }

  /** Drops each step that leans on a claim for which no step is left. */
  private void dropHopelessSteps(List<Node> open) {
    boolean dropped = true;
    while (dropped) {
      dropped = false;
      for (Node node : open) {
        if (node.steps != null) {
          budget.spend(2 + 4L * node.steps.size());
          dropped |= node.steps.removeIf(ProofGraph::isHopeless);
        }
      }
    }
  }

  private static boolean isHopeless(List<Edge> step) {
    for (Edge edge : step) {
      if (edge.to().steps != null && edge.to().steps.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The unproved claims that the goal leans on, nearest first. */
  private List<Node> open() {
    BitSet seen = (BitSet) proved.clone();
    List<Node> open = new ArrayList<>(isProved() ? List.of() : List.of(root));
    seen.set(root.number);
    for (int next = 0; next < open.size(); next++) {
      for (List<Edge> step :
          Objects.requireNonNullElse(open.get(next).steps, List.<List<Edge>>of())) {
        budget.spend(3 + 2L * step.size());
        for (Edge edge : step) {
          if (!seen.get(edge.to().number)) {
            seen.set(edge.to().number);
            open.add(edge.to());
          }
        }
      }
    }
    return open;
  }

  /** Greatest at the levels that are progress, and least at those that are not. */
  private BitSet fixedPoint(int level, BitSet[] assumed, List<Node> open, BitSet hopeful) {
    if (level < 0) {
      BitSet following = (BitSet) proved.clone();
      open.forEach(node -> following.set(node.number, follows(node, assumed)));
      return following;
    }
    Progress progress = LEVELS.get(level);
    BitSet next =
        progress == Progress.SHORTER_WORD || progress == Progress.SMALLER_DERIVATION
            ? hopeful
            : proved;
    do {
      assumed[level] = next;
      next = fixedPoint(level - 1, assumed, open, hopeful);
    } while (!next.equals(assumed[level]));
    return next;
  }

  private boolean follows(Node node, BitSet[] assumed) {
    budget.spend(2);
    for (List<Edge> step : Objects.requireNonNullElse(node.steps, List.<List<Edge>>of())) {
      int held = 0;
      while (held < step.size()
          && assumed[step.get(held).level()].get(step.get(held).to().number)) {
        held++;
      }
      budget.spend(2 + held);
      if (held == step.size()) {
        return true;
      }
    }
    return false;
  }
}
