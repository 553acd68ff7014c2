package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A machine task whose credit counts only what the student did to improve the given machine. */
record RepairTask(MachineTask plain, Machine broken) implements RescoredTask {
  private static final int MOST_LISTED_CHANGES = 10;

  @Override
  public Result grade(String answer, Budget budget) {
    Result result = plain.grade(answer, budget);
    return result.verdict() != Verdict.INCORRECT
        ? result
        : new RepairCredit(plain.grader(), broken)
            .of(plain.grader().read(answer).machine(), result)
            .appliedTo(result);
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    return Stream.concat(
            Stream.of(TextWriter.write(broken)), plain.damagedSolutions(random, budget).stream())
        .toList();
  }

  /** A word that shows the fault, and the lines that change. */
  static Conversion solve(MachineGrader grader, Machine broken, Budget budget) {
    Machine sound = ConstructKind.solve(grader, budget).result();
    List<Block> steps = new ArrayList<>(List.of(Block.heading("repair.find")));
    grader.compare(broken, Budget.standard()).feedback().stream()
        .filter(remark -> !Code.PARTIAL_CREDIT.marks(remark))
        .forEach(remark -> steps.add(new Block.Paragraph(remark.message())));
    Text removed = linesOnlyIn(broken, sound);
    Text added = linesOnlyIn(sound, broken);
    if (removed.in(Voice.ENGLISH).lines().count() + added.in(Voice.ENGLISH).lines().count()
        <= MOST_LISTED_CHANGES) {
      steps.add(Block.heading("repair.mend"));
      if (!removed.in(Voice.ENGLISH).isEmpty()) {
        steps.addAll(List.of(Block.paragraph("repair.remove"), new Block.Listing(removed)));
      }
      if (!added.in(Voice.ENGLISH).isEmpty()) {
        steps.addAll(List.of(Block.paragraph("repair.add"), new Block.Listing(added)));
      }
    }
    return new Conversion(sound, steps);
  }

  static Text linesOnlyIn(Machine one, Machine other) {
    return voice -> {
      Set<String> others = lines(other, voice).collect(Collectors.toSet());
      return lines(one, voice)
          .filter(line -> !others.contains(line))
          .collect(Collectors.joining("\n"));
    };
  }

  private static Stream<String> lines(Machine machine, Voice voice) {
    return TextWriter.write(machine, voice).lines().filter(line -> !line.startsWith("states:"));
  }
}
