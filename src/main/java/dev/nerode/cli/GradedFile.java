package dev.nerode.cli;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;

/** One file's result, as the command line shows it. */
record GradedFile(String file, ResultView result) {
  boolean isCorrect() {
    return result.verdict().equals(Keywords.of(Verdict.CORRECT));
  }

  Json json() {
    return new Json()
        .with("file", file)
        .with("verdict", result.verdict())
        .with("score", result.score())
        .with("certainty", result.certainty())
        .with("testedUpTo", result.testedUpTo())
        .with(
            "counterexamples",
            result.counterexamples().stream()
                .map(
                    example ->
                        new Json()
                            .with("word", example.word())
                            .with("expected", example.expected())
                            .with("actual", example.actual()))
                .toList())
        .with(
            "feedback",
            result.feedback().stream()
                .map(
                    remark ->
                        new Json().with("code", remark.code()).with("message", remark.message()))
                .toList())
        .with("readAs", result.readAs());
  }

  String prose(Voice voice, boolean showReading) {
    Text verdict = Text.of("cli." + result.verdict(), result.score());
    if (result.testedUpTo() != null) {
      verdict = Text.of("cli.tested", verdict, result.testedUpTo());
    } else if (result.certainty() != null) {
      verdict = Text.of("cli.proved", verdict);
    }
    StringBuilder text = new StringBuilder(file + ": " + verdict.in(voice) + "\n");
    result.feedback().forEach(remark -> text.append(remark.message().indent(2)));
    if (showReading && result.readAs() != null) {
      text.append(Text.of("cli.read-as").in(voice).indent(2)).append(result.readAs().indent(4));
    }
    return text.toString().stripTrailing();
  }
}
