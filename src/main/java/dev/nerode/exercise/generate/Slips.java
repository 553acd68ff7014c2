package dev.nerode.exercise.generate;

import dev.nerode.notation.MachineType;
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
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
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

  /** Throws {@link IllegalArgumentException} for a description, which no student writes. */
  public static Machine in(Machine machine, SeededRandom random) {
    Slips slips = new Slips(random);
    return switch (MachineType.of(machine)
        .orElseThrow(() -> new IllegalArgumentException("no slip in a description"))) {
      case DFA -> slips.automaton(((Dfa) machine).toNfa(), true).asDfa().orElseThrow();
      case NFA -> slips.automaton((Nfa) machine, false);
      case REGEX ->
          new RegularExpression(
              machine.alphabet(),
              slips.regex(((RegularExpression) machine).tree(), machine.alphabet()));
      case GRAMMAR ->
          machine instanceof Grammar grammar
              ? new Grammar(
                  grammar.alphabet(),
                  grammar.start(),
                  slips.changeOne(grammar.rules(), rule -> slips.rule(rule, grammar)))
              : slips.unrestricted((UnrestrictedGrammar) machine);
      case PDA -> slips.pushdown((Pda) machine);
      case TM, LBA -> slips.turing((TuringMachine) machine);
      case MEALY -> slips.mealy((Mealy) machine);
      case MOORE -> slips.moore((Moore) machine);
    };
  }

  private UnrestrictedGrammar unrestricted(UnrestrictedGrammar grammar) {
    return new UnrestrictedGrammar(
        grammar.alphabet(),
        grammar.start(),
        changeOne(
            grammar.rules(),
            rule ->
                new UnrestrictedGrammar.Rule(rule.left(), random.pick(grammar.rules()).right())));
  }

  private Pda pushdown(Pda pda) {
    return pda.withMoves(changeOne(pda.moves(), move -> move(move, pda)));
  }

  private TuringMachine turing(TuringMachine machine) {
    return machine.withTransitions(changeOne(machine.transitions(), step -> step(step, machine)));
  }

  private Mealy mealy(Mealy mealy) {
    List<Mealy.Edge> edges = changeOne(mealy.edges(), edge -> edge(edge, mealy));
    return new Mealy(mealy.alphabet(), mealy.states(), mealy.start(), edges);
  }

  private Moore moore(Moore moore) {
    List<Moore.Edge> edges =
        changeOne(moore.edges(), edge -> new Moore.Edge(edge.from(), edge.symbol(), state(moore)));
    return new Moore(
        moore.alphabet(),
        moore.states(),
        moore.start(),
        moore.outputs(),
        moore.initialOutput(),
        edges);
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
