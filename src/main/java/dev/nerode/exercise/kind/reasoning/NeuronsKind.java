package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.neurons.Cell;
import dev.nerode.theory.neurons.Net;
import dev.nerode.theory.neurons.Synthesis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Give the table or the run of a McCulloch–Pitts net, or build one for a function. */
final class NeuronsKind {
  private enum Ask {
    TABLE,
    RUN,
    BUILD
  }

  private static final int MOST_INPUTS = 4;
  private static final int MOST_INSTANTS = 20;

  private NeuronsKind() {}

  static Task read(Fields exercise) {
    List<String> inputs = inputs(exercise.integer("inputs", 2, 1, MOST_INPUTS));
    Ask ask = exercise.choice("ask", Ask.TABLE);
    if (ask == Ask.BUILD) {
      String function = exercise.text("function").replaceAll("[\\s,]", "");
      if (!function.matches("[01]{" + (1 << inputs.size()) + "}")) {
        throw exercise.fault("function", Text.of("neurons.bad-function", 1 << inputs.size()));
      }
      Net solution =
          exercise.has("net") ? net(exercise, inputs, false) : Synthesis.of(inputs, function);
      return new NetBuildingTask(
          function, solution, exercise.integer("maxCells", solution.cells().size(), 1, 50));
    }
    Net net = net(exercise, inputs, ask == Ask.RUN);
    if (ask == Ask.TABLE) {
      return new NetTableTask(net, IntStream.range(0, net.rows()).boxed().toList(), false);
    }
    String[] sequence = String.join(" ", exercise.texts("sequence")).strip().split("[\\s,]+", -1);
    if (exercise.exceeds(sequence.length, MOST_INSTANTS)
        || !Arrays.stream(sequence).allMatch(bits -> bits.matches("[01]{" + inputs.size() + "}"))) {
      throw exercise.fault("sequence", Text.of("neurons.bad-sequence", inputs.size()));
    }
    return new NetTableTask(
        net, Arrays.stream(sequence).map(bits -> Integer.parseInt(bits, 2)).toList(), true);
  }

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly();
    Ask ask = exercise.choice("ask", Ask.TABLE);
    int usual =
        ask == Ask.RUN
            ? draw.level().choose(1, 2, 2)
            : ask == Ask.BUILD ? draw.level().choose(3, 3, 4) : 3;
    List<String> inputs =
        inputs(exercise.integer("inputs", usual, ask == Ask.RUN ? 1 : 2, MOST_INPUTS));
    Fields made = Fields.NONE.with("inputs", inputs.size());
    if (ask == Ask.RUN) {
      return made.withAll(randomRun(inputs, draw));
    }
    int cells = draw.level().choose(1, 3, 4);
    Net net =
        draw.until(
            () -> randomNet(inputs, cells, false, draw.random()),
            drawn ->
                usesEveryInput(drawn)
                    && IntStream.range(0, drawn.rows()).mapToObj(drawn::settled).distinct().count()
                        >= cells
                    && (ask == Ask.TABLE
                        ? everyCellVaries(
                            drawn,
                            IntStream.range(0, drawn.rows()).mapToObj(drawn::settled).toList())
                        : needsAbout(cells, drawn, draw.budget())));
    return ask == Ask.BUILD
        ? made.with("function", net.function())
        : made.with("net", String.join("\n", NetText.lines(net)));
  }

  private static boolean needsAbout(int cells, Net net, Budget budget) {
    budget.spend(50_000);
    int needed = Synthesis.of(net.inputs(), net.function()).cells().size();
    return cells == 1 ? needed == 1 : needed > 1 && needed <= cells;
  }

  private static Fields randomRun(List<String> inputs, Draw draw) {
    NetTableTask run =
        draw.until(
            () ->
                new NetTableTask(
                    randomNet(inputs, draw.level().choose(2, 2, 3), true, draw.random()),
                    IntStream.range(0, draw.level().choose(4, 6, 7))
                        .mapToObj(instant -> draw.random().below(1 << inputs.size()))
                        .toList(),
                    true),
            drawn ->
                drawn.net().hasLoop()
                    && Set.copyOf(drawn.rows()).size() > 1
                    && Set.copyOf(drawn.firing()).size() > 2
                    && everyCellVaries(drawn.net(), drawn.firing()));
    return Fields.NONE
        .with("net", String.join("\n", NetText.lines(run.net())))
        .with("sequence", run.rows().stream().map(run.net()::bits).toList());
  }

  /** The last cell reads the others, which read the inputs; with loops, any cell reads anything. */
  private static Net randomNet(List<String> inputs, int size, boolean loops, SeededRandom random) {
    List<String> hidden = IntStream.range(1, size).mapToObj(cell -> "c" + cell).toList();
    List<String> names = Stream.concat(hidden.stream(), Stream.of("r")).toList();
    List<Cell> cells = new ArrayList<>();
    for (String name : names) {
      List<String> sources = name.equals("r") && size > 1 ? hidden : inputs;
      if (loops) {
        sources =
            Stream.concat(inputs.stream(), random.shuffled(names).stream().limit(2).sorted())
                .toList();
      }
      Map<String, Integer> weights = new LinkedHashMap<>();
      sources.forEach(source -> weights.put(source, random.pick(List.of(1, 1, 1, -1, -1, 2))));
      cells.add(new Cell(name, weights, random.between(-1, 3)));
    }
    return new Net(inputs, cells);
  }

  private static boolean usesEveryInput(Net net) {
    String function = net.function();
    return IntStream.range(0, net.inputs().size())
        .allMatch(
            input ->
                IntStream.range(0, net.rows())
                    .anyMatch(row -> function.charAt(row) != function.charAt(row ^ (1 << input))));
  }

  private static boolean everyCellVaries(Net net, List<Set<String>> firing) {
    return net.cells().stream()
        .allMatch(
            cell ->
                firing.stream().map(active -> active.contains(cell.name())).distinct().count()
                    == 2);
  }

  private static List<String> inputs(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(input -> "e" + input).toList();
  }

  private static Net net(Fields exercise, List<String> inputs, boolean mayLoop) {
    Net net =
        exercise.parsed(
            "net",
            text -> {
              List<String> lines = text.lines().toList();
              return NetText.read(
                  inputs,
                  IntStream.range(0, lines.size())
                      .mapToObj(line -> new Entry(lines.get(line).strip(), line + 1))
                      .filter(line -> !line.isBlank())
                      .toList());
            });
    if (net.cells().isEmpty() || (!mayLoop && net.hasLoop())) {
      throw exercise.fault("net", Text.of("neurons.bad-net"));
    }
    return net;
  }
}
