package dev.nerode.theory;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Numbers states in the order in which their names first appear. For builders. */
public final class StateNames {
  // Nearly every machine that an algorithm makes has these names, so they are made once.
  private static final List<String> USUAL =
      IntStream.range(0, 64).mapToObj(number -> "q" + number).toList();

  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  public int numberOf(String name) {
    return numbers.computeIfAbsent(name, unseen -> numbers.size());
  }

  public List<String> toList() {
    return List.copyOf(numbers.keySet());
  }

  /** Names such as q0, q1 and q2. */
  public static List<String> numbered(String prefix, int count) {
    String[] names = new String[count];
    Arrays.setAll(
        names,
        number ->
            prefix.equals("q") && number < USUAL.size() ? USUAL.get(number) : prefix + number);
    return List.of(names);
  }

  /** The wished-for name, with primes added until it is none of those taken. */
  public static String fresh(String wish, Collection<String> taken) {
    StringBuilder name = new StringBuilder(wish);
    while (taken.contains(name.toString())) {
      name.append('\'');
    }
    return name.toString();
  }

  /** An unmodifiable set that iterates in ascending order on every JVM. */
  public static Set<Integer> sorted(Collection<Integer> states) {
    if (states.size() == 1) {
      return Set.of(states.iterator().next());
    }
    return Collections.unmodifiableSet(new TreeSet<>(states));
  }
}
