package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.described.Condition.Any;
import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Piece;
import dev.nerode.theory.described.Condition.Prime;
import dev.nerode.theory.described.Condition.SymbolAt;
import dev.nerode.theory.described.Condition.Value;
import dev.nerode.theory.described.Tracker.Mark;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The words that meet a condition. Its arithmetic is linear, in counts and the word's length; its
 * pieces are not empty; and if it speaks of a value, the alphabet is of digits.
 */
public record PropertyLanguage(Alphabet alphabet, Condition condition)
    implements DescribedLanguage {
  /** Enough to see that a count against a count stays bounded, as `ab` against `ba` does. */
  private static final long BOUNDED_COUNT_WORK = 200_000;

  private record Prefix(int length, List<Mark> marks) {}

  @Override
  public boolean contains(String word, Budget budget) {
    return alphabet.spells(word)
        && condition.holds(
            atom -> {
              budget.spend(30 + 2L * word.length());
              return holds(atom, word);
            });
  }

  /** The minimal DFA. */
  @Override
  public Optional<Dfa> asDfa(Budget budget) {
    if (!unboundedAtoms(budget).isEmpty()) {
      return Optional.empty();
    }
    Product product = Product.of(condition.atoms());
    Dfa dfa = product.explore(alphabet, marks -> accepts(product, marks), budget).dfa();
    return Optional.of(Minimization.minimize(dfa, budget));
  }

  /** Found if each option of the condition compares at most one count with another. */
  @Override
  public Optional<Grammar> asGrammar(Budget budget) {
    List<Atom> unbounded = unboundedAtoms(budget);
    if (unbounded.isEmpty()) {
      return asDfa(budget).map(dfa -> GrammarParts.rightLinear(dfa, budget));
    }
    if (unbounded.size() == 1 && unbounded.get(0) instanceof Comparison comparison) {
      return Optional.of(CounterGrammar.of(this, comparison, budget));
    }
    if (!(condition.simplified() instanceof Any any)) {
      return Optional.empty();
    }
    return GrammarParts.union(
        alphabet,
        any.options().stream()
            .map(option -> new PropertyLanguage(alphabet, option).asGrammar(budget))
            .toList(),
        budget);
  }

  @Override
  public Dfa wordsOfLength(int length, Budget budget) {
    Product product = Product.of(condition.atoms());
    Dfa layers =
        Exploration.from(
                new Prefix(0, product.start()),
                alphabet,
                (Prefix read, Character symbol) ->
                    read.length() == length
                        ? Optional.<Prefix>empty()
                        : Optional.of(
                            new Prefix(
                                read.length() + 1, product.next(read.marks(), symbol, budget))),
                read -> read.length() == length && accepts(product, read.marks()),
                budget)
            .dfa();
    return Minimization.minimize(layers, budget);
  }

  @Override
  public List<String> someMembers(int length, int count, SeededRandom random, Budget budget) {
    Dfa members = wordsOfLength(length, budget);
    Set<String> words = new LinkedHashSet<>();
    for (int draw = 0; draw < count; draw++) {
      budget.spend(10L * length * alphabet.size());
      walk(members, random).ifPresent(words::add);
    }
    return List.copyOf(words);
  }

  /** In a trim, acyclic automaton, every path ends in a member. */
  private static Optional<String> walk(Dfa members, SeededRandom random) {
    StringBuilder word = new StringBuilder();
    for (int state = members.start(); !members.isAccepting(state); ) {
      int from = state;
      List<Character> open =
          members.alphabet().asList().stream()
              .filter(symbol -> members.after(from, symbol.toString()) != Dfa.NONE)
              .toList();
      if (open.isEmpty()) {
        return Optional.empty();
      }
      String symbol = random.pick(open).toString();
      word.append(symbol);
      state = members.after(state, symbol);
    }
    return Optional.of(word.toString());
  }

  private boolean accepts(Product product, List<Mark> marks) {
    return condition.holds(atom -> product.holds(atom, marks));
  }

  private List<Atom> unboundedAtoms(Budget budget) {
    return condition.atoms().stream().filter(atom -> !isBounded(atom, budget)).toList();
  }

  private boolean isBounded(Atom atom, Budget budget) {
    if (!(atom instanceof Comparison comparison)) {
      return !(atom instanceof Prime);
    }
    Collection<Long> factors = Tracker.sumOf(comparison).factors().values();
    if (factors.stream().map(Long::signum).distinct().count() < 2) {
      return true;
    }
    // Paid for in advance, so that the answer does not depend on how much budget is left.
    budget.spend(BOUNDED_COUNT_WORK);
    return Budget.of(BOUNDED_COUNT_WORK)
        .attempt(
            BOUNDED_COUNT_WORK,
            all -> Product.of(List.of(atom)).explore(alphabet, any -> true, all))
        .isPresent();
  }

  private static boolean holds(Atom atom, String word) {
    if (atom instanceof Piece piece) {
      return switch (piece.place()) {
        case START -> word.startsWith(piece.piece());
        case END -> word.endsWith(piece.piece());
        case ANYWHERE -> word.contains(piece.piece());
      };
    }
    if (atom instanceof SymbolAt at) {
      int index = at.position() > 0 ? at.position() - 1 : word.length() + at.position();
      return word.startsWith(String.valueOf(at.symbol()), index);
    }
    if (atom instanceof Value value) {
      return value.remainder()
          == word.chars().reduce(0, (rest, d) -> (rest * value.base() + d - '0') % value.modulus());
    }
    return ((Arithmetic) atom)
        .holdsWith(q -> q instanceof Expression.Count c ? count(c.piece(), word) : word.length());
  }

  private static int count(String piece, String word) {
    int count = 0;
    for (int at = word.indexOf(piece); at >= 0; at = word.indexOf(piece, at + 1)) {
      count++;
    }
    return count;
  }
}
