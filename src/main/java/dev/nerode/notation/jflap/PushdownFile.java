package dev.nerode.notation.jflap;

import dev.nerode.notation.Lexicon;
import dev.nerode.notation.Limits;
import dev.nerode.notation.jflap.Drawing.Link;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Pda;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a pushdown automaton of a drawing, whose labels may read and pop several symbols. */
final class PushdownFile {
  private final Element root;
  private final Drawing drawing;
  private final Labels labels;
  private final Lexicon stackSymbols = new Lexicon();
  private final Set<Pda.Move> moves = new LinkedHashSet<>();
  private long pushed;

  PushdownFile(Element root, Drawing drawing, Labels labels) {
    this.root = root;
    this.drawing = drawing;
    this.labels = labels;
    root.all("stack-symbol").forEach(symbol -> stackSymbols.add(symbol.text()));
  }

  Pda read() {
    for (Link link : drawing.links) {
      List<String> pop = stack(link.element().text("pop"));
      List<String> push = stack(link.element().text("push"));
      labels
          .alternatives(link.element().text("read"), ",|")
          .forEach(word -> add(link, word, pop, push));
    }
    int start = drawing.start();
    String bottom = root.text("bottom").isEmpty() ? "Z" : root.text("bottom");
    Pda.Acceptance by = acceptance();
    boolean mayNeedEmptyStack =
        by == Pda.Acceptance.EMPTY_STACK
            || (labels.options.by() == null && labels.options.alphabet() == null);
    if (mayNeedEmptyStack && mayEmptyMidway(bottom)) {
      start = addFloor(start, bottom);
    }
    return new Pda(
        labels.alphabet(), drawing.names, start, drawing.accepting, bottom, by, List.copyOf(moves));
  }

  private List<String> stack(String label) {
    String word = labels.word(label);
    Limits.LENGTH.check(word.length());
    List<String> symbols = new ArrayList<>();
    for (int at = 0; at < word.length(); at += symbols.get(symbols.size() - 1).length()) {
      List<String> named = stackSymbols.at(word, at);
      symbols.add(named.isEmpty() ? Character.toString(word.codePointAt(at)) : named.get(0));
    }
    return symbols;
  }

  private void add(Link link, String word, List<String> pop, List<String> push) {
    int steps = Math.max(1, Math.max(word.length(), pop.size()));
    if (steps > 1) {
      labels.notice("long-label", Labels.shown(word.length() > 1 ? word : String.join("", pop)));
    }
    pushed += push.size() + steps;
    Limits.LENGTH.check(pushed);
    int state = link.from();
    for (int at = 0; at < steps; at++) {
      String read =
          at < word.length() ? String.valueOf(labels.admit(word.charAt(at), link.element())) : "";
      String top = at < pop.size() ? pop.get(at) : "";
      boolean last = at == steps - 1;
      int next = last ? link.to() : drawing.after(state, List.of(read, top), link);
      moves.add(new Pda.Move(state, read, top, next, last ? push : List.of()));
      state = next;
    }
    Limits.TRANSITIONS.check(moves.size());
  }

  private Pda.Acceptance acceptance() {
    String recorded = root.attribute(JflapReader.VARIANT);
    if (!recorded.isEmpty()) {
      return recorded.equals("empty-stack")
          ? Pda.Acceptance.EMPTY_STACK
          : Pda.Acceptance.FINAL_STATE;
    }
    Pda.Acceptance asked = labels.options.by();
    if (asked != null) {
      return asked;
    }
    labels.notice(drawing.accepting.isEmpty() ? "by-empty-stack" : "by-final-state");
    return drawing.accepting.isEmpty() ? Pda.Acceptance.EMPTY_STACK : Pda.Acceptance.FINAL_STATE;
  }

  /** Whether the stack could be empty half way through a long label, which must not accept. */
  private boolean mayEmptyMidway(String bottom) {
    Map<String, List<Pda.Move>> byPop =
        moves.stream().collect(Collectors.groupingBy(Pda.Move::pop));
    Set<String> lowest = new HashSet<>(List.of(bottom)); // "" stands for the empty stack
    Deque<String> pending = new ArrayDeque<>(lowest);
    while (!pending.isEmpty()) {
      for (Pda.Move move : byPop.getOrDefault(pending.pop(), List.of())) {
        if (move.to() >= drawing.elements.size()) {
          return true;
        }
        String left = move.push().isEmpty() ? "" : move.push().get(move.push().size() - 1);
        if (lowest.add(left)) {
          pending.push(left);
        }
      }
    }
    return false;
  }

  /** Puts a symbol under the stack that only the drawn states remove. Returns the new start. */
  private int addFloor(int start, String bottom) {
    Set<String> used = new HashSet<>(List.of(bottom));
    moves.forEach(move -> used.add(move.pop()));
    moves.forEach(move -> used.addAll(move.push()));
    String floor = StateNames.fresh("⊥", used);
    int first = drawing.added("start");
    int emptied = drawing.added("empty");
    moves.add(new Pda.Move(first, "", bottom, start, List.of(bottom, floor)));
    for (int state = 0; state < drawing.elements.size(); state++) {
      moves.add(new Pda.Move(state, "", floor, emptied, List.of()));
    }
    return first;
  }
}
