package dev.nerode.cli;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.sheet.SheetText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(header = "Print an exercise's variants, or write them as an exam.")
final class GenerateCommand extends VariantCommand {
  @Option(
      names = "--count",
      paramLabel = "K",
      description = "How many, for the seeds from N on (default: 1).")
  int count = 1;

  @Option(names = "--json", description = "Print one JSON object a line, with the solution.")
  boolean json;

  @Override
  int call(Exercise opened) {
    if (count < 1) {
      throw new BadCall(say("cli.count-too-small"));
    }
    for (int offset = 0; offset < count; offset++) {
      Variant variant = opened.variant(seed + offset);
      if (json) {
        out().println(json(variant));
      } else {
        print(variant);
      }
    }
    return 0;
  }

  private Json json(Variant variant) {
    return new Json()
        .with("seed", variant.seed())
        .with("kind", variant.kind())
        .with("statement", variant.statement().in(voice()))
        .with("given", variant.givenText(voice()).orElse(null))
        .with("solution", variant.solution().in(voice()));
  }

  private void print(Variant variant) {
    out().println((variant.seed() == seed ? "" : "\n") + "# " + say("cli.seed", variant.seed()));
    printTask(variant);
    if (variant.form() instanceof Sheet sheet) {
      out().println("\n" + say("cli.answer-so"));
      out().print(SheetText.of(sheet).in(voice()));
    }
  }
}
