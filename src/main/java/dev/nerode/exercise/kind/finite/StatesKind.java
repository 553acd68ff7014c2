package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.finite.StatesTask.Question;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.StateRoles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes and reads exercises of the kind {@code states}. */
final class StatesKind {
  /** What may stand after {@code ask:}. */
  private enum Ask {
    REACHABLE,
    SINKS,
    GENERATORS,
    CLOSURES
  }

  private StatesKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("states");
    List<Ask> asks = asks(exercise, false);
    boolean lambda = asks.contains(Ask.CLOSURES);
    int size =
        lambda ? draw.count("states", 5, 12, 5, 6, 8) : draw.count("states", 6, 12, 6, 8, 10);
    Alphabet alphabet = Alphabet.of(draw.random().pick(List.of("ab", "01")));
    Nfa nfa =
        draw.until(
            () -> drawn(alphabet, size, asks, draw.random()),
            drawn -> asks.stream().allMatch(ask -> isWorthAsking(ask, drawn, draw.level())));
    return GivenMachines.of(lambda ? nfa : nfa.asDfa().orElseThrow());
  }

  static Task read(Fields exercise) {
    RegularLanguage automaton = GivenMachines.automaton(exercise);
    Nfa nfa = automaton.toNfa();
    List<Question> questions = new ArrayList<>();
    for (Ask ask : asks(exercise, nfa.hasEmptyMoves())) {
      switch (ask) {
        case REACHABLE -> questions.add(reachable(nfa));
        case SINKS -> questions.add(role("sinks", nfa, StateRoles.sinks(nfa)));
        case GENERATORS -> questions.add(role("generators", nfa, StateRoles.generators(nfa)));
        case CLOSURES -> questions.addAll(closures(exercise, nfa));
      }
    }
    return new StatesTask(automaton, questions);
  }

  private static List<Ask> asks(Fields exercise, boolean hasLambda) {
    List<Ask> asks =
        exercise.texts("ask").stream()
            .map(ask -> exercise.with("ask", ask).choice("ask", Ask.class))
            .distinct()
            .toList();
    if (!asks.isEmpty()) {
      return asks;
    }
    return hasLambda || exercise.has("of")
        ? List.of(Ask.CLOSURES)
        : List.of(Ask.REACHABLE, Ask.SINKS, Ask.GENERATORS);
  }

  private static Question reachable(Nfa nfa) {
    List<Set<Integer>> rounds = StateRoles.spread(nfa, nfa.starts(), edge -> true);
    List<Block> why = List.of(Block.paragraph("states.explain-reachable"), growth(nfa, rounds));
    return new Question(
        "reachable",
        Text.of("states.reachable"),
        Text.of("states.ask-reachable"),
        rounds.get(rounds.size() - 1),
        nfa.starts(),
        why);
  }

  private static Question role(String key, Nfa nfa, Set<Integer> answer) {
    List<List<Text>> rows = new ArrayList<>();
    for (int state = 0; state < nfa.states().size(); state++) {
      int at = state;
      boolean onward = key.equals("sinks");
      Set<Integer> neighbours =
          nfa.edges().stream()
              .filter(edge -> (onward ? edge.from() : edge.to()) == at)
              .map(edge -> onward ? edge.to() : edge.from())
              .collect(Collectors.toSet());
      rows.add(
          Written.row(
              Written.marked(nfa.states().get(state), false, nfa.accepting().contains(state)),
              Written.set(nfa.states(), neighbours),
              Text.of(answer.contains(state) ? "symbols.yes" : "symbols.no")));
    }
    List<Block> why =
        List.of(
            Block.table(rows, "quotient.state", "states.neighbours-" + key, "states.is-" + key),
            Block.paragraph("states.explain-" + key, Written.set(nfa.states(), answer)));
    return new Question(
        key, Text.of("states." + key), Text.of("states.ask-" + key), answer, Set.of(), why);
  }

  private static List<Question> closures(Fields exercise, Nfa nfa) {
    List<Integer> named =
        GivenMachines.states(exercise, "of", nfa.states()).stream().distinct().toList();
    List<Question> questions = new ArrayList<>();
    List<Integer> asked =
        named.isEmpty() ? IntStream.range(0, nfa.states().size()).boxed().toList() : named;
    String listed = asked.stream().map(nfa.states()::get).collect(Collectors.joining(", "));
    for (int state : asked) {
      String name = nfa.states().get(state);
      List<Set<Integer>> rounds = lambdaRounds(nfa, state);
      List<Block> why =
          questions.isEmpty()
              ? List.of(Block.paragraph("states.explain-closure"), growth(nfa, rounds))
              : List.of(growth(nfa, rounds));
      Text asks =
          questions.isEmpty() ? Text.of("states.ask-closures", asked.size(), listed) : Text.NONE;
      questions.add(
          new Question(
              name,
              Text.of("regularsteps.closure-of", name),
              asks,
              rounds.get(rounds.size() - 1),
              Set.of(state),
              why));
    }
    return questions;
  }

  private static List<Set<Integer>> lambdaRounds(Nfa nfa, int state) {
    return StateRoles.spread(nfa, Set.of(state), edge -> edge.symbol() == Nfa.EMPTY);
  }

  private static Block growth(Nfa nfa, List<Set<Integer>> rounds) {
    return new Block.Listing(
        Text.literal(
            rounds.stream()
                .map(known -> Written.set(nfa.states(), known))
                .collect(Collectors.joining(" ⊂ "))));
  }

  /** Some states loop on every symbol, some of them accepting, which makes them no sinks. */
  private static Nfa drawn(Alphabet alphabet, int size, List<Ask> asks, SeededRandom random) {
    if (asks.equals(List.of(Ask.CLOSURES))) {
      return RandomMachines.lambdaNfa(alphabet, size, size - 1, random);
    }
    List<Nfa.Edge> edges = new ArrayList<>();
    Set<Integer> accepting = new TreeSet<>(Set.of(random.between(1, size - 1)));
    for (int state = 0; state < size; state++) {
      boolean traps = state > 0 && random.percent(20);
      for (char symbol : alphabet.asList()) {
        edges.add(new Nfa.Edge(state, symbol, traps ? state : random.below(size)));
      }
      if (asks.contains(Ask.CLOSURES) && !traps && random.percent(70)) {
        edges.add(new Nfa.Edge(state, Nfa.EMPTY, (state + random.between(1, size - 1)) % size));
      }
      if (random.percent(25)) {
        accepting.add(state);
      }
    }
    return new Nfa(alphabet, StateNames.numbered("q", size), Set.of(0), accepting, edges);
  }

  /** Each answer has members, and some state looks like one without being one. */
  private static boolean isWorthAsking(Ask ask, Nfa nfa, Level level) {
    int size = nfa.states().size();
    Set<Integer> reachable = Reachability.reachable(nfa);
    return switch (ask) {
      case REACHABLE ->
          2 * reachable.size() > size
              && nfa.edges().stream()
                  .anyMatch(edge -> edge.from() != edge.to() && !reachable.contains(edge.to()));
      case SINKS ->
          !StateRoles.sinks(nfa).isEmpty() && (level == Level.EASY || hasAcceptingTrap(nfa));
      case GENERATORS -> !StateRoles.generators(nfa).isEmpty();
      case CLOSURES ->
          IntStream.range(0, size).map(state -> lambdaRounds(nfa, state).size()).max().orElse(0)
                  == level.choose(3, 4, 4)
              && IntStream.range(0, size)
                  .allMatch(state -> nfa.closure(Set.of(state)).size() < size)
              && (level == Level.EASY || hasLambdaCycle(nfa));
    };
  }

  private static boolean hasAcceptingTrap(Nfa nfa) {
    return nfa.accepting().stream()
        .anyMatch(
            state ->
                nfa.edges().stream().noneMatch(edge -> edge.from() == state && edge.to() != state));
  }

  private static boolean hasLambdaCycle(Nfa nfa) {
    return nfa.edges().stream()
        .anyMatch(
            edge ->
                edge.symbol() == Nfa.EMPTY && nfa.closure(Set.of(edge.to())).contains(edge.from()));
  }
}
