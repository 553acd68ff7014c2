package dev.nerode.theory.transducer;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.StateTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Splits each state of a Mealy machine into one copy for each output that is written on the way
 * into it. At most one state for each transition, and one for each state that nothing enters.
 *
 * @param machine the Moore machine, without an initial output
 * @param origins the Mealy state of which each of its states is a copy
 */
public record MealyToMoore(Moore machine, List<Integer> origins) {
  public static MealyToMoore of(Mealy mealy, Budget budget) {
    StateTable table = TransducerTables.of(mealy);
    List<Mealy.Edge> edges = TransducerTables.toMealy(table).edges();
    budget.spend(40L * (table.size() + edges.size()) * (1 + mealy.alphabet().size()));
    List<Map<String, Integer>> copies = new ArrayList<>();
    mealy.states().forEach(state -> copies.add(new TreeMap<>()));
    edges.forEach(edge -> copies.get(edge.to()).put(edge.output(), 0));
    // No run shows the output of a state that nothing enters, so any will do.
    String unseen = edges.stream().map(Mealy.Edge::output).min(Words.SHORTLEX).orElse("0");
    List<Integer> origins = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (int state = 0; state < table.size(); state++) {
      Map<String, Integer> own = copies.get(state);
      if (own.isEmpty()) {
        own.put(unseen, 0);
      }
      for (Map.Entry<String, Integer> copy : own.entrySet()) {
        copy.setValue(origins.size());
        origins.add(state);
        outputs.add(copy.getKey());
        names.add(
            StateNames.fresh(name(mealy.states().get(state), copy.getKey(), own.size()), names));
      }
    }
    StateTable split =
        new StateTable(
            mealy.alphabet(),
            List.copyOf(names),
            origins.indexOf(mealy.start()),
            (copy, symbol) -> {
              int target = table.target(origins.get(copy), symbol);
              return target == Dfa.NONE
                  ? Dfa.NONE
                  : copies
                      .get(target)
                      .getOrDefault(table.label(origins.get(copy), symbol), Dfa.NONE);
            },
            outputs::get,
            (copy, symbol) -> "");
    return new MealyToMoore(TransducerTables.toMoore(split, false), List.copyOf(origins));
  }

  /** A name such as q1_0, kept to the characters that any notation takes in a name. */
  private static String name(String state, String output, int copies) {
    String plain = (copies == 1 ? state : state + "_" + output).replaceAll("[^\\p{L}\\p{N}_']", "");
    return plain.isEmpty() ? "q" : plain;
  }
}
