package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Say of each of some pairs that it is equivalent, or give a word that tells it apart.
 *
 * @param questions each pair, by its key on the sheet
 * @param shortest whether the word must be a shortest one
 */
record DistinguishTask(
    Text asks, List<Block> given, Map<String, ComparedPair> questions, boolean shortest)
    implements SheetTask {
  private static final Pattern EQUIVALENT =
      Pattern.compile(
          "(?iu)(?:(?:yes|s[ií]),? ?)?(?:they are |son )?(?:equivalent(?:es?)?|equal|iguales)\\.?|yes|s[ií]|[=≡]");
  private static final Pattern DENIAL =
      Pattern.compile(
          "(?iu)^(?:(?:not|no|no son) equivalent(?:es?)?|different|distint[oa]s|no|≠)[\\s,;:.]*");

  @Override
  public Text statement() {
    return Text.sentences(
        asks, Text.of(shortest ? "distinguish.statement-shortest" : "distinguish.statement-word"));
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        questions.entrySet(),
        pair ->
            new Sheet.Line(pair.getKey(), pair.getValue().label(), Text.of("distinguish.hint")));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    Tally tally = new Tally();
    questions.forEach(
        (key, compared) -> {
          tally.begin(answer, key);
          markOne(compared, answer.line(key), tally, budget);
        });
    return tally;
  }

  @Override
  public List<Text> guesses(Budget budget) {
    return List.of(written(compared -> Optional.empty()));
  }

  @Override
  public Text solution(Budget budget) {
    return written(compared -> compared.witness(budget));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> steps = new ArrayList<>(List.of(Block.paragraph("distinguish.explain")));
    Set<Machine> shown = new HashSet<>();
    for (ComparedPair compared : questions.values()) {
      steps.add(new Block.Heading(compared.label()));
      steps.addAll(PairWalk.of(compared, shown, budget));
    }
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    ComparedPair changed = random.pick(List.copyOf(questions.values()));
    Optional<String> wrong =
        changed.witness(budget).isPresent() ? Optional.empty() : Optional.of("");
    return List.of(
        written(compared -> compared.equals(changed) ? wrong : compared.witness(budget)));
  }

  private void markOne(ComparedPair compared, Entry entry, Tally tally, Budget budget) {
    String text = StateReader.plain(entry);
    boolean isWord = compared.alphabet().spells(text) && !text.startsWith("equivalent");
    if (!isWord && EQUIVALENT.matcher(text).matches()) {
      compared
          .witness(budget)
          .ifPresentOrElse(
              word ->
                  tally.wrong(
                      Code.WRONG_CELL.of("distinguish.not-equivalent", compared.label()),
                      lengthHint(word)),
              tally::right);
      return;
    }
    String rest = isWord ? text : DENIAL.matcher(text).replaceFirst("");
    if (rest.isEmpty()) {
      tally.wrong(Code.MISSING_STEP.of("distinguish.no-word", compared.label()));
    } else {
      markWord(compared, new Entry(rest, entry.line()).word(compared.alphabet()), tally, budget);
    }
  }

  private void markWord(ComparedPair compared, String word, Tally tally, Budget budget) {
    if (!compared.differOn(word, budget)) {
      tally.wrong(
          Code.WRONG_CELL.of(
              "distinguish.wrong-word",
              compared.label(),
              Text.word(word),
              compared.leftOutcome(word, budget)));
      return;
    }
    String first = shortest ? compared.witness(budget).orElseThrow() : word;
    if (word.length() > first.length()) {
      tally.wrong(
          Code.NOT_SHORTEST.of("distinguish.not-shortest", compared.label(), Text.word(word)),
          lengthHint(first));
    } else {
      tally.right();
    }
  }

  private static Text lengthHint(String witness) {
    return Text.of("distinguish.hint-length", witness.length());
  }

  private Text written(Function<ComparedPair, Optional<String>> witness) {
    Text equivalent = Text.of("distinguish.equivalent");
    return SheetText.of(form())
        .lines(
            questions.values(),
            compared -> witness.apply(compared).map(Text::word).orElse(equivalent));
  }
}
