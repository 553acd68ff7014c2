package dev.nerode.theory.regular.method;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The first and follow positions of an expression with an end marker (McNaughton and Yamada, 1960;
 * Aho, Sethi and Ullman, §3.9). Positions count from 0, and the marker is the last. At most cubic
 * in their number.
 *
 * @param symbols the symbol at each position but the marker
 * @param follow what may come after each of those
 */
public record Positions(String symbols, Set<Integer> first, List<Set<Integer>> follow) {
  /** The positions with which the words of a subexpression can begin and end. */
  public record Ends(Regex regex, Set<Integer> first, Set<Integer> last) {
    public boolean nullable() {
      return Regexes.isNullable(regex);
    }
  }

  public Positions {
    first = StateNames.sorted(first);
    follow = follow.stream().map(StateNames::sorted).toList();
  }

  public static Positions of(Regex regex) {
    Walk walk = new Walk();
    Ends marked = walk.visit(new Regex.Concat(List.of(regex, new Regex.Literal('#'))));
    int marker = walk.symbols.length() - 1;
    return new Positions(
        walk.symbols.substring(0, marker), marked.first(), walk.follow.subList(0, marker));
  }

  /** The ends of each subexpression that has an operator, from the inside out. */
  public static List<Ends> endsWithin(Regex regex) {
    Walk walk = new Walk();
    walk.visit(regex);
    return List.copyOf(walk.visited);
  }

  /** The NFA whose states are the positions, named from 1. Its subsets are the method's DFA. */
  public Nfa toNfa(Alphabet alphabet) {
    List<Nfa.Edge> edges = new ArrayList<>();
    for (int position = 0; position < symbols.length(); position++) {
      for (int next : follow.get(position)) {
        edges.add(new Nfa.Edge(position, symbols.charAt(position), next));
      }
    }
    List<String> names =
        IntStream.rangeClosed(1, symbols.length() + 1).mapToObj(String::valueOf).toList();
    return new Nfa(alphabet, names, first, Set.of(symbols.length()), edges);
  }

  private static final class Walk {
    private final StringBuilder symbols = new StringBuilder();
    private final List<Set<Integer>> follow = new ArrayList<>();
    private final List<Ends> visited = new ArrayList<>();

    Ends visit(Regex regex) {
      if (regex instanceof Regex.Literal literal) {
        Set<Integer> position = Set.of(symbols.length());
        symbols.append(literal.symbol());
        follow.add(new TreeSet<>());
        return new Ends(regex, position, position);
      }
      Set<Integer> first = new TreeSet<>();
      Set<Integer> last = new TreeSet<>();
      boolean canBegin = true;
      for (Regex child : Regexes.children(regex)) {
        Ends next = visit(child);
        if (canBegin) {
          first.addAll(next.first());
        }
        if (regex instanceof Regex.Concat) {
          link(last, next.first());
          if (!next.nullable()) {
            canBegin = false;
            last.clear();
          }
        }
        last.addAll(next.last());
      }
      if (regex instanceof Regex.Star || regex instanceof Regex.Plus) {
        link(last, first);
      }
      Ends ends = new Ends(regex, StateNames.sorted(first), StateNames.sorted(last));
      if (!Regexes.children(regex).isEmpty()) {
        visited.add(ends);
      }
      return ends;
    }

    private void link(Set<Integer> before, Set<Integer> after) {
      before.forEach(position -> follow.get(position).addAll(after));
    }
  }
}
