package dev.nerode.theory.neurons;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * A cell that fires when its active excitatory inputs, less its active inhibitory ones, reach its
 * threshold (McCulloch and Pitts, 1943, with inhibition that subtracts).
 *
 * @param weights for each source, its excitatory connections less its inhibitory ones
 */
public record Cell(String name, Map<String, Integer> weights, int threshold) {
  public Cell {
    weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
  }

  public int sum(Set<String> active) {
    return weights.entrySet().stream()
        .filter(source -> active.contains(source.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  public boolean fires(Set<String> active) {
    return sum(active) >= threshold;
  }
}
