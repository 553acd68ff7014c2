package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.described.Shape.AnyWord;
import dev.nerode.theory.described.Shape.Item;
import dev.nerode.theory.described.Shape.Repeat;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.Subsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The minimal DFA for families in which nothing ties one item to another. */
final class FamilyAutomaton {
  private FamilyAutomaton() {}

  static Optional<Dfa> of(Alphabet alphabet, List<Family> families, Budget budget) {
    if (!families.stream().allMatch(FamilyAutomaton::isUntied)) {
      return Optional.empty();
    }
    List<Regex> options = new ArrayList<>(List.of(new Regex.Nothing(), new Regex.Nothing()));
    for (Family family : families) {
      List<Regex> parts = new ArrayList<>();
      for (int index = 0; index < family.base().size(); index++) {
        Item item = family.shape().items().get(index);
        parts.add(repeated(item, family.base().get(index), budget));
        for (List<Integer> period : family.periods()) {
          if (period.get(index) > 0) {
            parts.add(new Regex.Star(repeated(item, period.get(index), budget)));
          }
        }
      }
      options.add(sequence(parts));
    }
    Nfa nfa = new RegularExpression(alphabet, new Regex.Union(options)).toNfa();
    return Optional.of(Minimization.minimize(Subsets.determinize(nfa, budget), budget));
  }

  private static boolean isUntied(Family family) {
    Shape shape = family.shape();
    return family.periods().stream().allMatch(period -> Family.support(period).size() == 1)
        && shape.items().stream()
            .noneMatch(item -> item instanceof AnyWord any && shape.uses(any.name()) > 1);
  }

  private static Regex repeated(Item item, int times, Budget budget) {
    String symbols =
        item instanceof Repeat repeat ? repeat.text() : ((AnyWord) item).over().symbols();
    budget.spend(200L * times * symbols.length());
    List<Regex> literals =
        symbols.chars().<Regex>mapToObj(symbol -> new Regex.Literal((char) symbol)).toList();
    Regex unit =
        item instanceof AnyWord && literals.size() > 1
            ? new Regex.Union(literals)
            : sequence(literals);
    return sequence(Collections.nCopies(times, unit));
  }

  private static Regex sequence(List<Regex> parts) {
    return switch (parts.size()) {
      case 0 -> new Regex.EmptyWord();
      case 1 -> parts.get(0);
      default -> new Regex.Concat(parts);
    };
  }
}
