package dev.nerode.exercise.grade.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The small changes to a PDA that could set it right on a word, the likeliest first. */
final class PdaEdits {
  private static final int MOST_NODES = 300;

  /** Where a move could apply: in a state, before a symbol or none, with a top symbol or none. */
  private record Situation(int state, String read, String top) {}

  private final Pda pda;
  private final List<String> reads;
  private final List<String> symbols;
  private final List<String> pops;
  private final Consumer<ContextFreeEdit> visitor;

  private PdaEdits(Pda pda, Alphabet alphabet, Consumer<ContextFreeEdit> visitor) {
    this.pda =
        new Pda(
            alphabet,
            pda.states(),
            pda.start(),
            pda.accepting(),
            pda.bottom(),
            pda.by(),
            pda.moves());
    this.reads =
        Stream.concat(Stream.of(""), alphabet.asList().stream().map(String::valueOf)).toList();
    this.symbols = pda.stackSymbols();
    this.pops = Stream.concat(Stream.of(""), symbols.stream()).toList();
    this.visitor = visitor;
  }

  static void visit(
      Pda pda,
      Alphabet alphabet,
      Difference wrong,
      Budget budget,
      Consumer<ContextFreeEdit> visitor) {
    PdaEdits edits = new PdaEdits(pda, alphabet, visitor);
    RunTree tree = RunTree.of(pda, wrong.word(), MOST_NODES, budget);
    Set<Integer> used =
        tree.mainBranch().stream().map(RunTree.Node::transition).collect(Collectors.toSet());
    edits.changeMarks();
    for (int at = 0; at < pda.moves().size(); at++) {
      // A word that is accepted wrongly can only be lost by changing a move of its run.
      if (!tree.accepts() || used.contains(at)) {
        budget.spend(
            40L
                * edits.symbols.size()
                * (1 + pda.moves().get(at).push().size())
                * (1 + pda.moves().get(at).push().size()));
        edits.changeMove(at);
      }
    }
    if (wrong.member()) {
      situations(tree, wrong.word()).forEach(edits::addMove);
    }
  }

  private void changeMarks() {
    String start = pda.states().get(pda.start());
    for (int state = 0; state < pda.states().size(); state++) {
      Set<Integer> accepting = new TreeSet<>(pda.accepting());
      if (!accepting.remove(state)) {
        accepting.add(state);
      }
      visitor.accept(
          new ContextFreeEdit(
              marked(pda.start(), accepting, pda.bottom()), "accepting", pda.states().get(state)));
      visitor.accept(
          new ContextFreeEdit(marked(state, pda.accepting(), pda.bottom()), "start-state", start));
    }
    pops.forEach(
        bottom ->
            visitor.accept(
                new ContextFreeEdit(
                    marked(pda.start(), pda.accepting(), bottom), "bottom", start)));
    for (Acceptance by : Acceptance.values()) {
      visitor.accept(new ContextFreeEdit(pda.acceptingBy(by), "mode", start));
    }
  }

  private Pda marked(int start, Set<Integer> accepting, String bottom) {
    return new Pda(pda.alphabet(), pda.states(), start, accepting, bottom, pda.by(), pda.moves());
  }

  private void changeMove(int at) {
    Move move = pda.moves().get(at);
    String from = pda.states().get(move.from());
    visitor.accept(
        new ContextFreeEdit(
            pda.withMoves(ContextFreeEdit.spliced(pda.moves(), at, at + 1, List.of())),
            "extra-move",
            from));
    Set<Move> others = new LinkedHashSet<>();
    for (int state = 0; state < pda.states().size(); state++) {
      others.add(new Move(move.from(), move.read(), move.pop(), state, move.push()));
      others.add(new Move(state, move.read(), move.pop(), move.to(), move.push()));
    }
    reads.forEach(
        read -> others.add(new Move(move.from(), read, move.pop(), move.to(), move.push())));
    for (String pop : pops) {
      others.add(new Move(move.from(), move.read(), pop, move.to(), move.push()));
      others.add(new Move(move.from(), move.read(), pop, move.to(), kept(pop)));
    }
    Stream.concat(
            ContextFreeEdit.neighbours(move.push(), symbols).stream(), pushes(move.pop()).stream())
        .forEach(
            push -> others.add(new Move(move.from(), move.read(), move.pop(), move.to(), push)));
    others.remove(move);
    others.forEach(
        other ->
            visitor.accept(
                new ContextFreeEdit(
                    pda.withMoves(ContextFreeEdit.spliced(pda.moves(), at, at + 1, List.of(other))),
                    "wrong-move",
                    from)));
  }

  /** The situations that runs on the word come to, those furthest into the word first. */
  private static Set<Situation> situations(RunTree tree, String word) {
    List<Configuration> reached =
        tree.nodes().stream()
            .map(RunTree.Node::configuration)
            .sorted(Comparator.comparingInt(now -> -now.position()))
            .toList();
    Set<Situation> situations = new LinkedHashSet<>();
    for (Configuration now : reached) {
      for (String top : List.of(now.stack().isEmpty() ? "" : now.stack().get(0), "")) {
        situations.add(
            new Situation(
                now.state(),
                word.substring(now.position(), Math.min(word.length(), now.position() + 1)),
                top));
        situations.add(new Situation(now.state(), "", top));
      }
    }
    return situations;
  }

  private void addMove(Situation where) {
    for (List<String> push : pushes(where.top())) {
      for (int to = 0; to < pda.states().size(); to++) {
        Move move = new Move(where.state(), where.read(), where.top(), to, push);
        visitor.accept(
            new ContextFreeEdit(
                pda.withMoves(ContextFreeEdit.spliced(pda.moves(), 0, 0, List.of(move))),
                "missing-move",
                pda.states().get(where.state())));
      }
    }
  }

  /** What a move that pops that symbol is likely to push: nothing, one symbol, or some on top. */
  private Set<List<String>> pushes(String pop) {
    Set<List<String>> pushes = new LinkedHashSet<>(List.of(List.of(), kept(pop)));
    for (String symbol : symbols) {
      pushes.add(List.of(symbol));
      for (int copies = 1; copies <= 3 && !symbol.equals(pda.bottom()); copies++) {
        pushes.add(ContextFreeEdit.spliced(kept(pop), 0, 0, Collections.nCopies(copies, symbol)));
      }
    }
    pda.moves().forEach(move -> pushes.add(move.push()));
    return pushes;
  }

  private static List<String> kept(String pop) {
    return pop.isEmpty() ? List.of() : List.of(pop);
  }
}
