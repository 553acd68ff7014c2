package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws and reads the machines of an exercise, and refuses those that a kind cannot be set on. */
final class GivenMachines {
  private static final int MOST_STATES = 40;
  private static final int MOST_NODES = 150;

  private GivenMachines() {}

  static RegularLanguage automaton(Fields exercise) {
    if (exercise.machine("given") instanceof RegularLanguage language
        && language instanceof StateMachine machine) {
      requireWorkable(exercise, machine);
      return language;
    }
    throw exercise.fault("given", Text.of("finite.needs-automaton"));
  }

  static RegularExpression expression(Fields exercise) {
    ReadOptions options = new ReadOptions(MachineType.REGEX, null, plus(exercise), null);
    if (!(exercise.machine("given", options) instanceof RegularExpression expression)) {
      throw exercise.fault("given", Text.of("finite.needs-expression"));
    }
    if (exercise.exceeds(Regexes.size(expression.tree()), MOST_NODES)
        || expression.alphabet().size() == 0) {
      throw exercise.fault("given", Text.of("finite.expression-size", MOST_NODES));
    }
    return expression;
  }

  static void requireWorkable(Fields exercise, StateMachine machine) {
    if (exercise.exceeds(machine.states().size(), MOST_STATES) || machine.alphabet().size() == 0) {
      throw exercise.fault("given", Text.of("finite.machine-size", MOST_STATES));
    }
  }

  /** The states that a field names, in its order. */
  static List<Integer> states(Fields exercise, String key, List<String> names) {
    try {
      return new StateReader(names).list(new Entry(String.join(",", exercise.texts(key)), 0));
    } catch (UnreadableInput e) {
      throw exercise.fault(key, e.reason().message());
    }
  }

  static int state(Fields exercise, String key, List<String> names) {
    return exercise.parsed(key, text -> new StateReader(names).one(new Entry(text.strip(), 0)));
  }

  static ReadOptions.PlusMeans plus(Fields exercise) {
    return exercise.choice("plus", ReadOptions.PlusMeans.UNSAID);
  }

  /**
   * A member of the block's family, or else of this one. Defaults that it does not know are left
   * out.
   */
  static Machine member(Draw draw, String family, Fields defaults) {
    Fields block = draw.settings();
    String name = block.text("family", family).strip();
    Set<String> known =
        Generators.all().stream()
            .filter(generator -> generator.family().equals(name))
            .flatMap(generator -> generator.settings().stream())
            .collect(Collectors.toSet());
    String[] unknown =
        defaults.values().keySet().stream()
            .filter(key -> !known.contains(key))
            .toArray(String[]::new);
    Fields settings = block.withAll(defaults.without(unknown)).withAll(block).with("family", name);
    draw.budget().spend(20_000);
    return Generators.generate(settings, "given", draw.level(), draw.random(), draw.budget())
        .machine("given");
  }

  /** The fields of an exercise that gives this machine. */
  static Fields of(Machine machine) {
    return Fields.NONE.with("given", machine);
  }
}
