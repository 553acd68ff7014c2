package dev.nerode.theory.neurons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Builds a net for a Boolean function of up to four inputs: one cell where that is enough, and
 * otherwise one for each term of a disjunctive form, joined by an OR cell.
 */
public final class Synthesis {
  /** Every threshold function of four inputs has weights within this (Muroga, 1971). */
  private static final int HEAVIEST = 3;

  private Synthesis() {}

  /** {@code function} is the output's column of the truth table, as 0s and 1s. */
  public static Net of(List<String> inputs, String function) {
    Net bare = new Net(inputs, List.of());
    List<Set<String>> rows =
        IntStream.range(0, bare.rows()).mapToObj(row -> bare.signals(row, Set.of())).toList();
    for (Map<String, Integer> weights : weightings(inputs, HEAVIEST)) {
      Optional<Cell> lone = separating(new Cell("r", weights, 0), rows, function);
      if (lone.isPresent()) {
        return new Net(inputs, List.of(lone.get()));
      }
    }
    List<Cell> cells = terms(inputs, rows, function);
    Map<String, Integer> any = new LinkedHashMap<>();
    cells.forEach(term -> any.put(term.name(), 1));
    cells.add(new Cell("r", any, 1));
    return new Net(inputs, cells);
  }

  /**
   * That cell with a threshold between the rows that give 0 and those that give 1, if there is one.
   */
  private static Optional<Cell> separating(Cell cell, List<Set<String>> rows, String function) {
    int highestZero = Integer.MIN_VALUE;
    int lowestOne = Integer.MAX_VALUE;
    for (int row = 0; row < rows.size() && highestZero < lowestOne; row++) {
      if (function.charAt(row) == '1') {
        lowestOne = Math.min(lowestOne, cell.sum(rows.get(row)));
      } else {
        highestZero = Math.max(highestZero, cell.sum(rows.get(row)));
      }
    }
    return highestZero < lowestOne
        ? Optional.of(
            new Cell(
                cell.name(), cell.weights(), function.contains("1") ? lowestOne : highestZero + 1))
        : Optional.empty();
  }

  /** AND cells that never fire wrongly, each chosen to cover most of the 1s still left. */
  private static List<Cell> terms(List<String> inputs, List<Set<String>> rows, String function) {
    Set<Set<String>> ones =
        IntStream.range(0, rows.size())
            .filter(row -> function.charAt(row) == '1')
            .mapToObj(rows::get)
            .collect(Collectors.toSet());
    List<Cell> safe =
        weightings(inputs, 1).stream()
            .map(weights -> new Cell("", weights, Collections.frequency(weights.values(), 1)))
            .filter(term -> rows.stream().filter(term::fires).allMatch(ones::contains))
            .toList();
    List<Cell> chosen = new ArrayList<>();
    while (!ones.isEmpty()) {
      Cell best =
          Collections.max(
              safe, Comparator.comparingLong(term -> ones.stream().filter(term::fires).count()));
      ones.removeIf(best::fires);
      chosen.add(new Cell("c" + (chosen.size() + 1), best.weights(), best.threshold()));
    }
    return chosen;
  }

  /** Every choice of weights, those with fewest connections first. */
  private static List<Map<String, Integer>> weightings(List<String> inputs, int heaviest) {
    List<Map<String, Integer>> all = List.of(Map.of());
    for (String input : inputs) {
      List<Map<String, Integer>> longer = new ArrayList<>();
      for (Map<String, Integer> weights : all) {
        for (int weight = heaviest; weight >= -heaviest; weight--) {
          Map<String, Integer> more = new LinkedHashMap<>(weights);
          if (weight != 0) {
            more.put(input, weight);
          }
          longer.add(more);
        }
      }
      all = longer;
    }
    return all.stream()
        .collect(
            Collectors.groupingBy(
                weights -> weights.values().stream().mapToInt(Math::abs).sum(),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
