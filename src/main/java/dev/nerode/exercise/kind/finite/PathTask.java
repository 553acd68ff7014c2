package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.PathExpressions;
import dev.nerode.theory.regular.method.PathExpressions.Path;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Give one Rᵢⱼᵏ, after those of the level below that it is made of. */
record PathTask(RegularLanguage automaton, Path path, ExpressionReader reader)
    implements SheetTask {
  @Override
  public Text statement() {
    List<String> states = automaton.toNfa().states();
    String numbers =
        IntStream.range(0, states.size())
            .mapToObj(state -> (state + 1) + " = " + states.get(state))
            .collect(Collectors.joining(", "));
    return Text.of(
        "equations.statement-path",
        numbers,
        asked().stream().map(PathTask::name).collect(Collectors.joining(", ")));
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(automaton));
  }

  @Override
  public Sheet form() {
    Text hint = Text.of("equations.hint-expression");
    return Sheet.of(asked(), one -> new Sheet.Line(key(one), Text.literal(name(one)), hint));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    PathExpressions paths = new PathExpressions(automaton.toNfa(), budget);
    Tally tally = new Tally();
    int right = 0;
    for (Path one : asked()) {
      tally.begin(answer, key(one));
      Entry entry = answer.line(key(one));
      Regex typed = reader.read(entry);
      if (entry.isBlank()) {
        tally.blank();
      } else if (reader.same(paths.of(one), typed, budget)) {
        tally.right();
        right++;
      } else if (one.equals(path)
          && tally.hasMistake()
          && right > 0
          && reader.same(implied(answer), typed, budget)) {
        tally.carried();
      } else {
        tally.wrong(
            Code.WRONG_STEP.of("equations.path-wrong", name(one)),
            reader.hint(paths.of(one), typed, budget));
      }
    }
    return tally;
  }

  @Override
  public List<Text> guesses(Budget budget) {
    return List.of(written(one -> Regexes.NOTHING), written(one -> Regexes.EMPTY_WORD));
  }

  @Override
  public Text solution(Budget budget) {
    return written(new PathExpressions(automaton.toNfa(), budget)::of);
  }

  @Override
  public List<Block> explain(Budget budget) {
    PathExpressions paths = new PathExpressions(automaton.toNfa(), budget);
    Deque<List<Path>> levels = new ArrayDeque<>(List.of(List.of(path)));
    for (int level = path.through(); level > 0; level--) {
      levels.addFirst(
          levels.getFirst().stream()
              .flatMap(one -> one.ingredients().stream())
              .distinct()
              .sorted(Comparator.comparingInt(Path::from).thenComparingInt(Path::to))
              .toList());
    }
    List<Block> steps = new ArrayList<>();
    for (List<Path> level : levels) {
      int through = level.get(0).through();
      steps.add(new Block.Heading(Text.literal("k = " + through)));
      steps.add(
          through == 0
              ? Block.paragraph("equations.explain-direct")
              : Block.paragraph(
                  "equations.explain-through", automaton.toNfa().states().get(through - 1)));
      steps.add(Block.listing(level.stream().map(one -> derivation(one, paths)).toList()));
    }
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    PathExpressions paths = new PathExpressions(automaton.toNfa(), budget);
    Path changed = random.pick(asked());
    return List.of(
        written(one -> one.equals(changed) ? Mistakes.otherThan(paths.of(one)) : paths.of(one)));
  }

  private static Text derivation(Path path, PathExpressions paths) {
    List<Text> sides = new ArrayList<>(List.of(Text.literal(name(path))));
    if (path.through() > 0) {
      sides.add(
          Text.of(
              "equations.recurrence", path.ingredients().stream().map(PathTask::name).toArray()));
      sides.add(Written.regex(recurrence(path.ingredients().stream().map(paths::of).toList())));
    }
    sides.add(Written.regex(paths.of(path)));
    return Text.join(" = ", sides);
  }

  private Regex implied(SheetAnswer answer) {
    return recurrence(
        path.ingredients().stream().map(one -> reader.read(answer.line(key(one)))).toList());
  }

  /** Rᵢⱼ + Rᵢₖ Rₖₖ* Rₖⱼ, not simplified. */
  private static Regex recurrence(List<Regex> four) {
    return new Regex.Union(
        List.of(
            four.get(0),
            new Regex.Concat(List.of(four.get(1), new Regex.Star(four.get(2)), four.get(3)))));
  }

  private List<Path> asked() {
    return path.through() == 0
        ? List.of(path)
        : Stream.concat(path.ingredients().stream(), Stream.of(path)).distinct().toList();
  }

  private Text written(Function<Path, Regex> value) {
    return SheetText.of(form()).lines(asked(), one -> Written.regex(value.apply(one)));
  }

  private static String key(Path path) {
    return "R" + (path.from() + 1) + (path.to() + 1) + "^" + path.through();
  }

  private static String name(Path path) {
    return "R"
        + Scripts.lowered(path.from() + 1)
        + Scripts.lowered(path.to() + 1)
        + Scripts.raised(path.through());
  }
}
