package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Two different derivations or trees of one word.
 *
 * @param isSet whether the word is given; else the student picks any, and this is only an example
 */
record AmbiguityTask(Deriver deriver, String word, boolean isSet, List<Deriver.Work> works)
    implements SheetTask {
  private static final List<String> KEYS = List.of("first", "second");

  @Override
  public Text statement() {
    Text two = Text.of("derive.two-" + Keywords.of(deriver.ask()));
    return isSet
        ? Text.of("derive.ambiguity-of", two, Text.word(word))
        : Text.of("derive.ambiguity", two);
  }

  @Override
  public List<Block> given() {
    return List.of(deriver.figure());
  }

  @Override
  public Sheet form() {
    return Sheet.of(KEYS, key -> deriver.part(key, label(key)));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    List<TypedWork> attempts =
        KEYS.stream().map(key -> TypedWork.read(deriver, answer, key)).toList();
    Optional<String> chosen =
        isSet
            ? Optional.of(word)
            : attempts.stream().flatMap(attempt -> attempt.word().stream()).findFirst();
    Tally tally = new Tally();
    tally.weigh(0, Text.NONE);
    if (chosen.isEmpty()) {
      tally.wrong(Code.WRONG_STEP.of("derive.no-word"));
      return tally;
    }
    int needed = isSet ? works.get(0).steps() : 1;
    List<TypedWork.Progress> both =
        attempts.stream()
            .map(attempt -> attempt.progress(deriver, chosen.get(), needed, budget))
            .toList();
    boolean same = attempts.get(0).equals(attempts.get(1));
    Optional<Feedback> mistake = within(0, both).or(() -> within(1, both));
    tally.begin(answer, KEYS.get(within(0, both).isPresent() ? 0 : 1));
    if (mistake.isEmpty() && !same) {
      tally.right();
      return tally;
    }
    Feedback where = mistake.orElse(Code.NOT_DIFFERENT.of("derive.same"));
    int trees =
        isSet
            ? 2
            : Effort.TREE_COUNT
                .attempt(budget, part -> deriver.works(chosen.get(), part).size())
                .orElse(2);
    if (trees < 2) {
      tally.wrong(
          where,
          Text.of(trees == 0 ? "derive.no-member" : "derive.one-tree", Text.word(chosen.get())));
    } else {
      tally.wrong(where);
      tally.weigh(
          (both.get(0).share() + (same ? 0 : both.get(1).share())) / 2,
          Text.of("derive.credit-halves"));
    }
    return tally;
  }

  @Override
  public Text solution(Budget budget) {
    return filled(works.get(0), works.get(1));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks =
        new ArrayList<>(List.of(Block.paragraph("derive.method-ambiguity", Text.word(word))));
    for (int at = 0; at < KEYS.size(); at++) {
      blocks.add(new Block.Heading(label(KEYS.get(at))));
      blocks.addAll(deriver.shown(works.get(at), budget));
    }
    List<List<Symbol>> first = works.get(0).forms();
    int fork =
        IntStream.range(0, first.size())
            .filter(step -> !first.get(step).equals(works.get(1).forms().get(step)))
            .findFirst()
            .orElseThrow();
    blocks.add(Block.paragraph("derive.fork", fork, Text.word(word)));
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    return List.of(
        filled(works.get(0), works.get(0)), filled(works.get(0), deriver.spoiled(works.get(1))));
  }

  private Optional<Feedback> within(int part, List<TypedWork.Progress> both) {
    return both.get(part)
        .mistake()
        .map(
            found ->
                Feedback.of(found.code(), "derive.within", label(KEYS.get(part)), found.message()));
  }

  private Text filled(Deriver.Work first, Deriver.Work second) {
    return deriver.filled(deriver.filled(SheetText.of(form()), "first", first), "second", second);
  }

  private Text label(String key) {
    return Text.of(
        "derive." + key + (deriver.ask() == DeriveKind.Ask.TREE ? "-tree" : "-derivation"));
  }
}
