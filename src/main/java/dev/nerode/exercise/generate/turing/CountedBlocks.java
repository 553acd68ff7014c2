package dev.nerode.exercise.generate.turing;

import static dev.nerode.theory.turing.TuringBuilder.ACCEPT;
import static dev.nerode.theory.turing.TuringMachine.Move.LEFT;
import static dev.nerode.theory.turing.TuringMachine.Move.RIGHT;
import static dev.nerode.theory.turing.TuringMachine.Move.STAY;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Languages around aⁿbⁿcⁿ: other symbols, ratios, and a few more symbols in the last block. */
final class CountedBlocks {
  private static final String MARKS = "XYZ";

  private CountedBlocks() {}

  static Fields generate(Draw draw) {
    SeededRandom random = draw.random();
    int blocks = draw.settings().integer("blocks", draw.level().choose(2, 3, 3), 2, 3);
    String symbols = Made.symbols(blocks, random);
    int[] ratios = new int[blocks];
    Arrays.fill(ratios, 1);
    int extra = 0;
    // Each twist adds one state to the solution, and classmates get equally many.
    for (int twist = 0; twist < draw.level().choose(1, 1, 2); twist++) {
      if (random.below(blocks + 1) == 0) {
        extra++;
      } else {
        ratios[random.below(blocks)]++;
      }
    }
    int least = extra > 0 ? 1 : random.below(2);
    List<String> items = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      items.add(
          symbols.charAt(block)
              + "^("
              + (ratios[block] == 1 ? "" : ratios[block])
              + "n"
              + ((block == blocks - 1 && extra > 0) ? "+" + extra : "")
              + ")");
    }
    Text round =
        Text.join(
            ", ",
            IntStream.range(0, blocks)
                .mapToObj(
                    block ->
                        Text.of(
                            "turingfamily.mark",
                            symbols.substring(block, block + 1).repeat(ratios[block]),
                            MARKS.substring(block, block + 1).repeat(ratios[block])))
                .toList());
    Text idea =
        Text.of(
            extra == 0 ? "turingfamily.blocks" : "turingfamily.blocks-extra",
            round,
            symbols.charAt(0),
            String.valueOf(symbols.charAt(blocks - 1)).repeat(extra));
    return Made.language(
        "pattern",
        symbols,
        String.join(" ", items) + " | n >= " + least,
        machine(symbols, ratios, extra, least),
        idea);
  }

  private static TuringMachine machine(String symbols, int[] ratios, int extra, int least) {
    TuringBuilder machine = new TuringBuilder(symbols);
    int last = ratios.length - 1;
    for (int block = 0; block <= last; block++) {
      if (block > 0) {
        machine.skip(
            marking(block, 0), "" + symbols.charAt(block - 1) + MARKS.charAt(block), RIGHT);
      }
      for (int done = 0; done < ratios[block]; done++) {
        String next =
            done + 1 < ratios[block]
                ? marking(block, done + 1)
                : block < last ? marking(block + 1, 0) : "back";
        machine.write(
            marking(block, done),
            symbols.charAt(block),
            next,
            MARKS.charAt(block),
            next.equals("back") ? LEFT : RIGHT);
      }
    }
    machine
        .skip("back", symbols.substring(0, last) + MARKS.substring(1, last + 1), LEFT)
        .pass("back", "X", marking(0, 0), RIGHT);
    String state = marking(0, 0);
    for (int block = 1; block <= last; block++) {
      String mark = MARKS.substring(block, block + 1);
      machine.pass(state, mark, "check " + block, RIGHT).skip("check " + block, mark, RIGHT);
      state = "check " + block;
    }
    for (int read = 0; read < extra; read++) {
      machine.pass(state, symbols.substring(last), "extra " + read, RIGHT);
      state = "extra " + read;
    }
    machine.onBlank(state, ACCEPT, STAY);
    return (least == 0 ? machine.onBlank(marking(0, 0), ACCEPT, STAY) : machine).build();
  }

  private static String marking(int block, int done) {
    return "mark " + block + " " + done;
  }
}
