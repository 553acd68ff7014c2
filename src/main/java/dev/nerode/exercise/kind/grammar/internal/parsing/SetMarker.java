package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Marks the FIRST or the FOLLOW sets. They depend on each other, perhaps in a circle, so the sets
 * that are charged are found one by one until all other wrong ones follow from them.
 */
final class SetMarker {
  /** The set of a nonterminal, when some of the others are taken as they are. */
  interface Method {
    Function<Nonterminal, Set<String>> assuming(Map<Nonterminal, Set<String>> taken);
  }

  private SetMarker() {}

  /** Marks the typed sets, and gives back those that were filled in. */
  static Map<Nonterminal, Set<String>> mark(
      Map<Nonterminal, Set<String>> typed,
      Function<Nonterminal, Set<String>> truth,
      Method method,
      Function<Nonterminal, Text> place,
      Tally tally) {
    Map<Nonterminal, Set<String>> filled = new HashMap<>(typed);
    filled.values().removeIf(Set::isEmpty);
    Map<Nonterminal, Set<String>> settled = new HashMap<>();
    List<Nonterminal> open = new ArrayList<>();
    typed.forEach(
        (owner, set) -> {
          if (set.equals(truth.apply(owner))) {
            tally.right();
            settled.put(owner, set);
          } else {
            open.add(owner);
          }
        });
    while (!open.isEmpty()) {
      Function<Nonterminal, Set<String>> follows = method.assuming(settled);
      List<Nonterminal> unexplained =
          open.stream().filter(owner -> !follows.apply(owner).equals(filled.get(owner))).toList();
      if (unexplained.isEmpty()) {
        open.forEach(owner -> tally.carried());
        break;
      }
      Nonterminal culprit =
          unexplained.stream()
              .filter(owner -> !followsFromOthers(owner, filled, method))
              .findFirst()
              .orElse(unexplained.get(0));
      SetCells.wrongCell(
          tally,
          filled.getOrDefault(culprit, Set.of()),
          truth.apply(culprit),
          place.apply(culprit),
          Text::word);
      settled.put(culprit, filled.getOrDefault(culprit, truth.apply(culprit)));
      open.remove(culprit);
    }
    return filled;
  }

  private static boolean followsFromOthers(
      Nonterminal owner, Map<Nonterminal, Set<String>> filled, Method method) {
    Map<Nonterminal, Set<String>> others = new HashMap<>(filled);
    others.remove(owner);
    return method.assuming(others).apply(owner).equals(filled.get(owner));
  }
}
