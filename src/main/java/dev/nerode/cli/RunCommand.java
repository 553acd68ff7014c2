package dev.nerode.cli;

import dev.nerode.exercise.Keywords;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.transducer.Transducer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Run words on a machine.",
    description = "Warnings go to standard error. Exits with 2 if MACHINE is unreadable.")
final class RunCommand extends SpokenCommand {
  private static final Set<String> EMPTY_WORDS = Set.of("ε", "λ");

  @Parameters(index = "0", paramLabel = "MACHINE", description = "A text or JFLAP file.")
  Path file;

  @Parameters(index = "1..*", paramLabel = "WORD", description = "A word; \"\" is the empty word.")
  List<String> typed = new ArrayList<>();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "More words, one a line; an empty line is the empty word.")
  @Nullable Path wordFile;

  @Option(
      names = "--by",
      paramLabel = "final-state|empty-stack",
      description = "How a PDA accepts.")
  @Nullable String by;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Override
  public Integer call() {
    List<String> words = words();
    Pda.Acceptance acceptance =
        by == null
            ? null
            : Keywords.parse(Pda.Acceptance.class, by)
                .orElseThrow(
                    () ->
                        new BadCall(
                            say(
                                "fields.not-among",
                                "--by",
                                String.valueOf(by),
                                "final-state, empty-stack")));
    ReadOptions options = new ReadOptions(null, null, ReadOptions.PlusMeans.UNSAID, acceptance);
    String symbols =
        words.stream().filter(word -> !EMPTY_WORDS.contains(word)).collect(Collectors.joining());
    Machine machine = machine(file, options.withSymbolsToRun(symbols)).machine();
    if (machine instanceof Pda pda && acceptance != null) {
      machine = pda.acceptingBy(acceptance);
    }
    for (String word : words) {
      report(machine, word);
    }
    return 0;
  }

  private List<String> words() {
    List<String> words = new ArrayList<>(typed);
    try {
      if (wordFile != null) {
        text(wordFile).lines().forEach(words::add);
      }
    } catch (UnreadableInput e) {
      throw new BadCall(wordFile + ": " + e.feedback().message().in(voice()));
    }
    return words;
  }

  private void report(Machine machine, String typedWord) {
    String word =
        EMPTY_WORDS.contains(typedWord) && !machine.alphabet().spells(typedWord) ? "" : typedWord;
    Outcome outcome =
        Budget.standard()
            .attempt(Long.MAX_VALUE, budget -> machine.run(word, budget))
            .orElse(Outcome.CUT_OFF);
    String output =
        machine instanceof Transducer transducer ? transducer.translate(word).text() : null;
    boolean halted = outcome == Outcome.ACCEPT || outcome == Outcome.REJECT;
    if (json) {
      out()
          .println(
              new Json()
                  .with("word", typedWord)
                  .with("result", halted ? Keywords.of(outcome) : "no-halt")
                  .with("reason", halted ? null : Keywords.of(outcome))
                  .with("output", output));
    } else if (output != null) {
      out()
          .println(
              voice().word(word)
                  + ": "
                  + say(
                      outcome == Outcome.ACCEPT ? "cli.output" : "cli.output-stuck",
                      Text.word(output)));
    } else {
      out().println(voice().word(word) + ": " + say("cli." + Keywords.of(outcome)));
    }
  }
}
