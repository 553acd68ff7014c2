package dev.nerode.exercise.kind.grammar.internal.classifying;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.generate.contextfree.RandomGrammars;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.unrestricted.Hierarchy;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws grammars and machines to classify. Each misses the next class by a rule or an edge. */
record Specimens(Draw draw) {
  private static final Alphabet SYMBOLS = Alphabet.of("ab");

  UnrestrictedGrammar grammar(int type, Hierarchy.Convention convention) {
    return draw.until(
        () -> someGrammar(type),
        grammar -> new Hierarchy(grammar, convention).type() == type && isTidy(grammar));
  }

  Nfa automaton() {
    SeededRandom random = draw.random();
    int size = draw.level().choose(3, 4, 5);
    boolean deterministic = random.percent(50);
    boolean complete = random.percent(50);
    boolean connected = random.percent(50);
    return draw.until(
        () -> {
          List<Nfa.Edge> edges = new ArrayList<>();
          for (int state = 0; state < size; state++) {
            for (char symbol : SYMBOLS.asList()) {
              edges.add(new Nfa.Edge(state, symbol, random.below(size)));
            }
          }
          if (!complete) {
            edges.remove(random.below(edges.size()));
          }
          if (!deterministic) {
            edges.add(
                new Nfa.Edge(
                    random.below(size),
                    random.percent(25) ? Nfa.EMPTY : random.pick(SYMBOLS.asList()),
                    random.below(size)));
          }
          edges.sort(Comparator.comparingInt(Nfa.Edge::from).thenComparing(Nfa.Edge::symbol));
          return new Nfa(
              SYMBOLS,
              StateNames.numbered("q", size),
              Set.of(0),
              Set.of(random.between(1, size - 1)),
              edges);
        },
        nfa ->
            MachineProperty.DETERMINISTIC.holds(nfa) == deterministic
                && MachineProperty.COMPLETE.holds(nfa) == complete
                && MachineProperty.CONNECTED.holds(nfa) == connected
                && Reachability.reachable(nfa).size() >= Math.max(2, size - 2)
                && Reachability.live(nfa).size() >= size - 1
                && Reachability.live(nfa).contains(0)
                && nfa.edges().stream()
                    .noneMatch(edge -> edge.symbol() == Nfa.EMPTY && edge.from() == edge.to()));
  }

  /** A deterministic PDA, perhaps with one more move that competes with one of its own. */
  Pda pda(boolean deterministic) {
    SeededRandom random = draw.random();
    Fields family =
        Fields.NONE.with("family", "pda").with("moves", "4..9").with("deterministic", true);
    Pda pda =
        (Pda)
            Generators.generate(family, "given", Level.EASY, random, draw.budget())
                .machine("given");
    return draw.until(
        () -> {
          List<Pda.Move> moves = new ArrayList<>(pda.moves());
          Pda.Move rival = random.pick(moves);
          String read = random.percent(50) ? "" : random.pick(pda.alphabet().asList()).toString();
          List<String> kept = rival.pop().isEmpty() ? List.of() : List.of(rival.pop());
          if (!deterministic) {
            moves.add(
                new Pda.Move(
                    rival.from(),
                    read,
                    rival.pop(),
                    random.below(pda.states().size()),
                    random.percent(50) ? kept : List.of()));
          }
          moves.sort(Comparator.comparingInt(Pda.Move::from));
          return pda.withMoves(moves);
        },
        drawn -> MachineProperty.DETERMINISTIC.holds(drawn) == deterministic);
  }

  private UnrestrictedGrammar someGrammar(int type) {
    SeededRandom random = draw.random();
    int size = draw.level().choose(2, 3, 3);
    boolean leftward = random.percent(40);
    List<Rule> rules = new ArrayList<>();
    for (int left = 0; left < size; left++) {
      Symbol ahead = RandomGrammars.name((left + 1) % size);
      rules.add(rule(left, leftward ? List.of(ahead, terminal()) : List.of(terminal(), ahead)));
      Symbol any = RandomGrammars.name(random.below(size));
      rules.add(
          rule(
              left,
              left == size - 1 || random.percent(40)
                  ? List.of(terminal())
                  : leftward ? List.of(any, terminal()) : List.of(terminal(), any)));
    }
    if (type == 2
        || (type < 2 && draw.level() != Level.EASY)
        || (type == 3 && draw.level() == Level.HARD)) {
      rules.add(rule(random.below(size), form(random.between(type == 3 ? 0 : 2, 3), size)));
    }
    if (type < 2) {
      List<Symbol> left = form(random.between(2, type == 0 ? 3 : 2), size);
      List<Symbol> inContext = new ArrayList<>(left);
      int at = random.below(left.size());
      inContext.remove(at);
      inContext.addAll(at, form(random.between(type, 2), size));
      List<Symbol> right = random.percent(60) ? inContext : form(random.between(1, 3), size);
      rules.add(
          rule(
              0, Stream.concat(left.stream(), form(random.between(0, 1), size).stream()).toList()));
      rules.add(new Rule(left, right));
    }
    rules.sort(
        Comparator.comparingInt(
            rule -> "SAB".indexOf(rule.left().get(0).name().replaceAll("[ab]", "B"))));
    rules.sort(Comparator.comparing(rule -> !rule.left().equals(List.of(RandomGrammars.name(0)))));
    return new UnrestrictedGrammar(SYMBOLS, RandomGrammars.name(0), rules);
  }

  private static boolean isTidy(UnrestrictedGrammar grammar) {
    return grammar.rules().stream()
            .allMatch(
                rule ->
                    !rule.left().equals(rule.right()) && Derivations.wordOf(rule.left()).isEmpty())
        && grammar.rules().stream()
            .flatMap(rule -> rule.right().stream())
            .toList()
            .containsAll(Grammars.terminals(SYMBOLS.symbols()));
  }

  private List<Symbol> form(int length, int nonterminals) {
    return IntStream.range(0, length)
        .mapToObj(
            at ->
                draw.random().percent(50)
                    ? terminal()
                    : RandomGrammars.name(draw.random().below(nonterminals)))
        .toList();
  }

  private Symbol terminal() {
    return RandomGrammars.terminal(SYMBOLS, draw.random());
  }

  private static Rule rule(int left, List<Symbol> right) {
    return new Rule(List.of(RandomGrammars.name(left)), right);
  }
}
