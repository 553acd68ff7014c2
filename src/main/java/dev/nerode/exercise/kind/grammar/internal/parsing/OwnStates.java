package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.LrItem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An LR automaton as one student named and tabled it, filled in as the answer is marked. */
final class OwnStates {
  private final Map<String, Set<LrItem>> items;
  private final Map<Integer, String> names = new TreeMap<>();
  private final Map<String, Map<String, Set<LrAction>>> table = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private boolean closed;

  OwnStates(Map<String, Set<LrItem>> items) {
    this.items = items;
  }

  static OwnStates asGiven(LrAutomaton automaton) {
    OwnStates given = new OwnStates(new LinkedHashMap<>());
    for (int state = 0; state < automaton.states().size(); state++) {
      given.items.put(String.valueOf(state), automaton.states().get(state));
      given.pair(state, String.valueOf(state));
    }
    return given;
  }

  /** The name of the state that is written so. The spelling is kept, for the feedback. */
  String named(String typed) {
    String name = LrAction.stateName(typed);
    spellings.put(name, typed);
    return name;
  }

  String spelling(String name) {
    return spellings.getOrDefault(name, name);
  }

  Optional<Set<LrItem>> itemsOf(String name) {
    return Optional.ofNullable(items.get(name));
  }

  /** The name under which exactly these items were listed. */
  Optional<String> listing(Set<LrItem> wanted) {
    return items.keySet().stream().filter(name -> wanted.equals(items.get(name))).findFirst();
  }

  /** Takes the name to mean that state of the true automaton, unless either is spoken for. */
  void pair(int state, String name) {
    if (!names.containsValue(name)) {
      names.putIfAbsent(state, name);
    }
  }

  Optional<String> nameOf(int state) {
    return Optional.ofNullable(names.get(state));
  }

  Optional<Integer> stateOf(String name) {
    return names.keySet().stream().filter(state -> name.equals(names.get(state))).findFirst();
  }

  Set<String> allNames() {
    Set<String> all = new LinkedHashSet<>(items.keySet());
    all.addAll(table.keySet());
    return all;
  }

  /** Notes that the student's own sets lead to no others, so a lacking state is a consequence. */
  void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }

  void setRow(String name, Map<String, Set<LrAction>> cells) {
    table.put(name, cells);
  }

  Set<LrAction> cell(String name, String column) {
    return table.getOrDefault(name, Map.of()).getOrDefault(column, Set.of());
  }

  boolean hasTable() {
    return cells().anyMatch(cell -> !cell.isEmpty());
  }

  boolean hasConflict() {
    return cells().anyMatch(cell -> cell.size() > 1);
  }

  private Stream<Set<LrAction>> cells() {
    return table.values().stream().flatMap(row -> row.values().stream());
  }
}
