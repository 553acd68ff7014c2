package dev.nerode.cli;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(header = "List the bundled exercises.")
final class ListCommand extends SpokenCommand {
  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Override
  public Integer call() {
    for (Exercise exercise : Bank.bundled().all()) {
      String title = exercise.title().in(voice());
      String level = Keywords.of(exercise.level());
      out()
          .println(
              json
                  ? new Json()
                      .with("id", exercise.id())
                      .with("kind", exercise.kind())
                      .with("level", level)
                      .with("title", title)
                      .with("tags", exercise.tags())
                      .with("random", exercise.isRandom())
                  : "%-46s %-13s %-6s %s".formatted(exercise.id(), exercise.kind(), level, title));
    }
    return 0;
  }
}
