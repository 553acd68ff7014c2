package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.generate.Slips;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.finite.internal.Disguise;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes and reads exercises of the kind {@code distinguish}. */
final class DistinguishKind {
  private static final int MOST_QUESTIONS = 8;
  private static final int TRIES_FOR_EACH_MACHINE = 60;

  /** What a generated exercise compares. */
  private enum Compare {
    MACHINES,
    STATES
  }

  private DistinguishKind() {}

  /** How many of the pairs are equivalent is left to chance, so that it cannot be passed on. */
  static Fields generate(Fields exercise, Draw draw) {
    int count = draw.count("count", 2, 5, 3, 3, 4);
    int equivalent = draw.random().between(1, Math.min(2, count - 1));
    boolean ofStates = draw.settings().choice("compare", Compare.MACHINES) == Compare.STATES;
    Draw family = draw.without("count", "compare");
    return draw.until(
        () -> ofStates ? states(family, equivalent, count) : machines(family, equivalent, count));
  }

  static Task read(Fields exercise) {
    Machine given = comparable(exercise, "given");
    int count = exercise.texts("others").size() + exercise.texts("pairs").size();
    if (exercise.has("others") == exercise.has("pairs")
        || count == 0
        || exercise.exceeds(count, MOST_QUESTIONS)) {
      throw exercise.fault("others", Text.of("distinguish.others-or-pairs", MOST_QUESTIONS));
    }
    return exercise.has("pairs") ? readPairs(exercise, given) : readOthers(exercise, given);
  }

  private static Task readOthers(Fields exercise, Machine given) {
    Map<String, ComparedPair> questions = new LinkedHashMap<>();
    List<Block> figures = new ArrayList<>(List.of(new Block.Figure(Text.literal("A"), given)));
    for (String text : exercise.texts("others")) {
      Machine other = comparable(exercise.with("others", text), "others");
      if ((other instanceof Transducer) != (given instanceof Transducer)) {
        throw exercise.fault("others", Text.of("distinguish.unlike"));
      }
      String name = Character.toString('A' + figures.size());
      figures.add(new Block.Figure(Text.literal(name), other));
      questions.put(name, new ComparedPair("A", given, name, other));
    }
    Text asks =
        Text.of(
            given instanceof Transducer
                ? "distinguish.statement-transducers"
                : "distinguish.statement-languages",
            questions.size(),
            String.join(", ", questions.keySet()));
    return new DistinguishTask(asks, figures, questions, exercise.flag("shortest", false));
  }

  private static Task readPairs(Fields exercise, Machine given) {
    if (!(given instanceof StateMachine machine)) {
      throw exercise.fault("given", Text.of("finite.needs-automaton"));
    }
    Map<String, ComparedPair> questions = new LinkedHashMap<>();
    for (String text : exercise.texts("pairs")) {
      List<Integer> pair =
          GivenMachines.states(exercise.with("pairs", text), "pairs", machine.states());
      if (pair.size() != 2) {
        throw exercise.fault("pairs", Text.of("distinguish.not-a-pair", text));
      }
      ComparedPair compared = ComparedPair.ofStates(machine, pair.get(0), pair.get(1));
      questions.put(compared.leftName() + "," + compared.rightName(), compared);
    }
    String sort = given instanceof Moore ? "moore" : given instanceof Mealy ? "mealy" : "automaton";
    Text pairs = Text.join("; ", questions.values().stream().map(ComparedPair::label).toList());
    return new DistinguishTask(
        Text.of("distinguish.statement-states-" + sort, pairs),
        List.of(Block.figure(given)),
        questions,
        exercise.flag("shortest", false));
  }

  private static Machine comparable(Fields exercise, String key) {
    Machine machine = exercise.machine(key);
    if (!(machine instanceof RegularLanguage || machine instanceof Transducer)) {
      throw exercise.fault(key, Text.of("distinguish.unlike"));
    }
    return machine;
  }

  /** The pairs that differ are those that take the longest words to tell apart. */
  private static Optional<Fields> states(Draw draw, int equivalent, int count) {
    Machine given =
        GivenMachines.member(
            draw, "dfa-to-minimize", draw.byLevel("copies", 2, 2, 3).with("unreachable", 0));
    if (!(given instanceof StateMachine machine
        && (given instanceof RegularLanguage || given instanceof Transducer))) {
      throw draw.settings().fault("family", Text.of("finite.needs-automaton"));
    }
    List<String> alike = new ArrayList<>();
    Map<String, Integer> depths = new LinkedHashMap<>();
    for (int one = 0; one < machine.states().size(); one++) {
      for (int other = one + 1; other < machine.states().size(); other++) {
        String pair = machine.states().get(one) + " " + machine.states().get(other);
        ComparedPair.ofStates(machine, one, other)
            .witness(draw.budget())
            .ifPresentOrElse(word -> depths.put(pair, word.length()), () -> alike.add(pair));
      }
    }
    List<String> pairs =
        new ArrayList<>(draw.random().shuffled(alike).stream().limit(equivalent).toList());
    draw.random().shuffled(depths.entrySet()).stream()
        .filter(pair -> pair.getValue() > 0)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(count - pairs.size())
        .forEach(pair -> pairs.add(pair.getKey()));
    return pairs.size() < count
        ? Optional.empty()
        : Optional.of(GivenMachines.of(given).with("pairs", draw.random().shuffled(pairs)));
  }

  /**
   * Every rival is disguised, and those that differ have one slip that no very short word shows.
   */
  private static Optional<Fields> machines(Draw draw, int equivalent, int count) {
    Machine given =
        GivenMachines.member(
            draw,
            "dfa",
            draw.settings().text("family", "dfa").strip().equals("dfa")
                ? draw.byLevel("states", 3, 4, 5)
                : Fields.NONE);
    if (!(given instanceof RegularLanguage || given instanceof Transducer)) {
      throw draw.settings().fault("family", Text.of("distinguish.unlike"));
    }
    Set<String> seen = new HashSet<>(Set.of(TextWriter.write(given)));
    List<Machine> others = new ArrayList<>();
    for (int tries = 0; tries < TRIES_FOR_EACH_MACHINE && others.size() < count; tries++) {
      Machine disguised = Disguise.of(given, draw.random(), draw.budget());
      boolean differs = others.size() >= equivalent;
      Machine other = differs ? Slips.in(disguised, draw.random()) : disguised;
      if (looksRight(other, given)
          && (!differs
              || new ComparedPair("", given, "", other)
                  .witness(draw.budget())
                  .filter(word -> word.length() >= draw.level().choose(2, 3, 4))
                  .isPresent())
          && seen.add(TextWriter.write(other))) {
        others.add(other);
      }
    }
    return others.size() < count
        ? Optional.empty()
        : Optional.of(GivenMachines.of(given).with("others", draw.random().shuffled(others)));
  }

  /**
   * Nothing but its behaviour may give a slip away, and an expression must be more than reordered,
   * yet readable.
   */
  private static boolean looksRight(Machine other, Machine given) {
    if (other instanceof RegularExpression expression && given instanceof RegularExpression model) {
      return Regexes.size(expression.tree()) > Regexes.size(model.tree())
          && Regexes.size(expression.tree()) <= 2 * Regexes.size(model.tree())
          && Regexes.subexpressions(expression.tree()).stream()
              .noneMatch(
                  node ->
                      node instanceof Regex.Plus
                          || (node instanceof Regex.Star star
                              && star.body() instanceof Regex.Star));
    }
    return TransducerTables.ofAny((StateMachine) other).unreachable().isEmpty();
  }
}
