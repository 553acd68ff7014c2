package dev.nerode.exercise.generate;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Makes one small random mistake in a machine, as a student might. It may leave the behaviour as it
 * was.
 */
public final class Slips {
  private final SeededRandom random;

  private Slips(SeededRandom random) {
    this.random = random;
  }

  public static Machine in(Machine machine, SeededRandom random) {
    Slips slips = new Slips(random);
    if (machine instanceof Dfa dfa) {
      return slips.automaton(dfa.toNfa(), true).asDfa().orElse(dfa);
    } else if (machine instanceof Nfa nfa) {
      return slips.automaton(nfa, false);
    } else if (machine instanceof RegularExpression expression) {
      return new RegularExpression(
          expression.alphabet(), slips.regex(expression.tree(), expression.alphabet()));
    } else if (machine instanceof Grammar grammar) {
      return new Grammar(
          grammar.alphabet(),
          grammar.start(),
          slips.changeOne(grammar.rules(), rule -> slips.rule(rule, grammar)));
    } else if (machine instanceof Pda pda) {
      return new Pda(
          pda.alphabet(),
          pda.states(),
          pda.start(),
          pda.accepting(),
          pda.bottom(),
          pda.by(),
          slips.changeOne(pda.moves(), move -> slips.move(move, pda)));
    } else if (machine instanceof TuringMachine turing) {
      return turing.withTransitions(
          slips.changeOne(turing.transitions(), step -> slips.step(step, turing)));
    } else if (machine instanceof Mealy mealy) {
      return new Mealy(
          mealy.alphabet(),
          mealy.states(),
          mealy.start(),
          slips.changeOne(mealy.edges(), edge -> slips.edge(edge, mealy)));
    } else if (machine instanceof Moore moore) {
      return new Moore(
          moore.alphabet(),
          moore.states(),
          moore.start(),
          moore.outputs(),
          moore.initialOutput(),
          slips.changeOne(
              moore.edges(),
              edge -> new Moore.Edge(edge.from(), edge.symbol(), slips.state(moore))));
    }
    return machine;
  }

  private Nfa automaton(Nfa nfa, boolean keepSymbols) {
    Set<Integer> accepting = new TreeSet<>(nfa.accepting());
    List<Nfa.Edge> edges = nfa.edges();
    if (edges.isEmpty() || random.percent(20)) {
      int state = state(nfa);
      if (!accepting.remove(state)) {
        accepting.add(state);
      }
    } else if (keepSymbols || nfa.alphabet().size() == 0 || random.percent(60)) {
      edges = changeOne(edges, edge -> new Nfa.Edge(edge.from(), edge.symbol(), state(nfa)));
    } else {
      edges =
          changeOne(
              edges,
              edge -> new Nfa.Edge(edge.from(), random.pick(nfa.alphabet().asList()), edge.to()));
    }
    return new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), accepting, edges);
  }

  private Regex regex(Regex regex, Alphabet alphabet) {
    if (regex instanceof Regex.Union union) {
      return new Regex.Union(changeOne(union.options(), option -> regex(option, alphabet)));
    } else if (regex instanceof Regex.Concat concat) {
      return new Regex.Concat(changeOne(concat.parts(), part -> regex(part, alphabet)));
    } else if (regex instanceof Regex.Star star) {
      return random.percent(25)
          ? new Regex.Plus(star.body())
          : new Regex.Star(regex(star.body(), alphabet));
    } else if (regex instanceof Regex.Plus plus) {
      return new Regex.Star(plus.body());
    } else if (alphabet.size() == 0) {
      return regex instanceof Regex.Nothing ? new Regex.EmptyWord() : new Regex.Nothing();
    }
    return regex instanceof Regex.Literal && random.percent(30)
        ? new Regex.Star(regex)
        : new Regex.Literal(random.pick(alphabet.asList()));
  }

  private Grammar.Rule rule(Grammar.Rule rule, Grammar grammar) {
    List<Symbol> right = new ArrayList<>(rule.right());
    if (right.size() > 1 && random.percent(35)) {
      right.remove(random.below(right.size()));
    } else if (!right.isEmpty()) {
      right =
          changeOne(
              right,
              symbol ->
                  symbol instanceof Symbol.Terminal
                      ? new Symbol.Terminal(random.pick(grammar.alphabet().asList()))
                      : random.pick(grammar.nonterminals()));
    } else if (grammar.alphabet().size() > 0) {
      right.add(new Symbol.Terminal(random.pick(grammar.alphabet().asList())));
    }
    return new Grammar.Rule(rule.left(), right);
  }

  private Pda.Move move(Pda.Move move, Pda pda) {
    return random.percent(50)
        ? new Pda.Move(move.from(), move.read(), move.pop(), state(pda), move.push())
        : new Pda.Move(
            move.from(), move.read(), move.pop(), move.to(), random.pick(pda.moves()).push());
  }

  private TuringMachine.Transition step(TuringMachine.Transition step, TuringMachine machine) {
    if (random.percent(50)) {
      return new TuringMachine.Transition(step.from(), state(machine), step.actions());
    }
    return new TuringMachine.Transition(
        step.from(),
        step.to(),
        changeOne(
            step.actions(),
            old ->
                random.percent(50)
                    ? new TuringMachine.Action(
                        old.read(), random.pick(machine.tapeSymbols()), old.move())
                    : new TuringMachine.Action(
                        old.read(),
                        old.write(),
                        random.pick(List.of(TuringMachine.Move.values())))));
  }

  private Mealy.Edge edge(Mealy.Edge edge, Mealy mealy) {
    return random.percent(60)
        ? new Mealy.Edge(edge.from(), edge.symbol(), state(mealy), edge.output())
        : new Mealy.Edge(
            edge.from(), edge.symbol(), edge.to(), random.pick(mealy.edges()).output());
  }

  private int state(StateMachine machine) {
    return random.below(machine.states().size());
  }

  private <T> List<T> changeOne(List<T> items, UnaryOperator<T> change) {
    List<T> changed = new ArrayList<>(items);
    if (!items.isEmpty()) {
      int index = random.below(items.size());
      changed.set(index, change.apply(items.get(index)));
    }
    return changed;
  }
}
