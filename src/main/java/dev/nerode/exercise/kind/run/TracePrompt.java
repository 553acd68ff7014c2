package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.internal.YesOrNo;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.turing.Encoding;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a machine and its word are put before the student: as they are, or encoded.
 *
 * @param opening the statement's first sentences
 * @param decoding what the worked solution begins with
 */
record TracePrompt(
    StateMachine machine, String word, Text opening, List<Block> given, List<Block> decoding) {
  /** The question with which several traces end. */
  static final YesOrNo RESULT =
      new YesOrNo(
          YesOrNo.choice(
              "result",
              Text.of("trace.result"),
              new Sheet.Option("accept", Text.of("trace.accepted")),
              new Sheet.Option("reject", Text.of("trace.rejected"))),
          Code.WRONG_RESULT.of("trace.wrong-result"));

  private static final int LINE = 60;

  static TracePrompt plain(StateMachine machine, String word) {
    Text noun = Text.of("build.this-" + MachineType.of(machine).orElseThrow().keyword());
    return new TracePrompt(
        machine,
        word,
        Text.of("trace.run", noun, Text.word(word)),
        List.of(Block.figure(machine)),
        List.of());
  }

  static TracePrompt encoded(Fields exercise, StateMachine given, String word) {
    if (!(given instanceof TuringMachine turing)
        || turing.tapes() > 1
        || turing.bounded()
        || turing.accepting().isEmpty()) {
      throw exercise.fault("encoded", Text.of("trace.cannot-encode"));
    }
    TuringMachine machine = Encoding.numbered(turing);
    List<String> symbols = machine.tapeSymbols();
    Text opening =
        Text.of(
            "trace.run-encoded",
            IntStream.range(0, symbols.size())
                .mapToObj(index -> (index + 1) + " = `" + symbols.get(index) + "`")
                .collect(Collectors.joining(", ")),
            machine.blank(),
            machine.states().get(machine.start()),
            machine.accepting().stream()
                .map(machine.states()::get)
                .collect(Collectors.joining(", ")));
    List<List<Text>> rows =
        machine.transitions().stream()
            .map(
                step ->
                    List.of(
                        Text.literal(Encoding.of(machine, step)),
                        RunSteps.transition(machine, machine.transitions().indexOf(step))))
            .toList();
    List<Block> decoding =
        List.of(
            Block.heading("trace.decode"),
            Block.table(rows, "trace.code", "trace.transition"),
            Block.paragraph("trace.decoded-input", Text.word(word)),
            Block.figure(machine));
    // Lines break only after a transition, so that no number is cut in two.
    String code = Encoding.of(machine, word).replaceAll("(.{" + LINE / 2 + ",}?11)(?=0)", "$1\n");
    return new TracePrompt(
        machine, word, opening, List.of(new Block.Listing(Text.literal(code))), decoding);
  }

  Text statement(Text... asked) {
    return Text.sentences(opening, Text.sentences(asked));
  }
}
