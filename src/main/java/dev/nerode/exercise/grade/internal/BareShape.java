package dev.nerode.exercise.grade.internal;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The words whose blocks of equal symbols come in the order of some member's, whatever their
 * lengths. For aⁿbⁿ they are ε and a⁺b⁺.
 *
 * @param blocks the most blocks in one word
 */
public record BareShape(Dfa dfa, int blocks) {
  private static final int MEMBERS = 200;
  private static final int MOST_BLOCKS = 6;
  private static final int MOST_ORDERS = 32;

  /** From the first members of up to that length. */
  public static Optional<BareShape> of(Machine language, int longest, Budget budget) {
    return Effort.FACT.search(
        budget,
        part ->
            of(WordTable.of(language, part).shortest(MEMBERS, longest), language.alphabet(), part));
  }

  /** From all the members. The DFA has no dead state, so a path with too many blocks settles it. */
  public static Optional<BareShape> ofTrimmed(Dfa language, Budget budget) {
    record Visit(int state, String order) {}
    Set<Visit> seen = new HashSet<>(Set.of(new Visit(language.start(), "")));
    Set<String> orders = new TreeSet<>();
    for (Deque<Visit> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      Visit visit = open.pop();
      if (visit.order().length() > MOST_BLOCKS || orders.size() > MOST_ORDERS) {
        return Optional.empty();
      }
      if (language.isAccepting(visit.state())) {
        orders.add(visit.order());
      }
      for (int symbol = 0; symbol < language.alphabet().size(); symbol++) {
        budget.spend(30);
        Visit next =
            new Visit(
                language.target(visit.state(), symbol),
                order(visit.order() + language.alphabet().symbol(symbol)));
        if (next.state() != Dfa.NONE && seen.add(next)) {
          open.push(next);
        }
      }
    }
    return of(List.copyOf(orders), language.alphabet(), budget);
  }

  /** Empty if the members have too many blocks to have a shape. */
  public static Optional<BareShape> of(List<String> members, Alphabet alphabet, Budget budget) {
    Set<String> orders = new TreeSet<>();
    int blocks = 1;
    for (String member : members) {
      budget.spend(20L + member.length());
      String order = order(member);
      orders.add(order);
      blocks = Math.max(blocks, order.length());
      if (blocks > MOST_BLOCKS || orders.size() > MOST_ORDERS) {
        return Optional.empty();
      }
    }
    Regex shape = Regexes.anyOf(orders.stream().map(BareShape::stretched).toList());
    return Optional.of(
        new BareShape(Minimization.of(new RegularExpression(alphabet, shape), budget), blocks));
  }

  private static String order(String word) {
    StringBuilder order = new StringBuilder();
    for (int at = 0; at < word.length(); at++) {
      if (at == 0 || word.charAt(at) != word.charAt(at - 1)) {
        order.append(word.charAt(at));
      }
    }
    return order.toString();
  }

  private static Regex stretched(String order) {
    return Regexes.sequence(
        order
            .chars()
            .<Regex>mapToObj(symbol -> new Regex.Plus(Regexes.ofSymbol((char) symbol)))
            .toList());
  }
}
