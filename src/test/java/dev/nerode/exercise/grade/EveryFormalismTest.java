package dev.nerode.exercise.grade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.diagram.StateGraph;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.generate.Damage;
import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.grade.internal.RunExplanation;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.TransitionTable;
import dev.nerode.notation.jflap.JflapWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Transducer;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Takes a machine of each type through every place that tells the types apart. */
class EveryFormalismTest {
  private static final String WORD = "ab";

  /** A new type does not compile until it has a sample here. Each accepts or reads all of WORD. */
  private static Machine sample(MachineType type) {
    String body =
        switch (type) {
          case DFA -> "start: p\naccept: q\np, a -> p\np, b -> q";
          case NFA -> "start: p\naccept: q\np, a -> p\np, a -> q\nq, b -> q";
          case REGEX -> "a*b";
          case GRAMMAR -> "S -> a S b | ε";
          case PDA -> "start: p\naccept: q\np, a, Z -> p, A Z\np, b, A -> q, ε";
          case TM -> "start: p\naccept: q\np, a -> p, X, R\np, b -> q, b, S";
          case LBA -> "start: p\naccept: q\np, < -> p, <, R\np, a -> p, X, R\np, b -> q, b, S";
          case MEALY -> "start: p\np, a -> q / 0\nq, b -> p / 1";
          case MOORE -> "start: p\noutput: p=0 q=1\np, a -> q\nq, b -> p";
        };
    Machine machine = MachineReader.read("type: " + type.keyword() + "\nalphabet: a b\n" + body);
    assertEquals(Optional.of(type), MachineType.of(machine));
    return machine;
  }

  @ParameterizedTest
  @EnumSource
  void aSlipChangesItsShapeAndIsGradedWrong(MachineType type) {
    Machine machine = sample(type);
    Demands demands = new Demands(AnswerType.of(machine), machine.alphabet(), Fields.NONE);
    List<String> damaged =
        Damage.copiesOf(machine, demands, new SeededRandom(1), Budget.standard());

    assertTrue(Judges.compare(machine, machine, Budget.standard()).isCorrect());
    assertTrue(Shape.of(machine).isRenamingOf(Shape.of(sample(type))));
    assertFalse(damaged.isEmpty());
    for (String text : damaged) {
      Machine slipped = MachineReader.read(text);
      Result result = Judges.compare(machine, slipped, Budget.standard());
      assertFalse(Shape.of(machine).isRenamingOf(Shape.of(slipped)), text);
      assertEquals(Verdict.INCORRECT, result.verdict(), text);
      assertTrue(result.feedback().stream().anyMatch(Code.PARTIAL_CREDIT::marks), text);
    }
  }

  @ParameterizedTest
  @EnumSource
  void itsRunIsExplainedInBothLanguages(MachineType type) {
    Text run = RunExplanation.ofGiven(sample(type), WORD, true, Budget.standard()).orElseThrow();
    assertTrue(run.in(Voice.ENGLISH).contains("`ab`"), run.in(Voice.ENGLISH));
    assertTrue(run.in(Voice.SPANISH).contains("`ab`"), run.in(Voice.SPANISH));
  }

  @ParameterizedTest
  @EnumSource
  void itIsWrittenAndReadBack(MachineType type) {
    Machine machine = sample(type);
    assertEquals(
        TextWriter.write(machine), TextWriter.write(MachineReader.read(TextWriter.write(machine))));
    Machine exported = MachineReader.read(JflapWriter.write(machine));
    assertEquals(Outcome.ACCEPT, exported.run(WORD, Budget.standard()));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"REGEX", "GRAMMAR"})
  void aMachineWithStatesIsDrawnTabulatedAndStepped(MachineType type) {
    Wired machine = Wired.of((StateMachine) sample(type));
    StateGraph graph = StateGraph.of(machine, Voice.ENGLISH);

    assertEquals(Set.of(machine.states().indexOf("p")), machine.startStates());
    assertEquals(machine.states(), graph.states().stream().map(StateGraph.State::name).toList());
    assertEquals(2, TransitionTable.of(machine, Voice.ENGLISH).rows().size());
    List<RunTree.Node> run = RunTree.of(machine, WORD, 100, Budget.standard()).mainBranch();
    for (int step = 1; step < run.size(); step++) {
      Wired.Arc arc = machine.arcs().get(run.get(step).transition());
      assertEquals(run.get(step - 1).configuration().state(), arc.from());
      assertEquals(run.get(step).configuration().state(), arc.to());
    }
    Configuration last = run.get(run.size() - 1).configuration();
    assertEquals(RunTree.Status.ACCEPTING, run.get(run.size() - 1).status());
    assertEquals(
        !(machine instanceof Transducer), machine.acceptingStates().contains(last.state()));
  }

  @Test
  void aDescriptionIsRefusedAloud() {
    Machine description = MachineReader.read("type: pattern\na^n b^n");
    assertThrows(IllegalArgumentException.class, () -> Slips.in(description, new SeededRandom(1)));
    assertThrows(NoSuchElementException.class, () -> Shape.of(description));
  }
}
