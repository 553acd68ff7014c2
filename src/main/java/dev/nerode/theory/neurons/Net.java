package dev.nerode.theory.neurons;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cells, and the inputs that they share. A row of its truth table is a number whose highest bit is
 * the first input.
 */
public record Net(List<String> inputs, List<Cell> cells) {
  public Net {
    inputs = List.copyOf(inputs);
    cells = List.copyOf(cells);
  }

  public int rows() {
    return 1 << inputs.size();
  }

  /** The row's inputs, as 0s and 1s. */
  public String bits(int row) {
    return Integer.toBinaryString(rows() + row).substring(1);
  }

  /** The signals that are 1 when these cells fire and the inputs are as in that row. */
  public Set<String> signals(int row, Set<String> firing) {
    Set<String> active = new HashSet<>(firing);
    String bits = bits(row);
    IntStream.range(0, inputs.size())
        .filter(input -> bits.charAt(input) == '1')
        .mapToObj(inputs::get)
        .forEach(active::add);
    return active;
  }

  /** The cells that fire one instant later. */
  public Set<String> step(int row, Set<String> firing) {
    Set<String> active = signals(row, firing);
    return cells.stream()
        .filter(cell -> cell.fires(active))
        .map(Cell::name)
        .collect(Collectors.toSet());
  }

  /** The cells that end up firing when the inputs are held; the net must have no loop. */
  public Set<String> settled(int row) {
    Set<String> firing = Set.of();
    for (int instant = 0; instant < cells.size(); instant++) {
      firing = step(row, firing);
    }
    return firing;
  }

  /** Whether some cell's signal comes back to it. */
  public boolean hasLoop() {
    Set<String> known = new HashSet<>(inputs);
    for (int round = 0; round < cells.size(); round++) {
      cells.stream()
          .filter(cell -> known.containsAll(cell.weights().keySet()))
          .forEach(cell -> known.add(cell.name()));
    }
    return known.size() < inputs.size() + cells.size();
  }

  /** The last of the cells that no other reads; the net must have no loop. */
  public Cell output() {
    return cells.stream()
        .filter(cell -> cells.stream().noneMatch(other -> other.weights().containsKey(cell.name())))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** The output's column of the truth table, as 0s and 1s. */
  public String function() {
    String output = output().name();
    return IntStream.range(0, rows())
        .mapToObj(row -> settled(row).contains(output) ? "1" : "0")
        .collect(Collectors.joining());
  }
}
