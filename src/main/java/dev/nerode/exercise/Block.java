package dev.nerode.exercise;

import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a task or of a worked solution. It can be shown as plain text, HTML or LaTeX. */
public sealed interface Block {
  /** The title of a step. */
  record Heading(Text text) implements Block {}

  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /** Lines of notation, shown as they are. */
  record Listing(Text text) implements Block {}

  /** A table whose first column names the rows. Cells are shown as they are. */
  record Table(List<Text> header, List<List<Text>> rows) implements Block {}

  /**
   * A machine: drawn and tabled if it has states, else written. The caption may be {@code
   * Text.NONE}.
   */
  record Figure(Text caption, Machine machine) implements Block {}

  /** A parse tree. */
  record Tree(ParseTree tree) implements Block {}

  static Block heading(String key, Object... arguments) {
    return new Heading(Text.of(key, arguments));
  }

  static Block paragraph(String key, Object... arguments) {
    return new Paragraph(Text.of(key, arguments));
  }

  static Block figure(Machine machine) {
    return new Figure(Text.NONE, machine);
  }

  static Block listing(List<Text> lines) {
    return new Listing(Text.join("\n", lines));
  }

  /** A table whose titles are messages. */
  static Block table(List<List<Text>> rows, String... titles) {
    return new Table(Stream.of(titles).map(title -> Text.of(title)).toList(), rows);
  }
}
