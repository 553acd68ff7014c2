package dev.nerode.exercise.convert.regular;

import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the worked methods write sets of states, expressions and the rows of tables. */
public final class Written {
  private Written() {}

  /** As {@code {q0, q2}}, or ∅. */
  public static String set(List<String> names, Collection<Integer> members) {
    return members.isEmpty()
        ? "∅"
        : members.stream().sorted().map(names::get).collect(Collectors.joining(", ", "{", "}"));
  }

  /** As a set; or, where a machine is in one state at a time, by the state's name alone. */
  public static String states(List<String> names, Collection<Integer> members, boolean asSet) {
    return asSet || members.size() != 1
        ? set(names, members)
        : names.get(members.iterator().next());
  }

  /** A row's name after the signs of a start state and of an accepting one. */
  public static String marked(String name, boolean start, boolean accepting) {
    return (start ? "→" : "") + (accepting ? "*" : "") + name;
  }

  public static Text regex(Regex regex) {
    return voice -> TextWriter.write(regex, voice);
  }

  /** What a transition reads. */
  public static Text symbol(char symbol) {
    return Text.word(symbol == Nfa.EMPTY ? "" : String.valueOf(symbol));
  }

  /** Cells, each a Text or anything with a fit {@code toString}. */
  public static List<Text> row(Object... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell instanceof Text text ? text : Text.literal(cell.toString()))
        .toList();
  }

  /** The first cells, then one for each symbol's index. */
  public static List<Text> row(List<Text> first, Alphabet alphabet, IntFunction<String> cell) {
    return Stream.concat(
            first.stream(), IntStream.range(0, alphabet.size()).mapToObj(cell).map(Text::literal))
        .toList();
  }

  /** The first titles, then the symbols. */
  public static List<Text> header(Alphabet alphabet, Object... first) {
    return row(row(first), alphabet, symbol -> String.valueOf(alphabet.symbol(symbol)));
  }
}
