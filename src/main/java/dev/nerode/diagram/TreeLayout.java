package dev.nerode.diagram;

import dev.nerode.text.Voice;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parse tree with each symbol in its place: leaves from left to right, and a parent over the
 * middle of its children. Linear time, and no recursion, since a tree can be very deep.
 *
 * @param nodes the root first, and each parent before its children
 */
record TreeLayout(List<Node> nodes) {
  private static final double LEVEL = 48;
  private static final double GAP = 18;

  /** A symbol; the root's parent is -1. */
  record Node(String text, boolean variable, int parent, Vec centre) {
    Box bounds() {
      return Box.around(centre, Lettering.width(text), Lettering.LINE);
    }
  }

  /** A node while it is being placed. */
  private static final class Slot {
    final String text;
    final @Nullable ParseTree variable;
    final int parent;
    final List<Slot> children = new ArrayList<>();
    double width;
    double offset;
    Vec centre = new Vec(0, 0);

    Slot(String text, @Nullable ParseTree variable, int parent) {
      this.text = text;
      this.variable = variable;
      this.parent = parent;
    }

    static Slot of(ParseTree tree, int parent) {
      return new Slot(
          MachineGraphs.shown(tree.symbol().name()),
          tree.symbol() instanceof Symbol.Nonterminal ? tree : null,
          parent);
    }

    /**
     * Finds the subtree's width and this node's offset in it. Its children's centres become
     * relative to it.
     */
    void measure() {
      double own = Lettering.width(text) + GAP;
      double row = 0;
      for (Slot child : children) {
        child.centre = new Vec(row + child.offset, LEVEL);
        row += child.width;
      }
      double middle =
          children.isEmpty()
              ? 0
              : (children.get(0).centre.x() + children.get(children.size() - 1).centre.x()) / 2;
      children.forEach(child -> child.centre = child.centre.minus(new Vec(middle, 0)));
      offset = Math.max(middle, own / 2);
      width = offset + Math.max(row - middle, own / 2);
    }
  }

  static TreeLayout of(ParseTree tree, Voice voice) {
    List<Slot> slots = new ArrayList<>(List.of(Slot.of(tree, -1)));
    for (int at = 0; at < slots.size(); at++) {
      Slot slot = slots.get(at);
      if (slot.variable != null) {
        for (ParseTree child : slot.variable.children()) {
          slot.children.add(Slot.of(child, at));
        }
        if (slot.children.isEmpty()) {
          slot.children.add(new Slot(voice.emptyWord(), null, at));
        }
        slots.addAll(slot.children);
      }
    }
    for (int at = slots.size() - 1; at >= 0; at--) {
      slots.get(at).measure();
    }
    slots.forEach(
        slot -> slot.children.forEach(child -> child.centre = child.centre.plus(slot.centre)));
    return new TreeLayout(
        slots.stream()
            .map(slot -> new Node(slot.text, slot.variable != null, slot.parent, slot.centre))
            .toList());
  }

  Box bounds() {
    return nodes.stream().map(Node::bounds).reduce(Box::union).orElseThrow().grown(8);
  }

  /** The tree on one line, as {@code S(a S(ε) b)}. */
  String written() {
    List<List<Integer>> children =
        Stream.<List<Integer>>generate(ArrayList::new).limit(nodes.size()).toList();
    for (int node = nodes.size() - 1; node > 0; node--) {
      children.get(nodes.get(node).parent()).add(node);
    }
    int close = -1;
    StringBuilder line = new StringBuilder();
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    boolean first = true;
    while (!pending.isEmpty()) {
      int node = pending.pop();
      line.append(node == close ? ")" : (first ? "" : " ") + nodes.get(node).text());
      first = node != close && nodes.get(node).variable();
      if (first) {
        line.append('(');
        pending.push(close);
        children.get(node).forEach(pending::push);
      }
    }
    return line.toString();
  }
}
