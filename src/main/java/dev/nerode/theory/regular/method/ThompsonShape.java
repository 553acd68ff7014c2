package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognizes Thompson's pieces in an automaton, whatever its states are called. A concatenation may
 * merge two states or join them by a λ-move, a long union may be grouped in any way or not at all,
 * and r⁺ may be built as r r*. A backtracking search, exponential at worst.
 */
public final class ThompsonShape {
  /** A piece that was found: its last state, and the others, whose moves are all accounted for. */
  private record Piece(int end, BitSet inner) {
    /** With the inner states of another, unless they share one. */
    Stream<Piece> plus(Piece other) {
      BitSet both = (BitSet) inner.clone();
      both.or(other.inner);
      return inner.intersects(other.inner) || both.get(other.end)
          ? Stream.empty()
          : Stream.of(new Piece(other.end, both));
    }
  }

  private record Place(Regex regex, int start) {}

  private final Nfa nfa;
  private final Budget budget;
  private final Map<Integer, List<Nfa.Edge>> leaving;
  private final Map<Place, List<Piece>> found = new HashMap<>();

  public ThompsonShape(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    this.leaving = nfa.edges().stream().collect(Collectors.groupingBy(Nfa.Edge::from));
  }

  /** Whether the automaton is that expression's piece and nothing more. */
  public boolean isWhole(Regex regex) {
    return nfa.starts().size() == 1
        && pieces(regex, nfa.starts().iterator().next()).stream()
            .anyMatch(
                piece ->
                    nfa.accepting().equals(Set.of(piece.end()))
                        && !leaving.containsKey(piece.end())
                        && piece.inner().cardinality() + 1 == nfa.states().size());
  }

  /** Whether the piece of that expression stands anywhere in the automaton. */
  public boolean hasPiece(Regex regex) {
    return states().anyMatch(start -> !pieces(regex, start).isEmpty());
  }

  /**
   * Whether some states have the λ-moves that this union or repetition adds, whatever they enclose.
   */
  public boolean hasFrame(Regex regex) {
    return states().anyMatch(start -> states().anyMatch(exit -> isFrame(regex, start, exit)));
  }

  private boolean isFrame(Regex regex, int start, int exit) {
    budget.spend(20);
    Set<Integer> entered = silentTargets(start);
    Set<Integer> left = silentTargets(exit);
    if (start == exit) {
      return false;
    }
    if (regex instanceof Regex.Union) {
      return entered.size() > 1
          && left.size() == 1
          && states().anyMatch(other -> other != exit && silentTargets(other).equals(left))
          && states().noneMatch(other -> other != start && silentTargets(other).equals(entered));
    }
    return left.size() == 2
        && left.containsAll(entered)
        && entered.size() == (regex instanceof Regex.Star ? 2 : 1);
  }

  private List<Piece> pieces(Regex regex, int start) {
    budget.spend(50 + 5L * Regexes.size(regex));
    Place place = new Place(regex, start);
    List<Piece> pieces = found.get(place);
    if (pieces == null) {
      pieces = search(regex, start).stream().distinct().toList();
      found.put(place, pieces);
    }
    budget.spend(pieces.size() * (50L + nfa.states().size()));
    return pieces;
  }

  private List<Piece> search(Regex regex, int start) {
    if (regex instanceof Regex.Concat concat) {
      return sequence(concat.parts(), start);
    }
    if (regex instanceof Regex.Union union) {
      return union(union.options(), start);
    }
    if (regex instanceof Regex.Star star) {
      return repetition(star.body(), start, true);
    }
    if (regex instanceof Regex.Plus plus) {
      List<Piece> pieces = new ArrayList<>(repetition(plus.body(), start, false));
      pieces.addAll(sequence(List.of(plus.body(), new Regex.Star(plus.body())), start));
      return pieces;
    }
    List<Nfa.Edge> edges = leaving.getOrDefault(start, List.of());
    if (regex instanceof Regex.Nothing) {
      return states()
          .filter(end -> edges.isEmpty() && end != start)
          .map(end -> step(start, end))
          .toList();
    }
    return edges.stream()
        .filter(
            edge ->
                edges.size() == 1
                    && edge.to() != start
                    && Regexes.ofSymbol(edge.symbol()).equals(regex))
        .map(edge -> step(start, edge.to()))
        .toList();
  }

  private List<Piece> sequence(List<Regex> parts, int start) {
    List<Piece> sofar = pieces(parts.get(0), start);
    for (Regex part : parts.subList(1, parts.size())) {
      List<Piece> joined = new ArrayList<>(sofar);
      joined.addAll(extended(sofar, Regexes.EMPTY_WORD));
      sofar = extended(joined, part);
    }
    return sofar;
  }

  private List<Piece> extended(List<Piece> pieces, Regex next) {
    List<Piece> longer = new ArrayList<>();
    for (Piece piece : pieces) {
      pieces(next, piece.end()).stream().flatMap(piece::plus).forEach(longer::add);
    }
    return longer.stream().distinct().toList();
  }

  private List<Piece> union(List<Regex> options, int start) {
    List<Integer> entries = List.copyOf(silentTargets(start));
    List<Piece> pieces = new ArrayList<>();
    if (entries.size() > 2 && entries.size() == options.size()) {
      pieces.addAll(branches(options, entries));
    }
    for (int cut = 1; entries.size() == 2 && cut < options.size(); cut++) {
      List<Regex> halves =
          List.of(
              Regexes.anyOf(options.subList(0, cut)),
              Regexes.anyOf(options.subList(cut, options.size())));
      pieces.addAll(branches(halves, entries));
    }
    return pieces.stream().flatMap(step(start, start)::plus).toList();
  }

  /** The options, in any order, one from each entry, each with a λ-move to the same end. */
  private List<Piece> branches(List<Regex> options, List<Integer> entries) {
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      List<Integer> others = new ArrayList<>(entries);
      int entry = others.remove(index);
      for (Piece branch : extended(pieces(options.get(0), entry), Regexes.EMPTY_WORD)) {
        if (others.isEmpty()) {
          pieces.add(branch);
        } else {
          branches(options.subList(1, options.size()), others).stream()
              .filter(rest -> rest.end() == branch.end())
              .flatMap(branch::plus)
              .forEach(pieces::add);
        }
      }
    }
    return pieces;
  }

  private List<Piece> repetition(Regex body, int start, boolean canSkip) {
    List<Piece> pieces = new ArrayList<>();
    for (int entry : silentTargets(start)) {
      for (Piece inside : pieces(body, entry)) {
        Set<Integer> exits = silentTargets(inside.end());
        if (exits.size() == 2
            && exits.contains(entry)
            && silentTargets(start).equals(canSkip ? exits : Set.of(entry))) {
          int end = exits.stream().filter(state -> state != entry).findFirst().orElseThrow();
          step(start, entry)
              .plus(inside)
              .flatMap(piece -> piece.plus(step(inside.end(), end)))
              .forEach(pieces::add);
        }
      }
    }
    return pieces;
  }

  /** Where the state's moves lead, if they are all λ-moves; else nowhere. */
  private Set<Integer> silentTargets(int state) {
    List<Nfa.Edge> edges = leaving.getOrDefault(state, List.of());
    budget.spend(10 + 5L * edges.size());
    return edges.stream().allMatch(edge -> edge.symbol() == Nfa.EMPTY)
        ? StateNames.sorted(edges.stream().map(Nfa.Edge::to).toList())
        : Set.of();
  }

  private static Piece step(int from, int to) {
    BitSet inner = new BitSet();
    inner.set(from);
    return new Piece(to, inner);
  }

  private Stream<Integer> states() {
    return IntStream.range(0, nfa.states().size()).boxed();
  }
}
