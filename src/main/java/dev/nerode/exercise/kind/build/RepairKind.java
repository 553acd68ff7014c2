package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.generate.Damage;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Mend a given machine that is slightly wrong for the language that the statement describes. */
final class RepairKind implements Kind {
  @Override
  public String name() {
    return "repair";
  }

  @Override
  public Set<String> settings() {
    return MachineTask.settingsWith("reference", "given", "slips");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    int slips = exercise.integer("slips", level.choose(1, 1, 2), 1, 5);
    Fields made =
        Generators.generate(exercise.section("generate"), "reference", level, random, budget);
    Fields fixed = exercise.withAll(made);
    MachineGrader grader =
        new MachineGrader(
            fixed.machine("reference"), fixed.choice("answer", AnswerType.class), fixed, List.of());
    Machine sound = ConstructKind.solve(grader, budget).result();
    if (sound instanceof Dfa dfa) {
      sound = plainlyNamed(Completion.completeMinimal(Minimization.minimize(dfa, budget)));
    }
    Machine broken = sound;
    for (int slip = 0; slip < slips; slip++) {
      Machine before = broken;
      Machine original = sound;
      broken =
          Generators.firstGood(
              budget,
              () -> Slips.in(before, random),
              slipped -> isFairSlip(original, before, slipped, grader, budget));
    }
    return made.with("solution", sound).with("given", broken).with("slips", slips);
  }

  /** A dead state that is named as one would give a slip in it away. */
  private static Dfa plainlyNamed(Dfa dfa) {
    List<String> names = IntStream.range(0, dfa.size()).mapToObj(state -> "q" + state).toList();
    return Dfa.of(dfa.alphabet(), names, dfa.start(), dfa.accepting(), dfa.table());
  }

  /**
   * It shows on a short word, keeps the asked form, and does not leave a machine that accepts
   * nothing.
   */
  private static boolean isFairSlip(
      Machine sound, Machine before, Machine slipped, MachineGrader grader, Budget budget) {
    return Damage.shows(before, slipped, grader.demands(), budget)
        && Damage.shows(sound, slipped, grader.demands(), budget)
        && Damage.shows(Nfa.over(sound.alphabet().symbols()).start("none").build(), slipped, budget)
        && grader.faultsOfForm(slipped, budget).isEmpty();
  }

  @Override
  public Task task(Fields exercise) {
    Machine reference = exercise.machine("reference");
    Machine broken = exercise.machine("given");
    AnswerType type = exercise.choice("answer", AnswerType.of(broken));
    MachineGrader grader = new MachineGrader(reference, type, exercise.without("given"), List.of());
    Optional<Text> description = exercise.description(reference);
    List<Block> given = new ArrayList<>(List.of(Block.figure(broken)));
    if (description.isEmpty() && !exercise.has("statement")) {
      if (grader.faultsOfForm(reference, Budget.standard()).isEmpty()) {
        throw exercise.fault("reference", Text.of("repair.needs-description"));
      }
      given.add(new Block.Figure(Text.of("repair.target"), reference));
    }
    Text ask =
        Text.of("repair.ask", type.noun(), description.orElse(Text.of("repair.target-below")));
    if (exercise.has("slips")) {
      ask = Text.join(" ", List.of(ask, Text.of("repair.slips", exercise.integer("slips"))));
    }
    return new RepairTask(
        new MachineTask(grader, ask, given, budget -> RepairTask.solve(grader, broken, budget)),
        broken);
  }
}
