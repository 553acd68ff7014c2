package dev.nerode.notation.jflap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Rearranges a JFLAP 8 file, which nests typed structures, into the elements of version 7. */
final class Version8 {
  private static final Map<String, String> TYPES =
      Map.of(
          "fsa",
          "fa",
          "pda",
          "pda",
          "turing",
          "turing",
          "mealy_machine",
          "mealy",
          "moore_machine",
          "moore",
          "grammar",
          "grammar",
          "regex",
          "re");
  private static final Set<String> WRAPPERS =
      Set.of("editor_panel", "transition_graph", "block_tm_graph");

  private final Element machine;
  private final Map<String, Element> points = new HashMap<>();
  private final Map<List<String>, String> outputs = new HashMap<>();

  private Version8(Element machine) {
    this.machine = machine;
  }

  static Element toVersion7(Element root) {
    Element machine = root;
    List<Element> points = new ArrayList<>();
    while (WRAPPERS.contains(machine.attribute("type")) && machine.first("structure").isPresent()) {
      part(machine, "state_point_map").ifPresent(map -> points.addAll(map.children()));
      List<Element> inner = machine.all("structure");
      machine =
          inner.stream()
              .filter(
                  child ->
                      WRAPPERS.contains(child.attribute("type"))
                          || TYPES.containsKey(child.attribute("type")))
              .findFirst()
              .orElse(inner.get(0));
    }
    Version8 file = new Version8(machine);
    points.forEach(
        entry ->
            entry.first("point").ifPresent(point -> file.points.put(id(entry, "state"), point)));
    return file.convert();
  }

  private Element convert() {
    String type = TYPES.getOrDefault(machine.attribute("type"), machine.attribute("type"));
    List<Element> children = new ArrayList<>(List.of(machine.leaf("type", type)));
    members("output_set")
        .forEach(
            output ->
                outputs.put(
                    List.of(id(output, "state"), output.text("input")), output.text("output")));
    Set<String> starts =
        members("start_state").stream().map(Version8::id).collect(Collectors.toSet());
    Set<String> finals =
        members("final_states").stream().map(Version8::id).collect(Collectors.toSet());
    members("state_set").forEach(state -> children.add(state(state, starts, finals)));
    members("transition_set").forEach(transition -> children.add(transition(transition)));
    members("transition_set").stream()
        .findFirst()
        .flatMap(transition -> transition.first("tapes"))
        .ifPresent(children::add);
    for (Element rule : members("production_set")) {
      children.add(
          rule.derived(
              "production",
              Map.of(),
              List.of(rule.leaf("left", rule.text("lhs")), rule.leaf("right", rule.text("rhs")))));
    }
    members("variable_alph")
        .forEach(symbol -> children.add(symbol.leaf("variable", symbol.text())));
    members("stack_alph")
        .forEach(symbol -> children.add(symbol.leaf("stack-symbol", symbol.text())));
    Map.of(
            "start_var",
            "start",
            "BOS_symbol",
            "bottom",
            "blank_symbol",
            "blank",
            "exp",
            "expression")
        .forEach(
            (old, name) ->
                part(machine, old)
                    .ifPresent(
                        part ->
                            children.add(
                                part.leaf(name, part.first("value").orElse(part).text()))));
    return machine.derived("structure", Map.of(), children);
  }

  private Element state(Element state, Set<String> starts, Set<String> finals) {
    String id = id(state);
    List<Element> children =
        new ArrayList<>(points.getOrDefault(id, state.leaf("", "")).children());
    if (starts.contains(id)) {
      children.add(state.leaf("initial", ""));
    }
    if (finals.contains(id)) {
      children.add(state.leaf("final", ""));
    }
    children.add(state.leaf("output", outputs.getOrDefault(List.of(id, ""), "")));
    return state.derived("state", Map.of("id", id, "name", state.text("name")), children);
  }

  private Element transition(Element transition) {
    List<Element> children = new ArrayList<>();
    for (Element child : transition.children()) {
      String name = child.name();
      if (name.equals("from") || name.equals("to")) {
        children.add(child.leaf(name, id(child)));
      } else if (name.matches("(read|write|move)\\d")) {
        String tape = String.valueOf(name.charAt(name.length() - 1) - '0' + 1);
        children.add(
            new Element(
                name.substring(0, name.length() - 1),
                Map.of("tape", tape),
                List.of(),
                child.text(),
                child.line(),
                child.column()));
      } else {
        children.add(child.leaf(name.equals("input") ? "read" : name, child.text()));
      }
    }
    String from = id(transition, "from");
    String entered = outputs.getOrDefault(List.of(id(transition, "to"), ""), "");
    boolean moore = machine.attribute("type").equals("moore_machine");
    children.add(
        transition.leaf(
            "transout",
            moore ? entered : outputs.getOrDefault(List.of(from, transition.text("input")), "")));
    return transition.derived("transition", Map.of(), children);
  }

  private List<Element> members(String type) {
    return part(machine, type).map(Element::children).orElse(List.of());
  }

  private static Optional<Element> part(Element parent, String type) {
    return parent.children().stream()
        .filter(child -> child.attribute("type").equals(type) || child.name().equals(type))
        .findFirst();
  }

  private static String id(Element parent, String child) {
    return parent.first(child).map(Version8::id).orElse("");
  }

  private static String id(Element state) {
    return state.first("id").orElse(state).text().strip();
  }
}
