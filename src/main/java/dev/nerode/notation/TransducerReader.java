package dev.nerode.notation;

import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a Mealy or Moore machine of a draft. */
final class TransducerReader {
  private final Draft draft;
  private final StateTable states;
  private final InputSymbols symbols;

  TransducerReader(Draft draft, StateTable states) {
    this.draft = draft;
    this.states = states;
    this.symbols = InputSymbols.of(draft);
  }

  private record Cell(String state, char symbol) {}

  Mealy mealy() {
    Map<Cell, String> given = new HashMap<>();
    for (Step output : draft.outputs) {
      for (char symbol : reads(output)) {
        assign(given, new Cell(states.name(output.from()), symbol), output.result());
        Limits.TRANSITIONS.check(given.size());
      }
    }
    List<Mealy.Edge> edges = new ArrayList<>();
    for (Step step : draft.steps) {
      List<Character> reads = reads(step);
      for (Step.Headed option : options(step)) {
        Snippet rest = option.rest();
        for (char symbol : reads) {
          String output =
              rest.isEmpty()
                  ? given.get(new Cell(states.name(step.from()), symbol))
                  : output(
                      rest.startsWith("/") || rest.startsWith("|") || rest.startsWith(";")
                          ? rest.from(1)
                          : rest);
          if (output == null) {
            throw step.result().error("no-output");
          }
          edges.add(
              new Mealy.Edge(
                  states.number(step.from()), symbol, states.number(option.state()), output));
        }
        Limits.TRANSITIONS.check(edges.size());
      }
    }
    StateTable.Roles roles = states.roles();
    return new Mealy(symbols.alphabet(), roles.names(), roles.start(), edges);
  }

  private List<Step.Headed> options(Step step) {
    if (states.isKnown(step.result())) {
      return List.of(new Step.Headed(step.result(), step.result().saying("")));
    }
    List<Snippet> several = step.result().without('{', '}').splitOutsideBrackets(",");
    boolean slashed = several.stream().allMatch(option -> option.contains("/"));
    return slashed
        ? several.stream().map(option -> Step.Headed.of(option.without('(', ')'))).toList()
        : step.options();
  }

  Moore moore() {
    List<Moore.Edge> edges = new ArrayList<>();
    for (Step step : draft.steps) {
      List<Character> reads = reads(step);
      for (Snippet target : FiniteReader.targets(step, states)) {
        reads.forEach(
            symbol ->
                edges.add(
                    new Moore.Edge(states.number(step.from()), symbol, states.number(target))));
        Limits.TRANSITIONS.check(edges.size());
      }
    }
    Map<Integer, String> given = new HashMap<>();
    List<Step> pairs = new ArrayList<>(states.pairs(Header.OUTPUT, ",; \t"));
    pairs.addAll(draft.outputs);
    for (Step pair : pairs) {
      if (!pair.reads().isEmpty()) {
        throw pair.from().error("mixed-outputs");
      }
      assign(given, states.number(pair.from()), pair.result());
    }
    StateTable.Roles roles = states.roles();
    List<String> outputs = new ArrayList<>();
    for (String name : roles.names()) {
      String output = given.get(outputs.size());
      if (output == null) {
        Snippet place = draft.value(Header.OUTPUT).orElse(roles.lastStart());
        throw place.saying(name).error("no-state-output");
      }
      outputs.add(output);
    }
    boolean initial = draft.value(Header.INITIAL_OUTPUT).map(Vocabulary::truth).orElse(false);
    return new Moore(symbols.alphabet(), roles.names(), roles.start(), outputs, initial, edges);
  }

  private List<Character> reads(Step step) {
    List<String> labels = symbols.labels(step);
    if (labels.contains("")) {
      throw step.reads().get(0).error("silent-transducer");
    }
    return labels.stream().map(label -> label.charAt(0)).toList();
  }

  private static <K> void assign(Map<K, String> outputs, K key, Snippet value) {
    String earlier = outputs.put(key, output(value));
    if (earlier != null && !earlier.equals(output(value))) {
      throw value.ambiguity("two-outputs", value.saying(earlier).shown());
    }
  }

  private static String output(Snippet value) {
    if (value.words().size() > 1) {
      throw value.error("bad-output");
    }
    return Spelling.isEmptyWord(value.text()) ? "" : value.unquoted();
  }
}
