package dev.nerode.web.editor;

import dev.nerode.diagram.Layout;
import dev.nerode.diagram.StateGraph;
import dev.nerode.notation.MachineParts;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A machine as the editor draws it.
 *
 * @param arranged whether a person chose the positions
 */
record Sketch(
    String type,
    Map<String, String> settings,
    List<State> states,
    List<MachineParts.Move> moves,
    boolean arranged) {
  static final int MOST_STATES = 150;
  static final int MOST_MOVES = 1000;

  /** The editor's states and labels are larger than those of a printed diagram. */
  private static final double SPREAD = 1.3;

  private static final Set<MachineType> FINITE = Set.of(MachineType.DFA, MachineType.NFA);

  /** How much work the places of the states get. */
  enum Care {
    NO_SKETCH,
    PLAIN,
    FULL
  }

  record State(String name, double x, double y, boolean start, boolean accept, String output) {}

  /** Empty if it is too large to draw. */
  static Optional<Sketch> of(Reading reading, ReadOptions options, Care care, Voice voice) {
    StateMachine machine = (StateMachine) reading.machine();
    MachineParts parts = MachineParts.of(machine, voice);
    if (parts.states().size() > MOST_STATES || parts.moves().size() > MOST_MOVES) {
      return Optional.empty();
    }
    boolean arranged = reading.layout().keySet().containsAll(machine.states());
    Map<String, Reading.Point> places =
        arranged ? reading.layout() : places(StateGraph.of(machine, voice), care);
    boolean started = reading.notices().stream().noneMatch(FormCheck::isNoStart);
    List<State> states = new ArrayList<>();
    for (MachineParts.State state : parts.states()) {
      Reading.Point place = Objects.requireNonNull(places.get(state.name()));
      states.add(
          new State(
              state.name(),
              place.x(),
              place.y(),
              started && state.start(),
              state.accept(),
              state.output()));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    if (options.alphabet() == null) {
      settings.put("alphabet", String.join(" ", MachineParts.symbols(machine.alphabet())));
    }
    settings.putAll(parts.settings());
    return Optional.of(
        new Sketch(
            typeFor(machine, options.type()).keyword(), settings, states, parts.moves(), arranged));
  }

  private static Map<String, Reading.Point> places(StateGraph graph, Care care) {
    Map<String, Reading.Point> places = new LinkedHashMap<>();
    (care == Care.FULL ? Layout.positions(graph) : Layout.plainPositions(graph))
        .forEach(
            (name, place) ->
                places.put(
                    name,
                    new Reading.Point(
                        Math.rint(SPREAD * place.x()), Math.rint(SPREAD * place.y()))));
    return places;
  }

  /** A finite automaton is edited as the sort that is asked for, deterministic yet or not. */
  static MachineType typeFor(Machine machine, @Nullable MachineType asked) {
    MachineType actual = MachineType.of(machine).orElseThrow();
    return asked != null && FINITE.contains(asked) && FINITE.contains(actual) ? asked : actual;
  }
}
