package dev.nerode.notation.jflap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Gives each symbol a character of its own, and keeps those that are one already. */
final class Letters {
  private final Map<String, String> letters;

  /**
   * Names the symbols.
   *
   * @param fixed symbols whose spelling is already settled
   * @param usable the characters that JFLAP would take for such a symbol
   */
  Letters(List<String> symbols, Map<String, String> fixed, IntPredicate usable) {
    letters = new HashMap<>(fixed);
    Set<String> taken = new HashSet<>(fixed.values());
    for (String symbol : symbols) {
      if (symbol.length() == 1
          && usable.test(symbol.charAt(0))
          && !letters.containsKey(symbol)
          && taken.add(symbol)) {
        letters.put(symbol, symbol);
      }
    }
    int next = 'A';
    for (String symbol : symbols) {
      while (!letters.containsKey(symbol)) {
        if (next >= Character.MIN_SURROGATE) {
          throw FileText.refusal("too-many-symbols");
        }
        String letter = Character.toString(next);
        if (Character.isLetter(next) && usable.test(next) && taken.add(letter)) {
          letters.put(symbol, letter);
        }
        next++;
      }
    }
  }

  String of(String symbol) {
    return Objects.requireNonNull(letters.get(symbol));
  }

  String of(List<String> symbols) {
    return symbols.stream().map(this::of).collect(Collectors.joining());
  }
}
