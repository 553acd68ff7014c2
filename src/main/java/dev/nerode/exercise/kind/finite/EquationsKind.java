package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Equations;
import dev.nerode.theory.regular.method.ExpressionGraph;
import dev.nerode.theory.regular.method.PathExpressions;
import dev.nerode.theory.regular.method.PathExpressions.Path;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.regular.method.StateElimination;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes and reads exercises of the kind {@code equations}. */
final class EquationsKind {
  /** So that each index of an Rᵢⱼᵏ is one digit. */
  private static final int MOST_NUMBERED_STATES = 9;

  private static final long WORK = 10_000_000;

  /** What may stand after {@code ask:}. */
  private enum Ask {
    SOLVE,
    PATH,
    ELIMINATE
  }

  private EquationsKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    Ask ask = exercise.choice("ask", Ask.SOLVE);
    Fields size =
        ask == Ask.ELIMINATE
            ? draw.byLevel("states", 3, 4, 5)
            : draw.byLevel("states", 3, "3..4", 4);
    return draw.until(
        () -> {
          Fields drawn = GivenMachines.of(GivenMachines.member(draw, "dfa", size));
          Nfa nfa = GivenMachines.automaton(drawn).toNfa();
          return switch (ask) {
            case SOLVE -> Optional.of(drawn).filter(same -> isWorthSolving(nfa, draw));
            case PATH -> withPath(nfa, draw);
            case ELIMINATE ->
                stateWorthEliminating(nfa, draw)
                    .map(state -> drawn.with("state", nfa.states().get(state)));
          };
        });
  }

  static Task read(Fields exercise) {
    RegularLanguage automaton = GivenMachines.automaton(exercise);
    Nfa nfa = automaton.toNfa();
    ExpressionReader reader = new ExpressionReader(nfa.alphabet());
    Ask implied =
        exercise.has("state") ? Ask.ELIMINATE : exercise.has("from") ? Ask.PATH : Ask.SOLVE;
    return switch (exercise.choice("ask", implied)) {
      case SOLVE -> {
        if (nfa.starts().size() != 1) {
          throw exercise.fault("given", Text.of("equations.one-start"));
        }
        yield new EquationsTask(
            automaton, new Unknowns(nfa), Equations.of(nfa, exercise.work(WORK)));
      }
      case PATH -> new PathTask(automaton, path(exercise, nfa), reader);
      case ELIMINATE -> new EliminationTask(automaton, removal(exercise, nfa), reader);
    };
  }

  private static Path path(Fields exercise, Nfa nfa) {
    int size = nfa.states().size();
    if (exercise.exceeds(size, MOST_NUMBERED_STATES)) {
      throw exercise.fault("given", Text.of("finite.machine-size", MOST_NUMBERED_STATES));
    }
    return new Path(
        GivenMachines.state(exercise, "from", nfa.states()),
        GivenMachines.state(exercise, "to", nfa.states()),
        exercise.integer("through", size, 0, size));
  }

  private static StateElimination.Step removal(Fields exercise, Nfa nfa) {
    int state = GivenMachines.state(exercise, "state", nfa.states());
    Budget budget = exercise.work(WORK);
    ExpressionGraph before = ExpressionGraph.of(nfa, budget);
    ExpressionGraph after = before.without(state, budget);
    boolean leadsOn =
        before.bypasses(state).stream()
            .anyMatch(
                arc -> !(after.label(arc) instanceof Regex.EmptyWord && arc.from() == arc.to()));
    if (!isInner(nfa, state) || !leadsOn) {
      throw exercise.fault("state", Text.of("equations.inner-state"));
    }
    return new StateElimination.Step(state, before, after);
  }

  private static boolean isInner(Nfa nfa, int state) {
    return !nfa.starts().contains(state) && !nfa.accepting().contains(state);
  }

  /** Arden's rule is needed more than once, and the result can still be written by hand. */
  private static boolean isWorthSolving(Nfa nfa, Draw draw) {
    Equations work = Equations.of(nfa, draw.budget());
    long loops =
        work.steps().stream()
            .filter(
                step -> !(step.before().label(step.state(), step.state()) instanceof Regex.Nothing))
            .count();
    int symbols = symbols(work.result());
    int states = nfa.states().size();
    int least = draw.level() == Level.EASY ? states + 1 : 2 * states + 1;
    return loops >= Math.min(2, states - 1)
        && symbols >= least
        && symbols <= least + states * nfa.alphabet().size() / 2;
  }

  /** The states are renamed from q1, as the recurrence numbers them. Its last state adds words. */
  private static Optional<Fields> withPath(Nfa nfa, Draw draw) {
    int size = nfa.states().size();
    int through = Math.min(size - 1, draw.level().choose(1, 2, 3));
    Path path = new Path(draw.random().below(size), draw.random().below(size), through);
    PathExpressions paths = new PathExpressions(nfa, draw.budget());
    List<Regex> four = path.ingredients().stream().map(paths::of).toList();
    int symbols = symbols(paths.of(path));
    if (path.from() == through - 1
        || path.to() == through - 1
        || four.subList(1, 4).stream().anyMatch(regex -> symbols(regex) == 0)
        || symbols < 2 * through + 1
        || symbols > 4 * through + 2) {
      return Optional.empty();
    }
    List<String> names = StateNames.numbered("q", size + 1).subList(1, size + 1);
    Nfa renamed = new Nfa(nfa.alphabet(), names, nfa.starts(), nfa.accepting(), nfa.edges());
    Machine given = renamed.asDfa().<Machine>map(dfa -> dfa).orElse(renamed);
    return Optional.of(
        GivenMachines.of(given)
            .with("from", names.get(path.from()))
            .with("to", names.get(path.to()))
            .with("through", through));
  }

  /** It has a loop and joins several pairs, of which one has a transition already. */
  private static Optional<Integer> stateWorthEliminating(Nfa nfa, Draw draw) {
    ExpressionGraph graph = ExpressionGraph.of(nfa, draw.budget());
    int pairs = Math.min(nfa.states().size() - 1, draw.level().choose(2, 3, 4));
    return IntStream.range(0, nfa.states().size())
        .boxed()
        .filter(
            state ->
                isInner(nfa, state)
                    && graph.arcs().contains(new ExpressionGraph.Arc(state, state))
                    && graph.bypasses(state).size() >= pairs
                    && !Collections.disjoint(graph.bypasses(state), graph.arcs()))
        .findFirst();
  }

  private static int symbols(Regex regex) {
    return (int)
        Regexes.subexpressions(regex).stream().filter(Regex.Literal.class::isInstance).count();
  }
}
