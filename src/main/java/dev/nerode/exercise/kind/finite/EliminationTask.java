package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.EliminationSteps;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.ExpressionGraph.Arc;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.regular.method.StateElimination;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Eliminate one state, and give the transitions that are left. */
record EliminationTask(
    RegularLanguage automaton, StateElimination.Step step, ExpressionReader reader)
    implements SheetTask {
  private static final Pattern TRANSITION = Pattern.compile("(\\{[^}]*}|[^,]+),(.*)->(.+)");

  @Override
  public Text statement() {
    return Text.of("equations.statement-eliminate", names().get(step.state()));
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(automaton));
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        new Sheet.Steps(
            "transitions",
            Text.of("equations.transitions"),
            Text.of("equations.hint-transitions")));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    Map<Arc, List<Regex>> typed = new LinkedHashMap<>();
    answer.steps("transitions").forEach(line -> read(line, typed));
    step.after().arcs().forEach(arc -> typed.putIfAbsent(arc, List.of()));
    Tally tally = new Tally();
    typed.forEach((arc, labels) -> markArc(arc, labels, tally, budget));
    return tally;
  }

  /** The state is dropped with its transitions, and nothing takes their place. */
  @Override
  public List<Text> guesses(Budget budget) {
    return List.of(written(step.before()::label));
  }

  @Override
  public Text solution(Budget budget) {
    return written(step.after()::label);
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> steps = new ArrayList<>(List.of(Block.paragraph("regularsteps.elimination-rule")));
    steps.addAll(EliminationSteps.removal(step, names()));
    steps.add(Block.paragraph("equations.explain-left"));
    steps.add(Block.listing(EliminationSteps.transitions(step.after(), names())));
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    Arc changed = random.pick(step.after().arcs());
    Regex symbol = new Regex.Literal(reader.alphabet().symbol(0));
    Regex wrong = new Regex.Concat(List.of(symbol, step.after().label(changed)));
    Regex other = isRight(changed, wrong, budget) ? Regexes.NOTHING : wrong;
    return List.of(written(arc -> arc.equals(changed) ? other : step.after().label(arc)));
  }

  private void markArc(Arc arc, List<Regex> labels, Tally tally, Budget budget) {
    String from = names().get(arc.from());
    String to = names().get(arc.to());
    Regex label = Regexes.anyOf(labels);
    boolean isDue = step.after().arcs().contains(arc);
    if (isRight(arc, label, budget)) {
      if (isDue) {
        tally.right();
      }
    } else if (arc.from() == step.state() || arc.to() == step.state()) {
      tally.wrong(Code.WRONG_STEP.of("equations.still-there", names().get(step.state())));
    } else if (labels.isEmpty()) {
      tally.wrong(Code.MISSING_STEP.of("equations.arc-missing", from, to));
    } else {
      tally.wrong(
          Code.WRONG_STEP.of("equations.arc-wrong", from, to),
          reader.hint(step.after().label(arc), label, budget));
    }
  }

  /** The empty word on a loop changes nothing. */
  private boolean isRight(Arc arc, Regex label, Budget budget) {
    Regex idle = arc.from() == arc.to() ? Regexes.EMPTY_WORD : Regexes.NOTHING;
    return reader.same(
        Regexes.anyOf(List.of(step.after().label(arc), idle)),
        Regexes.anyOf(List.of(label, idle)),
        budget);
  }

  private void read(Entry line, Map<Arc, List<Regex>> typed) {
    Matcher parts = TRANSITION.matcher(StateReader.plain(line));
    if (!parts.matches()) {
      throw line.unreadable(Text.of("equations.not-a-transition"));
    }
    StateReader states = new StateReader(names());
    Arc arc =
        new Arc(
            states.one(new Entry(parts.group(1), line.line())),
            states.one(new Entry(parts.group(3), line.line())));
    typed
        .computeIfAbsent(arc, unseen -> new ArrayList<>())
        .add(reader.read(new Entry(parts.group(2).strip(), line.line())));
  }

  private Text written(Function<Arc, Regex> label) {
    return SheetText.of(form())
        .steps(
            "transitions",
            step.after().arcs().stream()
                .map(
                    arc ->
                        Text.of(
                            "regularsteps.move",
                            names().get(arc.from()),
                            Written.regex(label.apply(arc)),
                            names().get(arc.to())))
                .toList());
  }

  private List<String> names() {
    return automaton.toNfa().states();
  }
}
