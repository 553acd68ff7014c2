package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The words that have at least one of these shapes. */
public record PatternLanguage(Alphabet alphabet, List<Shape> shapes) implements DescribedLanguage {

  public PatternLanguage {
    shapes = List.copyOf(shapes);
    if (shapes.stream().anyMatch(shape -> !shape.unbounded().isEmpty())) {
      throw new IllegalArgumentException("a number of the pattern has no bound");
    }
  }

  @Override
  public boolean contains(String word, Budget budget) {
    return shapes.stream().anyMatch(shape -> Fitting.fits(shape, word, budget));
  }

  /** The minimal DFA. */
  @Override
  public Optional<Dfa> asDfa(Budget budget) {
    return families(budget).flatMap(all -> FamilyAutomaton.of(alphabet, all, budget));
  }

  @Override
  public Optional<Grammar> asGrammar(Budget budget) {
    return families(budget).flatMap(all -> FamilyGrammar.of(alphabet, all, budget));
  }

  @Override
  public Dfa wordsOfLength(int length, Budget budget) {
    Set<Stencil> start = new HashSet<>();
    stencils(length, budget).forEach(stencil -> start.add(stencil.get()));
    Dfa layers =
        Exploration.from(
                start,
                alphabet,
                (live, symbol) -> after(live, symbol, budget),
                live -> live.stream().anyMatch(stencil -> stencil.cells().isEmpty()),
                budget)
            .dfa();
    return Minimization.minimize(layers, budget);
  }

  @Override
  public List<String> someMembers(int length, int count, SeededRandom random, Budget budget) {
    List<Supplier<Stencil>> stencils = random.shuffled(stencils(length, budget));
    return IntStream.range(0, stencils.isEmpty() ? 0 : count)
        .mapToObj(draw -> stencils.get(draw % stencils.size()).get().fill(random))
        .distinct()
        .toList();
  }

  private List<Supplier<Stencil>> stencils(int length, Budget budget) {
    List<Supplier<Stencil>> stencils = new ArrayList<>();
    for (Shape shape : shapes) {
      for (int[] times : Fitting.ways(shape, length, budget)) {
        stencils.add(() -> Stencil.of(shape, times, budget));
      }
    }
    return stencils;
  }

  private static Optional<Set<Stencil>> after(Set<Stencil> live, char symbol, Budget budget) {
    Set<Stencil> next = new HashSet<>();
    for (Stencil stencil : live) {
      budget.spend(20 + 8L * stencil.cells().size());
      stencil.after(symbol).ifPresent(next::add);
    }
    return next.isEmpty() ? Optional.empty() : Optional.of(next);
  }

  private Optional<List<Family>> families(Budget budget) {
    List<Family> all = new ArrayList<>();
    for (Shape shape : shapes) {
      Optional<List<Family>> own = Family.of(shape, budget);
      if (own.isEmpty()) {
        return own;
      }
      all.addAll(own.get());
    }
    return Optional.of(all);
  }
}
