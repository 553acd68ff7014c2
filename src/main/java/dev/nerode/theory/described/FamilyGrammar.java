package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.described.Shape.AnyWord;
import dev.nerode.theory.described.Shape.Item;
import dev.nerode.theory.described.Shape.Repeat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A grammar for families whose periods each tie at most two items, and nest like brackets (the
 * stratified sets of Ginsburg, 1966). A word may stand twice if it is reversed once.
 */
final class FamilyGrammar {
  /** A period that adds to the items {@code from} and {@code to}, which may be the same. */
  private record Arc(int from, int to, List<Integer> period) {}

  private final GrammarParts parts;
  private final Budget budget;
  private final Map<Object, Nonterminal> known = new HashMap<>();

  private FamilyGrammar(Alphabet alphabet, Budget budget) {
    this.parts = new GrammarParts(alphabet, budget);
    this.budget = budget;
  }

  static Optional<Grammar> of(Alphabet alphabet, List<Family> families, Budget budget) {
    FamilyGrammar grammar = new FamilyGrammar(alphabet, budget);
    for (Family family : families) {
      Optional<List<Arc>> arcs = arcs(family);
      if (arcs.isEmpty()) {
        return Optional.empty();
      }
      grammar.parts.add(GrammarParts.START, grammar.spell(family, arcs.get()));
    }
    return Optional.of(grammar.parts.build());
  }

  /** Outer arcs first. A word and its reversal are joined by an arc whose period is the base. */
  private static Optional<List<Arc>> arcs(Family family) {
    List<Arc> arcs = new ArrayList<>();
    List<Item> items = family.shape().items();
    for (int to = 0; to < items.size(); to++) {
      for (int from = 0; from < to; from++) {
        if (isSameWord(items.get(from), items.get(to))) {
          // Of three uses of a word, two are alike.
          if (items.get(from).equals(items.get(to))) {
            return Optional.empty();
          }
          arcs.add(new Arc(from, to, List.of()));
        }
      }
    }
    for (List<Integer> period : family.periods()) {
      List<Integer> support = Family.support(period);
      if (support.size() > 2) {
        return Optional.empty();
      }
      arcs.add(new Arc(support.get(0), support.get(support.size() - 1), period));
    }
    arcs.sort(Comparator.comparingInt(arc -> arc.from() - arc.to()));
    boolean crossed =
        arcs.stream()
            .anyMatch(
                a ->
                    arcs.stream()
                        .anyMatch(
                            b -> a.from() < b.from() && b.from() < a.to() && a.to() < b.to()));
    return crossed ? Optional.empty() : Optional.of(arcs);
  }

  /** Reads the items from left to right, with one open sequence for each arc that has begun. */
  private List<Symbol> spell(Family family, List<Arc> arcs) {
    Deque<List<Symbol>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    Deque<Arc> begun = new ArrayDeque<>();
    for (int index = 0; index < family.base().size(); index++) {
      while (!begun.isEmpty() && begun.getFirst().to() == index) {
        List<Symbol> inside = open.pop();
        open.getFirst().addAll(around(family, begun.pop(), inside));
      }
      Item item = family.shape().items().get(index);
      if (!(item instanceof AnyWord any && family.shape().uses(any.name()) > 1)) {
        open.getFirst().addAll(repeated(item, family.base().get(index)));
      }
      for (Arc arc : arcs) {
        if (arc.from() == index && arc.to() == index) {
          open.getFirst().addAll(around(family, arc, List.of()));
        }
      }
      for (Arc arc : arcs) {
        if (arc.from() == index && arc.to() > index) {
          begun.push(arc);
          open.push(new ArrayList<>());
        }
      }
    }
    return open.pop();
  }

  private List<Symbol> around(Family family, Arc arc, List<Symbol> inside) {
    Item first = family.shape().items().get(arc.from());
    Item last = family.shape().items().get(arc.to());
    boolean mirrored = arc.from() < arc.to() && isSameWord(first, last);
    if (arc.period().isEmpty()) {
      return mirrors((AnyWord) first, family.base().get(arc.from()), inside);
    }
    int times = arc.period().get(arc.from());
    List<Symbol> before = repeated(first, times);
    List<Symbol> after =
        arc.from() == arc.to() ? List.of() : repeated(last, arc.period().get(arc.to()));
    return define(
        List.of(mirrored, before, inside, after),
        loop -> {
          if (mirrored) {
            parts.add(loop, mirrors((AnyWord) first, times, List.of(loop)));
          } else {
            parts.add(loop, before, loop, after);
          }
          parts.add(loop, inside);
        });
  }

  /** That many symbols, then the inside, then the same symbols in reverse. */
  private List<Symbol> mirrors(AnyWord word, int times, List<Symbol> inside) {
    List<Symbol> wrapped = inside;
    for (int layer = 0; layer < times; layer++) {
      List<Symbol> core = wrapped;
      wrapped =
          define(
              List.of(word.over(), core),
              name ->
                  word.over()
                      .asList()
                      .forEach(s -> parts.add(name, s.toString(), core, s.toString())));
    }
    return wrapped;
  }

  private List<Symbol> repeated(Item item, int times) {
    budget.spend(20L * times * item.unit());
    if (item instanceof AnyWord any) {
      List<Symbol> symbol =
          define(
              any.over(), name -> any.over().asList().forEach(s -> parts.add(name, s.toString())));
      return GrammarParts.symbols(Collections.nCopies(times, symbol));
    }
    return GrammarParts.symbols(((Repeat) item).text().repeat(times));
  }

  /** One nonterminal for each meaning, whose rules are written the first time. */
  private List<Symbol> define(Object meaning, Consumer<Nonterminal> rules) {
    Nonterminal name = known.get(meaning);
    if (name == null) {
      name = new Nonterminal(String.valueOf(known.size()));
      known.put(meaning, name);
      rules.accept(name);
    }
    return List.of(name);
  }

  private static boolean isSameWord(Item one, Item other) {
    return one instanceof AnyWord first
        && other instanceof AnyWord second
        && first.name() == second.name();
  }
}
