package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Name the states of an automaton that have a role, or that are in a λ-closure. */
record StatesTask(RegularLanguage automaton, List<Question> questions) implements SheetTask {
  /**
   * One set to be named.
   *
   * @param obvious its members that take no work to find
   * @param why how the answer is found
   */
  record Question(
      String key,
      Text label,
      Text asks,
      Set<Integer> answer,
      Set<Integer> obvious,
      List<Block> why) {}

  @Override
  public Text statement() {
    boolean mayBeEmpty = questions.stream().anyMatch(question -> question.obvious().isEmpty());
    return Text.sentences(
        Text.sentences(questions.stream().map(Question::asks).toArray(Text[]::new)),
        mayBeEmpty ? Text.of("states.statement-none") : Text.NONE);
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(automaton));
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        questions, set -> new Sheet.Line(set.key(), set.label(), Text.of("states.hint")));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    Tally tally = new Tally();
    double credit = 0;
    for (Question question : questions) {
      tally.begin(answer, question.key());
      Set<Integer> typed = new StateReader(names()).set(answer.line(question.key()));
      if (typed.equals(question.answer())) {
        tally.right();
      } else {
        tally.wrong(
            Code.WRONG_CELL.of("states.wrong", question.label()),
            SetCells.difference(typed, question.answer(), names()));
      }
      credit += credit(question, typed) / questions.size();
    }
    double free =
        questions.stream()
            .mapToDouble(question -> credit(question, question.obvious()))
            .average()
            .orElse(0);
    tally.weigh(free >= 1 ? 0 : (credit - free) / (1 - free), Text.of("states.credit"));
    return tally;
  }

  @Override
  public SheetText solution(Budget budget) {
    return SheetText.of(form()).lines(questions, set -> Written.set(names(), set.answer()));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    for (Question question : questions) {
      blocks.add(new Block.Heading(question.label()));
      blocks.addAll(question.why());
    }
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    Question question = random.pick(questions);
    Set<Integer> wrong = Mistakes.toggled(question.answer(), random.below(names().size()));
    return List.of(solution(budget).line(question.key(), Written.set(names(), wrong)));
  }

  /** The share of the members that are named, less the share of the other states that are. */
  private double credit(Question question, Set<Integer> typed) {
    Set<Integer> members = new HashSet<>(question.answer());
    members.removeAll(question.obvious());
    long found = typed.stream().filter(members::contains).count();
    long strays = typed.stream().filter(state -> !question.answer().contains(state)).count();
    int others = names().size() - question.answer().size();
    double named =
        members.isEmpty()
            ? (typed.equals(question.answer()) ? 1 : 0)
            : found / (double) members.size();
    return Math.max(0, named - (strays == 0 ? 0 : strays / (double) others));
  }

  private List<String> names() {
    return automaton.toNfa().states();
  }
}
