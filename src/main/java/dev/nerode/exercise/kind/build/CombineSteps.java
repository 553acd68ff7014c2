package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Combinations;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.Subsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The textbook's construction for each operation, keeping the given automata's state names. */
final class CombineSteps {
  private final Operation operation;
  private final Alphabet alphabet;
  private final Budget budget;
  private final List<Block> steps = new ArrayList<>();

  private CombineSteps(Operation operation, Alphabet alphabet, Budget budget) {
    this.operation = operation;
    this.alphabet = alphabet;
    this.budget = budget;
  }

  static Conversion of(
      Operation operation, List<RegularLanguage> operands, Alphabet alphabet, Budget budget) {
    CombineSteps work = new CombineSteps(operation, alphabet, budget);
    StateMachine result =
        work.build(operands.get(0).toNfa(), operands.get(operands.size() - 1).toNfa());
    work.steps.addAll(
        List.of(
            Block.heading("combine.construction"),
            new Block.Paragraph(operation.text("how")),
            Block.figure(result)));
    return new Conversion(result, work.steps);
  }

  private StateMachine build(Nfa first, Nfa second) {
    return switch (operation) {
      case UNION, INTERSECTION, DIFFERENCE -> product(complete(first, "A"), complete(second, "B"));
      case COMPLEMENT -> Combinations.complement(complete(first, "A"), budget);
      case CONCATENATION -> concatenation(first, second);
      case STAR -> star(first);
      case REVERSAL -> reversal(first);
    };
  }

  private Dfa complete(Nfa operand, String name) {
    Nfa widened =
        new Nfa(alphabet, operand.states(), operand.starts(), operand.accepting(), operand.edges());
    Optional<Dfa> given = widened.asDfa();
    Dfa complete = Completion.complete(given.orElseGet(() -> Subsets.determinize(widened, budget)));
    if (given.filter(Dfa::isComplete).isEmpty()) {
      steps.addAll(
          List.of(
              Block.heading("combine.prepare", name),
              Block.paragraph(
                  given.isEmpty() ? "combine.determinize-first" : "combine.complete-first", name),
              Block.figure(complete)));
    }
    return complete;
  }

  private Dfa product(Dfa first, Dfa second) {
    Nfa.Builder product = Nfa.over(alphabet.symbols());
    Map<List<Integer>, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    Deque<List<Integer>> pending = new ArrayDeque<>();
    Function<List<Integer>, String> nameOf =
        pair ->
            names.computeIfAbsent(
                pair,
                unseen -> {
                  pending.add(pair);
                  String name =
                      StateNames.fresh(
                          first.states().get(pair.get(0)) + second.states().get(pair.get(1)),
                          taken);
                  taken.add(name);
                  return name;
                });
    product.start(nameOf.apply(List.of(first.start(), second.start())));
    while (!pending.isEmpty()) {
      budget.spend(100L * (1 + alphabet.size()));
      List<Integer> pair = pending.remove();
      if (accepts(first.isAccepting(pair.get(0)), second.isAccepting(pair.get(1)))) {
        product.accept(nameOf.apply(pair));
      }
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        product.edge(
            nameOf.apply(pair),
            alphabet.symbol(symbol),
            nameOf.apply(
                List.of(first.target(pair.get(0), symbol), second.target(pair.get(1), symbol))));
      }
    }
    return product.buildDfa();
  }

  private boolean accepts(boolean first, boolean second) {
    return operation == Operation.UNION
        ? first || second
        : first && (second == (operation == Operation.INTERSECTION));
  }

  private Nfa concatenation(Nfa first, Nfa second) {
    List<String> names = new ArrayList<>(first.states());
    second.states().forEach(name -> names.add(StateNames.fresh(name, names)));
    int offset = first.states().size();
    List<Nfa.Edge> edges = new ArrayList<>(first.edges());
    first
        .accepting()
        .forEach(
            end ->
                second
                    .starts()
                    .forEach(start -> edges.add(new Nfa.Edge(end, Nfa.EMPTY, offset + start))));
    second
        .edges()
        .forEach(
            edge ->
                edges.add(new Nfa.Edge(offset + edge.from(), edge.symbol(), offset + edge.to())));
    return new Nfa(
        alphabet,
        names,
        first.starts(),
        second.accepting().stream().map(state -> offset + state).collect(Collectors.toSet()),
        edges);
  }

  private static Nfa star(Nfa nfa) {
    int added = nfa.states().size();
    List<Nfa.Edge> edges = new ArrayList<>(nfa.edges());
    nfa.accepting().forEach(end -> edges.add(new Nfa.Edge(end, Nfa.EMPTY, added)));
    return withNewStart(nfa, edges, Set.of(added));
  }

  private static Nfa reversal(Nfa nfa) {
    Nfa turned = Combinations.reversal(nfa);
    return turned.starts().size() == 1
        ? turned
        : withNewStart(turned, turned.edges(), turned.accepting());
  }

  private static Nfa withNewStart(Nfa nfa, List<Nfa.Edge> kept, Set<Integer> accepting) {
    int added = nfa.states().size();
    List<String> names = new ArrayList<>(nfa.states());
    names.add(StateNames.fresh("s", names));
    List<Nfa.Edge> edges = new ArrayList<>(kept);
    nfa.starts().forEach(start -> edges.add(new Nfa.Edge(added, Nfa.EMPTY, start)));
    return new Nfa(nfa.alphabet(), names, Set.of(added), accepting, edges);
  }
}
