package dev.nerode.notation;

import dev.nerode.notation.described.DescriptionWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes machines in our own text form, one transition a line. It reads back as the same machine.
 */
public final class TextWriter {
  private TextWriter() {}

  /** A machine with no start state, or with -1 for it, is written without a {@code start:} line. */
  public static String write(Machine machine, Voice voice) {
    return write(Reading.of(machine), voice);
  }

  public static String write(Machine machine) {
    return write(machine, Voice.ENGLISH);
  }

  /** The machine with its layout, and as quadruples if it came so. */
  public static String write(Reading reading, Voice voice) {
    Machine machine = reading.machine();
    if (machine instanceof DescribedLanguage described) {
      return DescriptionWriter.write(described, voice);
    }
    List<String> lines = new ArrayList<>(MachineText.opening(machine));
    if (machine instanceof RegularExpression expression) {
      lines.add(RegexWriter.write(expression, voice));
    } else if (machine instanceof Grammar grammar) {
      lines.addAll(new GrammarWriter(Grammars.unrestricted(grammar), voice).lines());
    } else if (machine instanceof UnrestrictedGrammar grammar) {
      lines.addAll(new GrammarWriter(grammar, voice).lines());
    } else {
      addStates(
          lines,
          new MachineText((StateMachine) machine, voice, reading.quadruples()),
          reading.layout());
    }
    return String.join("\n", lines) + "\n";
  }

  /** The expression alone, on one line. */
  public static String write(Regex regex, Voice voice) {
    return RegexWriter.write(new RegularExpression(Alphabet.of(""), regex), voice);
  }

  private static void addStates(
      List<String> lines, MachineText text, Map<String, Reading.Point> layout) {
    List<Integer> all = IntStream.range(0, text.names.size()).boxed().toList();
    IntFunction<String> name = text.names::get;
    if (needsStatesLine(text, all)) {
      addList(lines, "states", all, name);
    }
    addList(lines, "start", text.starts, name);
    addList(lines, "accept", text.accepting, name);
    if (!text.outputs.isEmpty()) {
      addList(lines, "output", all, state -> name.apply(state) + "=" + text.outputs.get(state));
    }
    lines.addAll(text.settings);
    List<String> states = text.machine.states();
    addList(
        lines,
        "layout",
        all.stream().filter(state -> layout.containsKey(states.get(state))).toList(),
        state ->
            name.apply(state) + "=" + place(Objects.requireNonNull(layout.get(states.get(state)))));
    for (MachineText.Arc arc : text.arcs) {
      lines.add(
          name.apply(arc.from())
              + ", "
              + arc.reads()
              + " -> "
              + name.apply(arc.to())
              + arc.effect());
    }
  }

  /** Whether the transitions alone would lose a state, reorder them, or leave a set in doubt. */
  private static boolean needsStatesLine(MachineText text, List<Integer> all) {
    Set<Integer> mentioned = new LinkedHashSet<>();
    text.arcs.forEach(arc -> mentioned.add(arc.from()));
    boolean doubtful =
        all.stream()
            .anyMatch(
                state -> !mentioned.contains(state) && !Quoting.isPlainName(text.names.get(state)));
    text.arcs.forEach(arc -> mentioned.add(arc.to()));
    long spellings =
        text.machine.states().stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .distinct()
            .count();
    return doubtful || spellings < all.size() || !List.copyOf(mentioned).equals(all);
  }

  private static void addList(
      List<String> lines, String header, Collection<Integer> states, IntFunction<String> item) {
    if (!states.isEmpty()) {
      lines.add(header + ": " + states.stream().map(item::apply).collect(Collectors.joining(" ")));
    }
  }

  private static String place(Reading.Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  private static String number(double value) {
    double held = Double.isNaN(value) ? 0 : Math.max(-1e8, Math.min(1e8, value));
    return BigDecimal.valueOf(held)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
