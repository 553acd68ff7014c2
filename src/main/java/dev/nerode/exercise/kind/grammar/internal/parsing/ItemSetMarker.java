package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.LrItem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Marks a collection of item sets, whatever their names and order. */
final class ItemSetMarker {
  private static final int WEIGHT_OF_CORE = 4;

  private final LrAutomaton truth;
  private final Map<String, Set<LrItem>> typed = new LinkedHashMap<>();
  private final Budget budget;
  private final OwnStates own;

  ItemSetMarker(LrAutomaton truth, Map<String, Set<LrItem>> written, Budget budget) {
    this.truth = truth;

    this.budget = budget;
    this.own = new OwnStates(typed);
    written.forEach((name, items) -> typed.put(own.named(name), items));
  }

  OwnStates mark(Tally tally) {
    typed.forEach(
        (name, items) -> {
          if (truth.states().contains(items)) {
            own.pair(truth.states().indexOf(items), name);
          }
        });
    List<String> open = new ArrayList<>(typed.keySet());
    open.removeIf(name -> own.stateOf(name).isPresent());
    IntStream.range(open.size(), typed.size()).forEach(right -> tally.right());
    open.forEach(this::pairWithNearest);
    markWrong(open, tally);
    if (!typed.isEmpty()
        && tally.hasMistake()
        && own.nameOf(0).isPresent()
        && typed.keySet().stream().allMatch(this::leadsOnlyToListed)) {
      own.close();
    } else {
      markMissing(tally);
    }
    return own;
  }

  private void markWrong(List<String> open, Tally tally) {
    Map<String, Collection<Set<LrItem>>> successors = new HashMap<>();
    open.forEach(name -> successors.put(name, truth.successors(itemsOf(name), budget).values()));
    Set<Set<LrItem>> consequences = new HashSet<>();
    while (!open.isEmpty()) {
      budget.spend(20L * open.size() * open.size());
      Optional<String> carried =
          open.stream()
              .filter(name -> isFirstListing(name) && consequences.contains(itemsOf(name)))
              .findFirst();
      // A set that another wrong set leads to is not where the trouble began.
      String next =
          carried
              .or(
                  () ->
                      open.stream()
                          .filter(
                              name ->
                                  open.stream()
                                      .noneMatch(
                                          other ->
                                              !other.equals(name)
                                                  && successors
                                                      .getOrDefault(other, List.of())
                                                      .contains(itemsOf(name))))
                          .findFirst())
              .orElse(open.get(0));
      if (carried.isPresent()) {
        tally.carried();
      } else {
        tally.wrong(Code.WRONG_STEP.of("lr.wrong-set", own.spelling(next)), hint(next));
      }
      open.remove(next);
      consequences.addAll(successors.getOrDefault(next, List.of()));
    }
  }

  private Text hint(String name) {
    if (!isFirstListing(name)) {
      return Text.of("lr.same-set", own.spelling(own.listing(itemsOf(name)).orElseThrow()));
    }
    return own.stateOf(name)
        .map(state -> SetCells.difference(itemsOf(name), truth.states().get(state), LrSteps::item))
        .orElse(Text.of("lr.no-such-set"));
  }

  private void markMissing(Tally tally) {
    for (int state = 0; state < truth.states().size(); state++) {
      if (own.nameOf(state).isEmpty()) {
        tally.wrong(Code.WRONG_STEP.of("lr.missing-set"), wayTo(state));
      }
    }
  }

  private Text wayTo(int missing) {
    for (int from = 0; from < missing; from++) {
      for (Map.Entry<Symbol, Integer> move : truth.transitions(from).entrySet()) {
        if (move.getValue() == missing && own.nameOf(from).isPresent()) {
          return Text.of(
              "lr.follow-symbol",
              own.spelling(own.nameOf(from).orElseThrow()),
              move.getKey().name());
        }
      }
    }
    return Text.of("lr.start-set");
  }

  private boolean leadsOnlyToListed(String name) {
    int state = own.stateOf(name).orElse(LrAutomaton.NONE);
    return truth.successors(itemsOf(name), budget).entrySet().stream()
        .allMatch(
            move ->
                own.listing(move.getValue())
                    .or(() -> own.nameOf(truth.target(state, move.getKey())))
                    .isPresent());
  }

  /** A wrong set stands for the nearest true one that nothing stands for, if their kernels meet. */
  private void pairWithNearest(String name) {
    Set<LrItem> items = itemsOf(name);
    IntStream.range(0, truth.states().size())
        .filter(state -> isFirstListing(name) && own.nameOf(state).isEmpty())
        .filter(
            state ->
                truth.states().get(state).stream()
                    .anyMatch(
                        item ->
                            (item.dot() > 0 || item.rule().equals(truth.goal()))
                                && items.stream().anyMatch(item::hasCoreOf)))
        .boxed()
        .min(
            Comparator.comparingInt(
                state ->
                    distance(items, truth.states().get(state))
                        + distance(truth.states().get(state), items)))
        .ifPresent(state -> own.pair(state, name));
  }

  private int distance(Set<LrItem> from, Set<LrItem> to) {
    budget.spend((long) from.size() * to.size());
    return from.stream()
        .mapToInt(
            item ->
                to.contains(item) ? 0 : to.stream().anyMatch(item::hasCoreOf) ? 1 : WEIGHT_OF_CORE)
        .sum();
  }

  private boolean isFirstListing(String name) {
    return own.listing(itemsOf(name)).orElseThrow().equals(name);
  }

  private Set<LrItem> itemsOf(String name) {
    return own.itemsOf(name).orElseThrow();
  }
}
