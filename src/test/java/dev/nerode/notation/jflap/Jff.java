package dev.nerode.notation.jflap;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds small .jff files. */
final class Jff {
  private Jff() {}

  static String file(String type, String... parts) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?><structure>&#13;\n<type>"
        + type
        + "</type>"
        + String.join("\n", parts)
        + "</structure>";
  }

  /** States 0 to {@code count - 1}, of which the first starts and the last accepts. */
  static String states(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            id -> state(id, (id == 0 ? "<initial/>" : "") + (id == count - 1 ? "<final/>" : "")))
        .collect(Collectors.joining());
  }

  static String state(int id, String inside) {
    return "<state id='" + id + "' name='q" + id + "'>" + inside + "</state>";
  }

  static String edge(int from, int to, String read, String... more) {
    return "<transition><from>"
        + from
        + "</from><to>"
        + to
        + "</to>"
        + tag("read", read)
        + String.join("", more)
        + "</transition>";
  }

  static String stackEdge(int from, int to, String read, String pop, String push) {
    return edge(from, to, read, tag("pop", pop), tag("push", push));
  }

  static String tapeEdge(int from, int to, String read, String write, String move) {
    return edge(from, to, read, tag("write", write), tag("move", move));
  }

  static String rule(String left, String right) {
    return tag("production", tag("left", left) + tag("right", right));
  }

  static String tag(String name, String inside) {
    return "<" + name + ">" + inside + "</" + name + ">";
  }
}
