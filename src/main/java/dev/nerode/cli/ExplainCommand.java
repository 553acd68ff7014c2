package dev.nerode.cli;

import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.PlainBlocks;
import dev.nerode.exercise.bank.Variant;
import picocli.CommandLine.Command;

@Command(header = "Print a variant with its worked solution.")
final class ExplainCommand extends VariantCommand {
  @Override
  int call(Exercise opened) {
    Variant variant = opened.variant(seed);
    printTask(variant);
    out().println("\n# " + say("cli.worked-solution") + "\n");
    out().println(PlainBlocks.write(variant.explain(), voice()));
    out().println("# " + say("cli.as-answer") + "\n");
    out().println(variant.solution().in(voice()).stripTrailing());
    return 0;
  }
}
