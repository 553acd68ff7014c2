package dev.nerode.exercise.kind.grammar.internal.words;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.RunExplanation;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.words.internal.WordFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * So many words inside a language, and so many outside.
 *
 * @param description the language in words, which is then shown in place of the machine
 * @param shortest whether no word that is left out may be shorter than one that is listed
 * @param fault places a mistake of the exercise on its line
 */
record WordsTask(
    Machine machine,
    Optional<Text> description,
    int inside,
    int outside,
    Fields.Range lengths,
    boolean shortest,
    Function<Text, BadExercise> fault)
    implements SheetTask {
  static final Fields.Range ANY_LENGTH = new Fields.Range(0, Integer.MAX_VALUE);
  private static final int BLIND_WORDS = 60;
  private static final int BLIND_LENGTHS = 6;

  @Override
  public Text statement() {
    String sort =
        MachineType.of(machine)
            .filter(type -> description.isEmpty())
            .map(MachineType::keyword)
            .orElse("description");
    String ask =
        inside == 0 ? "words.ask-outside" : outside == 0 ? "words.ask-inside" : "words.ask-both";
    String length = lengths.least() == lengths.most() ? "words.length" : "words.lengths";
    return Text.sentences(
        description.map(words -> Text.of("words.language-is", words)).orElse(Text.NONE),
        Text.of(ask, inside, outside, Text.of("words.of-" + sort)),
        lengths.equals(ANY_LENGTH) ? Text.NONE : Text.of(length, lengths.least(), lengths.most()),
        shortest ? Text.of("words.shortest") : Text.NONE);
  }

  @Override
  public List<Block> given() {
    return description.isPresent() ? List.of() : List.of(Block.figure(machine));
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        sides(),
        side -> new Sheet.Line(key(side), Text.of("words." + key(side)), Text.of("words.hint")));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    Tally tally = new Tally();

    for (boolean side : sides()) {
      tally.begin(answer, key(side));
      List<String> words = listed(answer, side);
      List<String> opposite = listed(answer, !side);
      List<Integer> wanted =
          new ArrayList<>(
              shortest ? examples(side, budget).stream().map(String::length).toList() : List.of());
      int counted = 0;
      for (String word : words.stream().sorted(Words.SHORTLEX).toList()) {
        Outcome outcome =
            Effort.LISTED_WORD
                .attempt(budget, part -> machine.run(word, part))
                .orElse(Outcome.CUT_OFF);
        if (opposite.contains(word) || !lengths.contains(word.length())) {
          tally.wrong(
              Code.WRONG_WORD.of(
                  opposite.contains(word) ? "words.on-both-sides" : "words.wrong-length",
                  Text.word(word),
                  word.length()));
        } else if (outcome == Outcome.CUT_OFF) {
          tally.unsettled(Code.OUT_OF_BUDGET.of("words.undecided", Text.word(word)));
        } else if ((outcome == Outcome.ACCEPT) != side) {
          tally.witness(Counterexample.of(word, !side));
          tally.wrong(
              Code.WRONG_WORD.of(side ? "words.is-outside" : "words.is-inside", Text.word(word)),
              reason(word, !side, budget));
        } else if (counted++ < asked(side)) {
          tally.mark(
              !shortest || wanted.remove(Integer.valueOf(word.length())),
              Code.WRONG_WORD.of("words.not-shortest", Text.word(word)));
        }
      }
      for (int missing = words.size(); missing < asked(side); missing++) {
        tally.wrong(Code.TOO_FEW_WORDS.of("words.too-few-" + key(side), words.size(), asked(side)));
      }
    }
    return tally;
  }

  /**
   * Any word is on one side or the other, so words taken at random fill one side's worth. Lists
   * that are too short get fewer right, and hardly any on a side that few words are on.
   */
  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    int listedInside = Math.min(inside, listed(answer, true).size());
    int listedOutside = Math.min(outside, listed(answer, false).size());
    double lucky = Math.min(inside, outside);
    if (lucky > 0 && listedInside + listedOutside < inside + outside) {
      double right =
          Effort.BLIND_WORDS
              .attempt(budget, this::shareInside)
              .map(share -> share * listedInside + (1 - share) * listedOutside)
              .orElse(lucky);
      lucky = Math.min(lucky, right);
    }
    return lucky / (inside + outside);
  }

  /** Of short words of the lengths allowed, taken at random. */
  private double shareInside(Budget budget) {
    SeededRandom random = new SeededRandom(0);
    int members = 0;
    for (int drawn = 0; drawn < BLIND_WORDS; drawn++) {
      int length =
          random.between(
              lengths.least(), Math.min(lengths.most(), lengths.least() + BLIND_LENGTHS));
      StringBuilder word = new StringBuilder();
      while (word.length() < length) {
        word.append(random.pick(machine.alphabet().asList()));
      }
      members += machine.run(word.toString(), budget) == Outcome.ACCEPT ? 1 : 0;
    }
    return members / (double) BLIND_WORDS;
  }

  private List<String> listed(SheetAnswer answer, boolean side) {
    return asked(side) == 0
        ? List.of()
        : WordList.read(answer.steps(key(side)), machine.alphabet());
  }

  @Override
  public SheetText solution(Budget budget) {
    return SheetText.of(form())
        .lines(sides(), side -> WordList.written(examples(side, budget), machine.alphabet()));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    for (boolean side : sides()) {
      blocks.add(Block.heading("words." + key(side)));
      examples(side, budget)
          .forEach(word -> blocks.add(new Block.Paragraph(reason(word, side, budget))));
    }
    blocks.add(Block.paragraph(shortest ? "words.by-length" : "words.others-too"));
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    boolean side = random.pick(sides());
    List<List<String>> lists =
        new ArrayList<>(List.of(Mistakes.shortened(examples(side, budget), random)));
    if (asked(!side) > 0) {
      lists.add(examples(!side, budget));
    }
    return lists.stream()
        .<Text>map(
            words -> solution(budget).line(key(side), WordList.written(words, machine.alphabet())))
        .toList();
  }

  /** Whether each side has more words than are asked for, so that there is a choice. */
  boolean hasWordsToSpare(Budget budget) {
    WordFinder finder = new WordFinder(machine, lengths.least(), lengths.most(), budget);
    return sides().stream()
            .allMatch(side -> finder.shortest(side, asked(side) + 1).size() > asked(side))
        && !finder.sawUndecided();
  }

  /** Why the word is on the side on which it is known to be. */
  private Text reason(String word, boolean inside, Budget budget) {
    return Text.sentences(
        Text.of(inside ? "words.member" : "words.no-member", Text.word(word)),
        RunExplanation.ofGiven(machine, word, inside, budget.portion(budget.left() / 10))
            .orElse(Text.NONE));
  }

  private List<String> examples(boolean side, Budget budget) {
    WordFinder finder = new WordFinder(machine, lengths.least(), lengths.most(), budget);
    List<String> words =
        side || shortest
            ? finder.shortest(side, asked(side))
            : finder.nearMisses(finder.shortest(true, inside), outside);
    if (words.size() < asked(side) || (shortest && finder.sawUndecided())) {
      throw fault.apply(
          Text.of(
              finder.sawUndecided() ? "words.cannot-tell" : "words.not-enough",
              key(side),
              words.size()));
    }
    return words;
  }

  private List<Boolean> sides() {
    return Stream.of(true, false).filter(side -> asked(side) > 0).toList();
  }

  private int asked(boolean side) {
    return side ? inside : outside;
  }

  private static String key(boolean side) {
    return side ? "inside" : "outside";
  }
}
