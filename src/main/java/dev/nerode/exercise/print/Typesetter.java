package dev.nerode.exercise.print;

import dev.nerode.diagram.StateGraph;
import dev.nerode.exercise.Block;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.TransitionTable;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sets blocks in one output format. It takes each block apart, and a subclass sets the pieces. */
abstract class Typesetter {
  final Voice voice;

  Typesetter(Voice voice) {
    this.voice = voice;
  }

  abstract String heading(String text);

  abstract String paragraph(String text);

  abstract String listing(String lines);

  abstract String table(Text name, List<String> header, List<List<String>> rows);

  abstract String diagram(StateMachine machine);

  abstract String tree(ParseTree tree);

  /** Pieces already set, side by side where they fit. The caption may be empty. */
  abstract String figure(String caption, List<String> pieces);

  /** A table that stands outside a figure. */
  String alone(String table) {
    return table;
  }

  final String blocks(List<Block> blocks) {
    return blocks.stream().map(this::block).collect(Collectors.joining());
  }

  final List<String> said(List<Text> texts) {
    return texts.stream().map(text -> text.in(voice)).toList();
  }

  private String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return heading(heading.text().in(voice));
    } else if (block instanceof Block.Paragraph paragraph) {
      return paragraph(paragraph.text().in(voice));
    } else if (block instanceof Block.Listing listing) {
      return listing(listing.text().in(voice));
    } else if (block instanceof Block.Table table) {
      return alone(
          table(
              Text.of("print.table"),
              said(table.header()),
              table.rows().stream().map(this::said).toList()));
    } else if (block instanceof Block.Figure figure) {
      return figure(figure.caption().in(voice), pieces(figure.machine()));
    }
    return figure("", List.of(tree(((Block.Tree) block).tree())));
  }

  private List<String> pieces(Machine machine) {
    if (!(machine instanceof StateMachine drawn)) {
      return List.of(listing(written(machine)));
    }
    TransitionTable table = TransitionTable.of(drawn, voice);
    List<String> pieces = new ArrayList<>();
    pieces.add(
        StateGraph.of(drawn, voice).isLegible()
            ? diagram(drawn)
            : paragraph(Text.of("print.too-large").in(voice)));
    pieces.add(table(Text.of("print.transitions"), table.header(), table.rows()));
    conventions(drawn).ifPresent(text -> pieces.add(paragraph(text.in(voice))));
    return pieces;
  }

  /** A grammar or an expression as a book shows it, without the lines that a file begins with. */
  private String written(Machine machine) {
    String text = TextWriter.write(machine, voice);
    if (MachineType.of(machine).isEmpty()) {
      return text;
    }
    return text.replaceFirst("\\A(?:(?:type|alphabet):.*\\n)+", "")
        .replaceAll("(?m)^(.*?) -> ", "$1 → ");
  }

  /** What decides a machine's behaviour, and neither its diagram nor its table shows. */
  private static Optional<Text> conventions(StateMachine machine) {
    if (machine instanceof Pda pda) {
      return Optional.of(
          Text.sentences(
              pda.bottom().isEmpty()
                  ? Text.of("print.no-bottom")
                  : Text.of("print.bottom", pda.bottom()),
              Text.of(
                  pda.by() == Pda.Acceptance.FINAL_STATE
                      ? "print.by-final-state"
                      : "print.by-empty-stack")));
    } else if (machine instanceof TuringMachine turing) {
      return Optional.of(
          turing.bounded() ? Text.of("print.markers") : Text.of("print.blank", turing.blank()));
    } else if (machine instanceof Moore moore && moore.initialOutput()) {
      return Optional.of(Text.of("print.initial-output"));
    }
    return Optional.empty();
  }
}
