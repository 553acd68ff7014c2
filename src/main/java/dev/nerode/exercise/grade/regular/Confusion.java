package dev.nerode.exercise.grade.regular;

import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Product;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds two words that lead a DFA to one state although the language tells them apart, so that no
 * choice of accepting states can mend it (Myhill and Nerode, 1958).
 */
final class Confusion {
  private Confusion() {}

  /** Both DFAs are over one alphabet, and the reference is minimal and partial. */
  static Optional<Feedback> hint(Dfa answer, Dfa minimal, Budget budget) {
    Product product = Product.of(answer, minimal, budget);
    List<String> wordOf = new ArrayList<>(List.of(""));
    Map<Integer, Integer> firstVisit = new HashMap<>();
    for (int pair = 0; pair < product.size(); pair++) {
      String word = wordOf.get(pair);
      budget.spend((20L + word.length()) * product.alphabet().size());
      Integer earlier = firstVisit.putIfAbsent(product.left(pair), pair);
      if (earlier != null && product.left(pair) != Dfa.NONE) {
        String other = wordOf.get(earlier);
        String state = answer.states().get(product.left(pair));
        return Equivalence.shortestDifference(
                from(minimal, product.right(earlier)), from(minimal, product.right(pair)), budget)
            .map(
                suffix ->
                    Code.CONFUSED_WORDS.of(
                        suffix.isEmpty() ? "regular.confused-at-once" : "regular.confused",
                        Text.word(other),
                        Text.word(word),
                        state,
                        suffix));
      }
      for (int symbol = 0; symbol < product.alphabet().size(); symbol++) {
        if (product.target(pair, symbol) == wordOf.size()) {
          wordOf.add(word + product.alphabet().symbol(symbol));
        }
      }
    }
    return Optional.empty();
  }

  private static Dfa from(Dfa dfa, int state) {
    return state == Dfa.NONE
        ? Dfa.rejectingAll(dfa.alphabet())
        : Dfa.of(dfa.alphabet(), dfa.states(), state, dfa.accepting(), dfa.table());
  }
}
