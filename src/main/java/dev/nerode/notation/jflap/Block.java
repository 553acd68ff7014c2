package dev.nerode.notation.jflap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Turing machine or one of its building blocks, with its labels read. */
final class Block {
  /** One transition, with a label for each tape. */
  record Rule(int to, List<TapeLabel> labels) {
    int vagueness() {
      return labels.stream().mapToInt(TapeLabel::vagueness).sum();
    }
  }

  final Drawing drawing;

  private final Map<Integer, List<Rule>> rules = new TreeMap<>();
  private final Map<Integer, Block> inner = new TreeMap<>();
  private final List<Block> distinct = new ArrayList<>();

  /** The recursion is as deep as the XML, which is limited. */
  Block(Element element, Drawing drawing, int tapes, String blank, Labels labels) {
    this.drawing = drawing;
    for (Drawing.Link link : drawing.links) {
      List<TapeLabel> parts =
          IntStream.rangeClosed(1, tapes)
              .mapToObj(tape -> TapeLabel.of(link.element(), tape, blank, labels))
              .toList();
      rules
          .computeIfAbsent(link.from(), unseen -> new ArrayList<>())
          .add(new Rule(link.to(), parts));
    }
    Map<String, Element> byTag = new HashMap<>();
    Stream.concat(element.children().stream(), Drawing.container(element).children().stream())
        .forEach(child -> byTag.put(child.name(), child));
    Map<String, Block> read = new HashMap<>();
    for (int state = 0; state < drawing.elements.size(); state++) {
      String tag = drawing.elements.get(state).text("tag").strip();
      Element content = tag.equals("automaton") ? null : byTag.get(tag);
      if (content != null && !content.children().isEmpty()) {
        Block block =
            read.computeIfAbsent(
                tag,
                unseen -> new Block(content, new Drawing(content, labels), tapes, blank, labels));
        if (block.drawing.hasStart()) {
          inner.put(state, block);
        } else if (!block.drawing.elements.isEmpty()) {
          labels.notice("block-without-start", Labels.shown(drawing.names.get(state)));
        }
      } else if (content == null && tag.endsWith(".jff")) {
        labels.notice("block-missing", Labels.shown(drawing.names.get(state)));
      }
    }
    inner.values().stream().distinct().forEach(distinct::add);
  }

  List<Rule> rulesOf(int state) {
    return rules.getOrDefault(state, List.of());
  }

  /** The machine inside that state, if it is a building block. */
  Optional<Block> inside(int state) {
    return Optional.ofNullable(inner.get(state));
  }

  boolean hasBlocks() {
    return !inner.isEmpty();
  }

  /** Adds every label, those of the blocks inside too. */
  void collect(List<TapeLabel> all) {
    rules.values().forEach(list -> list.forEach(rule -> all.addAll(rule.labels())));
    distinct.forEach(block -> block.collect(all));
  }
}
