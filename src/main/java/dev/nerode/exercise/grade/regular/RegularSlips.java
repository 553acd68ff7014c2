package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Combinations;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.LambdaRemoval;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names a well-known slip. Each is tested by making it: the slip is named only if it gives exactly
 * the answer's language.
 */
final class RegularSlips {
  /** A slip's code, and the test of whether it explains the answer. */
  private record Slip(Code code, Predicate<Budget> explains) {}

  private final Nfa reference;
  private final Nfa answer;
  private final List<Counterexample> wrong;

  /** Both automata are over one alphabet. */
  RegularSlips(Nfa reference, Nfa answer, List<Counterexample> wrong) {
    this.reference = reference;
    this.answer = answer;
    this.wrong = wrong;
  }

  /** The first slip that explains the answer. */
  Optional<Feedback> find(boolean converted, Budget budget) {
    List<Slip> slips = new ArrayList<>();
    if (converted && reference.hasEmptyMoves()) {
      slips.add(new Slip(Code.CLOSURE_FORGOTTEN, this::forgetsClosure));
    }
    slips.add(new Slip(Code.ONLY_EMPTY_WORD, this::errsOnEmptyWordAlone));
    slips.add(
        new Slip(
            Code.ACCEPTING_SWAPPED,
            part ->
                firstWord().isEmpty() && isAnswer(Combinations.complement(reference, part), part)));
    slips.add(
        new Slip(
            Code.REVERSED_LANGUAGE,
            part -> wrong.size() == 2 && isAnswer(Combinations.reversal(reference), part)));
    slips.add(new Slip(Code.SYMBOLS_SWAPPED, this::swapsSymbols));
    if (!converted) {
      slips.add(new Slip(Code.OFF_BY_ONE, this::isOffByOne));
    }
    return slips.stream()
        .filter(slip -> Effort.REGULAR_SLIP.shows(budget, slip.explains()))
        .findFirst()
        .map(slip -> slip.code().of("regular." + slip.code().spelling()));
  }

  private boolean errsOnEmptyWordAlone(Budget budget) {
    Nfa emptyWord = new RegularExpression(reference.alphabet(), new Regex.EmptyWord()).toNfa();
    return firstWord().isEmpty()
        && Equivalence.holds(
            Combinations.union(reference, emptyWord),
            Combinations.union(answer, emptyWord),
            budget);
  }

  /** The closure is left out everywhere, at the start, after the last symbol, or after each one. */
  private boolean forgetsClosure(Budget budget) {
    Nfa reading = reference.withoutEmptyMoves();
    Nfa closedBefore = LambdaRemoval.remove(reference, budget);
    List<Nfa.Edge> closedAfter = new ArrayList<>();
    for (Nfa.Edge edge : reading.edges()) {
      budget.spend((long) Nfa.EDGE_COST * reference.edges().size());
      reference
          .closure(Set.of(edge.to()))
          .forEach(to -> closedAfter.add(new Nfa.Edge(edge.from(), edge.symbol(), to)));
    }
    return Stream.of(
            reading,
            variant(reference.starts(), closedAfter),
            variant(reference.starts(), closedBefore.edges()),
            variant(reference.closure(reference.starts()), reading.edges()))
        .anyMatch(slipped -> isAnswer(slipped, budget));
  }

  private boolean swapsSymbols(Budget budget) {
    Alphabet alphabet = reference.alphabet();
    return alphabet.size() == 2
        && wrong.size() == 2
        && isAnswer(
            variant(
                reference.starts(),
                reference.edges().stream()
                    .map(
                        edge ->
                            edge.symbol() == Nfa.EMPTY
                                ? edge
                                : new Nfa.Edge(
                                    edge.from(),
                                    alphabet.symbol(1 - alphabet.indexOf(edge.symbol())),
                                    edge.to()))
                    .toList()),
            budget);
  }

  /**
   * One language is the other with one more symbol put in, or one taken out: at an end, which
   * shifts a position, of any sort, which shifts a length, or of one sort, which shifts its count.
   */
  private boolean isOffByOne(Budget budget) {
    String all = reference.alphabet().symbols();
    return isPadded(reference, answer, budget)
        || isPadded(answer, reference, budget)
        || Stream.concat(Stream.of(all), all.chars().mapToObj(Character::toString))
            .distinct()
            .anyMatch(
                symbols ->
                    shifts(reference, answer, symbols, budget)
                        || shifts(answer, reference, symbols, budget));
  }

  private static boolean isPadded(Nfa fewer, Nfa more, Budget budget) {
    Alphabet alphabet = fewer.alphabet();
    RegularExpression anySymbol =
        new RegularExpression(
            alphabet, Regexes.anyOf(alphabet.asList().stream().map(Regexes::ofSymbol).toList()));
    return Equivalence.holds(Combinations.concatenation(fewer, anySymbol), more, budget)
        || Equivalence.holds(Combinations.concatenation(anySymbol, fewer), more, budget);
  }

  /**
   * Any stricter condition, such as "and" for "or", can be met by adding a symbol somewhere. So a
   * language that lies inside the other must be reached by making a block longer.
   */
  private static boolean shifts(Nfa fewer, Nfa more, String symbols, Budget budget) {
    return (Equivalence.holds(shifted(fewer, symbols, true, budget), more, budget)
            || Equivalence.holds(shifted(more, symbols, false, budget), fewer, budget))
        && (Equivalence.shortestOnlyIn(more, fewer, budget).isPresent()
            || Equivalence.shortestOnlyIn(fewer, undoubled(more, symbols, budget), budget)
                .isEmpty());
  }

  /** The words in which one of those symbols can be doubled to give a member. */
  private static Nfa undoubled(Nfa nfa, String symbols, Budget budget) {
    Dfa dfa = Minimization.of(nfa, budget);
    Nfa copies = shifted(dfa.toNfa(), "", false, budget);
    List<Nfa.Edge> edges = new ArrayList<>(copies.edges());
    for (int cell = 0; cell < dfa.size() * symbols.length(); cell++) {
      char symbol = symbols.charAt(cell / dfa.size());
      int to = dfa.after(cell % dfa.size(), "" + symbol + symbol);
      if (to != Dfa.NONE) {
        edges.add(new Nfa.Edge(cell % dfa.size(), symbol, dfa.size() + to));
      }
    }
    return new Nfa(copies.alphabet(), copies.states(), copies.starts(), copies.accepting(), edges);
  }

  /** Two copies of the automaton; passing from the first to the second reads or skips a symbol. */
  private static Nfa shifted(Nfa nfa, String symbols, boolean insert, Budget budget) {
    int size = nfa.states().size();
    budget.spend(3L * Nfa.EDGE_COST * (nfa.edges().size() + (long) size * symbols.length()));
    List<Nfa.Edge> edges = new ArrayList<>(nfa.edges());
    for (Nfa.Edge edge : nfa.edges()) {
      edges.add(new Nfa.Edge(size + edge.from(), edge.symbol(), size + edge.to()));
      if (!insert && symbols.indexOf(edge.symbol()) >= 0) {
        edges.add(new Nfa.Edge(edge.from(), Nfa.EMPTY, size + edge.to()));
      }
    }
    for (int cell = 0; insert && cell < size * symbols.length(); cell++) {
      edges.add(new Nfa.Edge(cell % size, symbols.charAt(cell / size), size + cell % size));
    }
    Set<Integer> accepting =
        nfa.accepting().stream().map(state -> size + state).collect(Collectors.toSet());
    return new Nfa(
        nfa.alphabet(), Collections.nCopies(2 * size, ""), nfa.starts(), accepting, edges);
  }

  private Nfa variant(Set<Integer> starts, List<Nfa.Edge> edges) {
    return new Nfa(reference.alphabet(), reference.states(), starts, reference.accepting(), edges);
  }

  private boolean isAnswer(RegularLanguage slipped, Budget budget) {
    return Equivalence.holds(slipped, answer, budget);
  }

  private String firstWord() {
    return wrong.get(0).word();
  }
}
