package dev.nerode.diagram;

import dev.nerode.notation.Reading;
import dev.nerode.notation.TableWriter;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.jflap.JflapWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats in which a machine can be saved. */
public enum Export {
  TEXT("txt"),
  TABLE("md"),
  JFF("jff"),
  DOT("dot"),
  TIKZ("tex"),
  SVG("svg");

  private final String fileEnding;

  Export(String fileEnding) {
    this.fileEnding = fileEnding;
  }

  /** The format with that keyword, in any letter case. */
  public static Optional<Export> named(String keyword) {
    return Stream.of(values())
        .filter(format -> format.keyword().equalsIgnoreCase(keyword.strip()))
        .findFirst();
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Without the dot. */
  public String fileEnding() {
    return fileEnding;
  }

  /** Why this format cannot hold the machine; empty if it can. */
  public Optional<Text> refusal(Machine machine) {
    if (this == JFF) {
      return JflapWriter.refusal(machine);
    }
    return this == TEXT || machine instanceof StateMachine
        ? Optional.empty()
        : Optional.of(Text.of("diagram.no-states", keyword()));
  }

  /** The file's text, to be saved as UTF-8. Ask for the {@link #refusal} first. */
  public String write(Reading reading, Voice voice) {
    Machine machine = reading.machine();
    Optional<Text> refusal = refusal(machine);
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get().in(voice));
    }
    return switch (this) {
      case TEXT -> TextWriter.write(reading, voice);
      case TABLE -> TableWriter.write((StateMachine) machine, voice);
      case JFF -> JflapWriter.write(reading);
      case DOT -> Dot.of(StateGraph.of((StateMachine) machine, voice));
      case TIKZ ->
          "% " + Tikz.PREAMBLE + "\n" + Tikz.of((StateMachine) machine, reading.layout(), voice);
      case SVG -> Svg.of((StateMachine) machine, reading.layout(), voice);
    };
  }
}
