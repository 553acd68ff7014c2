package dev.nerode.exercise;

import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * An answer in named parts. As text, each part is {@code key: value}, or {@code key:} and then its
 * lines; a grid's lines are {@code | a | b |}, its header first. A lone part needs no key.
 *
 * @param inTurns whether it is a game, whose parts open as {@link Task#reply} says
 */
public record Sheet(List<Part> parts, boolean inTurns) implements AnswerForm {
  public Sheet {
    parts = List.copyOf(parts);
  }

  public static Sheet of(Part... parts) {
    return new Sheet(List.of(parts), false);
  }

  /** A part for each of the questions. */
  public static <T> Sheet of(Collection<T> questions, Function<T, Part> part) {
    return new Sheet(questions.stream().map(part).toList(), false);
  }

  /** One question on the sheet. Its key is a short English word; its label serves as a key too. */
  public sealed interface Part {
    String key();

    Text label();

    default Text hint() {
      return Text.NONE;
    }
  }

  /** One line. The hint shows its notation by an example that gives nothing away. */
  public record Line(String key, Text label, Text hint) implements Part {}

  /** One of the options, or any number of them. An answer names them by value or by label. */
  public record Choice(String key, Text label, List<Option> options, boolean several)
      implements Part {}

  /** Something to choose. */
  public record Option(String value, Text label) {}

  /** Any number of lines, one for each step. */
  public record Steps(String key, Text label, Text hint) implements Part {}

  /**
   * A table.
   *
   * @param header every column's title, the first column's too
   * @param rowNames the fixed first cell of each row; empty if the student adds and names the rows
   * @param triangular whether row i has only its first i + 1 cells after its name
   */
  public record Grid(
      String key, Text label, Text hint, List<Text> header, List<Text> rowNames, boolean triangular)
      implements Part {}

  /**
   * A parse tree on one line, as {@code S(a S(ε) b)}, which a page draws as it is typed.
   *
   * @param reader reads it as the grader does, and checks no rule
   */
  public record Tree(String key, Text label, Text hint, Function<String, ParseTree> reader)
      implements Part {}
}
