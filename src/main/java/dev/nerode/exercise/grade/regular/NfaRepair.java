package dev.nerode.exercise.grade.regular;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Nfa.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Few edits that mend an NFA, guided by counterexamples: a word too many means that an edge on its
 * path must go, and a missing word that an edge must bridge its gap. Removing one edge and adding a
 * like one is a single edit. Start and accepting marks are edges from a source and to a sink. It
 * finds every repair of one edit, and the longer ones whose edits each mend a word of their own.
 */
final class NfaRepair {
  /** An edge that was added or removed, and that its opposite may still join. */
  private record Change(Edge edge, boolean added) {
    boolean pairsWith(Change other) {
      Edge that = other.edge;
      boolean from = edge.from() == that.from();
      boolean to = edge.to() == that.to();
      boolean turned = edge.from() == that.to() && edge.to() == that.from();
      return added != other.added
          && (edge.symbol() == that.symbol() ? from != to || (turned && !from) : from && to);
    }
  }

  private final Nfa answer;
  private final KnownWords known;
  private final boolean mayAddLambda;
  private final Budget budget;
  private final int source;
  private final int sink;
  private final List<Edge> edges;
  private final List<Edit> edits = new ArrayList<>();

  private NfaRepair(Nfa answer, KnownWords known, boolean mayAddLambda, Budget budget) {
    this.answer = answer;
    this.known = known;
    this.mayAddLambda = mayAddLambda;
    this.budget = budget;
    source = answer.states().size();
    sink = source + 1;
    edges = new ArrayList<>();
    answer.starts().forEach(state -> edges.add(new Edge(source, Nfa.EMPTY, state)));
    edges.addAll(answer.edges());
    answer.accepting().forEach(state -> edges.add(new Edge(state, Nfa.EMPTY, sink)));
  }

  static Optional<List<Edit>> of(
      Nfa answer, KnownWords known, boolean mayAddLambda, int most, Budget budget) {
    return Edit.fewest(
        most,
        budget,
        (depth, part) -> {
          NfaRepair repair = new NfaRepair(answer, known, mayAddLambda, part);
          return (depth == 1 ? repair.mendAtOnce() : repair.mend(depth, null))
              ? Optional.of(repair.edits)
              : Optional.empty();
        });
  }

  /** An edge is added, or one is removed and perhaps a like one added. */
  private boolean mendAtOnce() {
    Optional<Edge> mended = firstThatMends(null);
    for (Edge edge : List.copyOf(edges)) {
      if (mended.isEmpty()) {
        apply(edge, false);
        mended = firstThatMends(edge).map(added -> edge);
        apply(edge, true);
      }
    }
    mended.ifPresent(edge -> edits.add(editOf(edge)));
    return mended.isPresent();
  }

  /**
   * The edge whose addition makes the automaton right, or the removed one if it is right already.
   * The word that refutes one candidate strikes out all the others that it would refute.
   */
  private Optional<Edge> firstThatMends(@Nullable Edge removed) {
    if (known.rejected().stream().anyMatch(this::accepts)) {
      return Optional.empty();
    }
    Optional<KnownWords.Word> wrong = refutation();
    if (wrong.isEmpty() || !wrong.get().accepted()) {
      return Optional.ofNullable(wrong.isEmpty() ? removed : null);
    }
    Change partner = removed == null ? null : new Change(removed, false);
    Set<Edge> candidates = suspects(wrong.get(), partner);
    candidates.removeIf(edge -> removed != null && sortOf(edge) != sortOf(removed));
    known.rejected().forEach(word -> strikeOut(candidates, word));
    while (!candidates.isEmpty()) {
      Edge candidate = candidates.iterator().next();
      candidates.remove(candidate);
      apply(candidate, true);
      wrong = refutation();
      apply(candidate, false);
      if (wrong.isEmpty()) {
        return Optional.of(candidate);
      }
      if (wrong.get().accepted()) {
        candidates.retainAll(suspects(wrong.get(), partner));
      } else {
        strikeOut(candidates, wrong.get().text());
      }
    }
    return Optional.empty();
  }

  /** Drops the edges whose addition would let in a word that must be rejected. */
  private void strikeOut(Set<Edge> candidates, String rejected) {
    if (!candidates.isEmpty()) {
      BitSet[] before = forwards(rejected);
      BitSet[] after = backwards(rejected);
      budget.spend((long) candidates.size() * (1 + rejected.length() / 2));
      candidates.removeIf(edge -> liesOnPath(edge, rejected, before, after));
    }
  }

  private Optional<KnownWords.Word> refutation() {
    return known.refutation(this::accepts, this::current, budget);
  }

  private boolean accepts(String word) {
    return forwards(word)[word.length()].get(sink);
  }

  private Edit editOf(Edge edge) {
    return new Edit(sortOf(edge), edge.from() < source ? answer.states().get(edge.from()) : "");
  }

  private boolean mend(int left, @Nullable Change open) {
    Optional<KnownWords.Word> wrong = refutation();
    if (wrong.isEmpty() || (left == 0 && open == null)) {
      return wrong.isEmpty();
    }
    boolean add = wrong.get().accepted();
    for (Edge edge : suspects(wrong.get(), left == 0 ? open : null)) {
      Change change = new Change(edge, add);
      boolean free = open != null && open.pairsWith(change) && sortOf(open.edge()) == sortOf(edge);
      if (free || left > 0) {
        apply(edge, add);
        if (free ? mend(left, null) : mend(left - 1, change)) {
          if (!free) {
            edits.add(0, editOf(edge));
          }
          return true;
        }
        apply(edge, !add);
      }
    }
    return false;
  }

  /**
   * The edges to add or to remove for that word; only those that pair with a change, if one is
   * named.
   */
  private Set<Edge> suspects(KnownWords.Word wrong, @Nullable Change partner) {
    String word = wrong.text();
    BitSet[] before = forwards(word);
    BitSet[] after = backwards(word);
    Set<Edge> suspects = new LinkedHashSet<>();
    Consumer<Edge> suspect =
        edge -> {
          budget.spend(4);
          if (partner == null || partner.pairsWith(new Change(edge, wrong.accepted()))) {
            suspects.add(edge);
          }
        };
    if (wrong.accepted()) {
      (Nfa.EMPTY + answer.alphabet().symbols())
          .chars()
          .forEach(symbol -> bridges((char) symbol, word, before, after, suspect));
    } else {
      edges.stream().filter(edge -> liesOnPath(edge, word, before, after)).forEach(suspect);
    }
    return suspects;
  }

  private static boolean liesOnPath(Edge edge, String word, BitSet[] before, BitSet[] after) {
    int reads = edge.symbol() == Nfa.EMPTY ? 0 : 1;
    return IntStream.rangeClosed(0, word.length() - reads)
        .anyMatch(
            at ->
                (reads == 0 || word.charAt(at) == edge.symbol())
                    && before[at].get(edge.from())
                    && after[word.length() - at - reads].get(edge.to()));
  }

  /**
   * A new edge is first taken from where a prefix leads, and last taken to where a suffix is
   * accepted.
   */
  private void bridges(
      char symbol, String word, BitSet[] before, BitSet[] after, Consumer<Edge> suspect) {
    int reads = symbol == Nfa.EMPTY ? 0 : 1;
    BitSet reached = new BitSet();
    BitSet[] targets = new BitSet[sink];
    Arrays.setAll(targets, unused -> new BitSet());
    for (int at = 0; at + reads <= word.length(); at++) {
      if (reads == 0 || word.charAt(at) == symbol) {
        budget.spend(sink);
        reached.or(before[at]);
        for (int from = reached.nextSetBit(0);
            from >= 0 && from < sink;
            from = reached.nextSetBit(from + 1)) {
          targets[from].or(after[word.length() - at - reads]);
        }
      }
    }
    for (int from = 0; from < sink; from++) {
      for (int to = targets[from].nextSetBit(0); to >= 0; to = targets[from].nextSetBit(to + 1)) {
        boolean mark = from == source || to == sink;
        boolean allowed = reads == 1 ? !mark : from != to && (mark || mayAddLambda);
        if (allowed && to != source && !(from == source && to == sink)) {
          suspect.accept(new Edge(from, symbol, to));
        }
      }
    }
  }

  private BitSet[] forwards(String word) {
    return sweep(word, source, edges);
  }

  private BitSet[] backwards(String word) {
    return sweep(
        Words.reversed(word),
        sink,
        edges.stream().map(edge -> new Edge(edge.to(), edge.symbol(), edge.from())).toList());
  }

  /** The states that each prefix leads to. */
  private BitSet[] sweep(String word, int start, List<Edge> along) {
    BitSet[] reached = new BitSet[word.length() + 1];
    for (int at = 0; at < reached.length; at++) {
      reached[at] = new BitSet();
      reached[at].set(start, at == 0);
      for (boolean grew = at == 0 || !reached[at - 1].isEmpty(); grew; ) {
        budget.spend(4 + along.size() / 2);
        grew = false;
        for (Edge edge : along) {
          boolean silent = edge.symbol() == Nfa.EMPTY;
          boolean enabled =
              silent
                  ? reached[at].get(edge.from())
                  : at > 0
                      && edge.symbol() == word.charAt(at - 1)
                      && reached[at - 1].get(edge.from());
          if (enabled && !reached[at].get(edge.to())) {
            reached[at].set(edge.to());
            grew = true;
          }
        }
      }
    }
    return reached;
  }

  private void apply(Edge edge, boolean add) {
    if (add) {
      edges.add(edge);
    } else {
      edges.remove(edge);
    }
  }

  private Edit.Sort sortOf(Edge edge) {
    return edge.from() == source
        ? Edit.Sort.START
        : edge.to() == sink ? Edit.Sort.ACCEPTANCE : Edit.Sort.TRANSITION;
  }

  private Nfa current() {
    budget.spend((long) Nfa.EDGE_COST * edges.size());
    return new Nfa(
        answer.alphabet(), Collections.nCopies(sink + 1, ""), Set.of(source), Set.of(sink), edges);
  }
}
