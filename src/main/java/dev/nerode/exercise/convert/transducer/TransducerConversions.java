package dev.nerode.exercise.convert.transducer;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.regular.QuotientSteps;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.MealyToMoore;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts between Mealy and Moore machines. */
public final class TransducerConversions {
  private TransducerConversions() {}

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    AnswerType asked = demands.answer();
    if (!(from instanceof Transducer) || (asked != AnswerType.MEALY && asked != AnswerType.MOORE)) {
      return Optional.empty();
    }
    Conversion worked = new Conversion(from, List.of());
    if (from instanceof Mealy mealy && asked == AnswerType.MOORE) {
      worked = toMoore(mealy, budget);
    } else if (from instanceof Moore moore && asked == AnswerType.MEALY) {
      worked = toMealy(moore);
    }
    int size = ((Transducer) worked.result()).states().size();
    if (demands.settings().flag("minimal", false)
        || size > demands.settings().integer("maxStates", size, 1, Integer.MAX_VALUE)) {
      worked =
          worked
              .then(machine -> QuotientSteps.minimize((Transducer) machine, false, budget))
              .then(machine -> withoutIdleStart(machine, budget));
    }
    return Optional.of(worked);
  }

  private static Conversion toMoore(Mealy mealy, Budget budget) {
    MealyToMoore split = MealyToMoore.of(mealy, budget);
    Moore moore = split.machine();
    Set<Integer> entered = mealy.edges().stream().map(Mealy.Edge::to).collect(Collectors.toSet());
    List<List<Text>> rows = new ArrayList<>();
    for (int copy = 0; copy < moore.states().size(); copy++) {
      int origin = split.origins().get(copy);
      rows.add(
          List.of(
              Text.literal(moore.states().get(copy)),
              Text.literal(mealy.states().get(origin)),
              Text.word(moore.outputs().get(copy))));
    }
    return new Conversion(
        moore,
        List.of(
            Block.heading("transducer.split-heading"),
            Block.paragraph("transducer.split"),
            new Block.Table(header("new-state", "copy-of", "output"), rows),
            Block.heading("transducer.transitions-heading"),
            Block.paragraph("transducer.copy-transitions"),
            transitions(moore.toMealy(), "from", "symbol", "to", "output"),
            Block.paragraph(
                entered.contains(mealy.start())
                    ? "transducer.any-start"
                    : "transducer.start-unentered",
                moore.states().get(moore.start())),
            Block.figure(moore)));
  }

  private static Conversion toMealy(Moore moore) {
    Mealy mealy = moore.toMealy();
    List<Block> steps = new ArrayList<>();
    steps.add(Block.heading("transducer.move-outputs-heading"));
    steps.add(Block.paragraph("transducer.move-outputs"));
    steps.add(transitions(mealy, "from", "symbol", "to", "output-of-target"));
    if (moore.initialOutput()) {
      steps.add(Block.paragraph("transducer.first-output-lost"));
    }
    steps.add(Block.figure(mealy));
    return new Conversion(mealy, steps);
  }

  private static Conversion withoutIdleStart(Machine machine, Budget budget) {
    if (machine instanceof Moore moore && !moore.initialOutput()) {
      Optional<Integer> standIn = moore.standInForStart(budget);
      if (standIn.isPresent()) {
        Moore moved =
            new Moore(
                moore.alphabet(),
                moore.states(),
                standIn.get(),
                moore.outputs(),
                false,
                moore.edges());
        Moore smaller = TransducerTables.toMoore(TransducerTables.of(moved).connected(), false);
        return new Conversion(
            smaller,
            List.of(
                Block.paragraph(
                    "transducer.idle-start",
                    moore.states().get(moore.start()),
                    moore.states().get(standIn.get())),
                Block.figure(smaller)));
      }
    }
    return new Conversion(machine, List.of());
  }

  private static Block transitions(Mealy mealy, String... columns) {
    return new Block.Table(
        header(columns),
        mealy.edges().stream()
            .map(
                edge ->
                    List.of(
                        Text.literal(mealy.states().get(edge.from())),
                        Text.literal(String.valueOf(edge.symbol())),
                        Text.literal(mealy.states().get(edge.to())),
                        Text.word(edge.output())))
            .toList());
  }

  private static List<Text> header(String... columns) {
    return Stream.of(columns).map(column -> Text.of("transducer.column-" + column)).toList();
  }
}
