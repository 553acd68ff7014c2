package dev.nerode.exercise.print;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** Parses statements: CommonMark with tables, in which an image gives way to its description. */
final class Markdown {
  static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

  /** Renderers recurse, so what is nested deeper than this is shown as it was typed. */
  private static final int DEEPEST = 40;

  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

  private Markdown() {}

  /** Empty if it is nested too deeply to be rendered. */
  static Optional<Node> parse(String markdown) {
    Node document = PARSER.parse(markdown);
    List<Node> level = List.of(document);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > DEEPEST) {
        return Optional.empty();
      }
      List<Node> below = level.stream().flatMap(node -> children(node).stream()).toList();
      level.stream().filter(Image.class::isInstance).forEach(Markdown::unwrap);
      level = below;
    }
    return Optional.of(document);
  }

  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private static void unwrap(Node node) {
    children(node).forEach(node::insertBefore);
    node.unlink();
  }
}
