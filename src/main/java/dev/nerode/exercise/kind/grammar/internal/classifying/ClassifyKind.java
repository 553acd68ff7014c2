package dev.nerode.exercise.kind.grammar.internal.classifying;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.unrestricted.Hierarchy;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Place grammars in the Chomsky hierarchy, or say which properties machines have. */
public final class ClassifyKind {
  private enum Sort {
    GRAMMARS,
    AUTOMATA,
    PDAS
  }

  private static final int MOST_GIVEN = 8;

  private ClassifyKind() {}

  public static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("of", "count");
    Sort sort = draw.settings().choice("of", Sort.GRAMMARS);
    int count = draw.count("count", 1, MOST_GIVEN, "2", "3", "4");
    Specimens specimens = new Specimens(draw);
    // No type comes more than twice, yet the last cannot be had by elimination.
    List<Integer> types = draw.random().shuffled(List.of(0, 0, 1, 1, 2, 2, 3, 3));
    Set<Machine> given = new LinkedHashSet<>();
    while (given.size() < count) {
      int type = types.get(given.size());
      given.add(
          switch (sort) {
            case GRAMMARS -> specimens.grammar(type, convention(exercise));
            case AUTOMATA -> specimens.automaton();
            case PDAS -> specimens.pda(type % 2 == 0);
          });
    }
    return Fields.NONE.with("given", List.copyOf(given));
  }

  public static Task read(Fields exercise) {
    List<Machine> given =
        exercise.values().get("given") instanceof List<?>
            ? exercise.texts("given").stream()
                .map(text -> exercise.with("given", text).machine("given"))
                .toList()
            : List.of(exercise.machine("given"));
    if (given.isEmpty() || exercise.exceeds(given.size(), MOST_GIVEN)) {
      throw exercise.fault("given", Text.of("classify.bad-given", MOST_GIVEN));
    }
    if (given.stream().allMatch(StateMachine.class::isInstance)) {
      return new PropertiesTask(given.stream().map(StateMachine.class::cast).toList());
    }
    if (given.stream()
        .allMatch(
            machine -> machine instanceof Grammar || machine instanceof UnrestrictedGrammar)) {
      return new HierarchyTask(
          given.stream()
              .map(
                  grammar ->
                      new Hierarchy(
                          GivenGrammars.anyGrammar(exercise, grammar), convention(exercise)))
              .toList());
    }
    throw exercise.fault("given", Text.of("classify.bad-given", MOST_GIVEN));
  }

  private static Hierarchy.Convention convention(Fields exercise) {
    return exercise.choice("convention", Hierarchy.Convention.BROAD);
  }
}
