package dev.nerode.exercise.kind.grammar.internal.classifying;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Constancy;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.YesOrNo;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each machine: whether it is deterministic, complete and connected, as far as these apply. */
record PropertiesTask(List<StateMachine> machines) implements SheetTask {
  private static final double SHARE_OF_A_COIN = 0.5;

  private record Question(String key, String name, StateMachine machine, MachineProperty property) {
    Text label() {
      return Text.of("classify.is-" + Keywords.of(property), name);
    }

    YesOrNo asked() {
      return YesOrNo.of(key, label());
    }

    boolean holds() {
      return property.holds(machine);
    }

    Text reason() {
      String sort =
          machine instanceof Pda ? "-pda" : machine instanceof TuringMachine ? "-turing" : "";
      return property
          .objection(machine)
          .orElse(Text.of("classify.so-" + Keywords.of(property) + sort));
    }
  }

  @Override
  public Text statement() {
    Stream<Text> meanings =
        questions().stream()
            .map(Question::property)
            .distinct()
            .sorted()
            .map(property -> Text.of("classify.means-" + Keywords.of(property)));
    return Text.join(
        " ",
        Stream.concat(Stream.of(Text.of("classify.ask-properties", machines.size())), meanings)
            .toList());
  }

  /** A DFA is shown as the NFA that it also is, since its type would give the answer away. */
  @Override
  public List<Block> given() {
    return IntStream.range(0, machines.size())
        .<Block>mapToObj(
            at ->
                new Block.Figure(
                    Text.literal(key("M", at)),
                    machines.get(at) instanceof Dfa dfa ? dfa.toNfa() : machines.get(at)))
        .toList();
  }

  @Override
  public Sheet form() {
    return Sheet.of(questions(), question -> question.asked().part());
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    Tally tally = new Tally();
    for (Question question : questions()) {
      question.asked().mark(answer, question.holds(), question.holds(), question.reason(), tally);
    }
    return tally;
  }

  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    return SHARE_OF_A_COIN * Constancy.guessable(form(), answer).size() / questions().size();
  }

  @Override
  public SheetText solution(Budget budget) {
    return SheetText.of(form())
        .lines(questions(), question -> question.asked().option(question.holds()).value());
  }

  @Override
  public List<Block> explain(Budget budget) {
    return questions().stream()
        .map(
            question ->
                Block.paragraph(
                    "classify.answered",
                    question.label(),
                    question.asked().option(question.holds()).label(),
                    question.reason()))
        .toList();
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    Question question = random.pick(questions());
    return List.of(question.asked().answered(solution(budget), !question.holds()));
  }

  private List<Question> questions() {
    List<Question> questions = new ArrayList<>();
    for (int at = 0; at < machines.size(); at++) {
      for (MachineProperty property : MachineProperty.of(machines.get(at))) {
        questions.add(
            new Question(key(Keywords.of(property), at), key("M", at), machines.get(at), property));
      }
    }
    return questions;
  }

  private String key(String stem, int index) {
    return machines.size() == 1 ? stem : stem + (index + 1);
  }
}
