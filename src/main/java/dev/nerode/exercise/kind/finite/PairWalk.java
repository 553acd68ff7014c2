package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Moore's test of equivalence, written out: both machines are run together, shorter words first.
 */
final class PairWalk {
  private record Visit(String word, int left, int right) {}

  private final ComparedPair compared;
  private final Budget budget;
  private final List<Block> steps = new ArrayList<>();
  private final StateTable left;
  private final StateTable right;

  private PairWalk(ComparedPair compared, Set<Machine> shown, Budget budget) {
    this.compared = compared;
    this.budget = budget;
    this.left = table(compared.leftName(), compared.left(), shown);
    this.right = table(compared.rightName(), compared.right(), shown);
  }

  /** A machine's DFA is drawn only if it is not yet among those {@code shown}, and is added. */
  static List<Block> of(ComparedPair compared, Set<Machine> shown, Budget budget) {
    return new PairWalk(compared, shown, budget).walk();
  }

  private List<Block> walk() {
    Optional<String> witness = compared.witness(budget);
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit("", left.start(), right.start())));
    Set<List<Integer>> seen = new HashSet<>();
    List<List<Text>> rows = new ArrayList<>();
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      boolean isLast = witness.equals(Optional.of(visit.word()));
      if (isLast || (!isSettled(visit) && seen.add(List.of(visit.left(), visit.right())))) {
        budget.spend(2_000);
        List<Visit> next =
            IntStream.range(0, left.alphabet().size())
                .mapToObj(symbol -> after(visit, symbol))
                .toList();
        List<Text> first =
            Written.row(
                Text.word(visit.word()),
                name(visit),
                compared.leftOutcome(visit.word(), budget),
                compared.swapped().leftOutcome(visit.word(), budget));
        rows.add(
            Written.row(first, left.alphabet(), symbol -> isLast ? "" : name(next.get(symbol))));
        pending.addAll(next);
      }
      if (isLast) {
        break;
      }
    }
    steps.add(
        new Block.Table(
            Written.header(
                left.alphabet(),
                Text.of("distinguish.word"),
                Text.of("distinguish.pair"),
                compared.leftName(),
                compared.rightName()),
            rows));
    steps.add(
        witness
            .map(word -> Block.paragraph("distinguish.explain-differ", Text.word(word)))
            .orElse(Block.paragraph("distinguish.explain-equivalent")));
    return steps;
  }

  /** A state cannot differ from itself, nor one dead end from another. */
  private boolean isSettled(Visit visit) {
    return !visit.word().isEmpty()
        && visit.left() == visit.right()
        && (visit.left() == Dfa.NONE || isOneMachine());
  }

  private boolean isOneMachine() {
    return left.states().equals(right.states())
        && IntStream.range(0, left.size())
            .allMatch(state -> row(left, state).equals(row(right, state)));
  }

  private static List<String> row(StateTable table, int state) {
    return IntStream.range(0, table.alphabet().size())
        .mapToObj(
            symbol ->
                table.label(state)
                    + "/"
                    + table.label(state, symbol)
                    + "/"
                    + table.target(state, symbol))
        .toList();
  }

  private Visit after(Visit visit, int symbol) {
    return new Visit(
        visit.word() + left.alphabet().symbol(symbol),
        target(left, visit.left(), symbol),
        target(right, visit.right(), symbol));
  }

  private static int target(StateTable table, int state, int symbol) {
    return state == Dfa.NONE ? Dfa.NONE : table.target(state, symbol);
  }

  private String name(Visit visit) {
    return "("
        + name(left, visit.left(), visit.word())
        + ", "
        + name(right, visit.right(), visit.word())
        + ")";
  }

  /** A transducer's state is followed by what it wrote on the way in. */
  private String name(StateTable table, int state, String word) {
    if (state == Dfa.NONE) {
      return "∅";
    }
    if (!(compared.left() instanceof Transducer) || word.isEmpty()) {
      return table.states().get(state);
    }
    int before = table.start();
    for (char symbol : word.substring(0, word.length() - 1).toCharArray()) {
      before = table.target(before, table.alphabet().indexOf(symbol));
    }
    return table.states().get(state)
        + "/"
        + table.label(before, table.alphabet().indexOf(word.charAt(word.length() - 1)))
        + table.label(state);
  }

  private StateTable table(String name, Machine machine, Set<Machine> shown) {
    if (machine instanceof Transducer transducer) {
      return TransducerTables.of(transducer, compared.alphabet());
    }
    Nfa nfa = ((RegularLanguage) machine).toNfa().widened(compared.alphabet());
    Optional<Dfa> itself = machine instanceof RegularExpression ? Optional.empty() : nfa.asDfa();
    if (itself.isPresent()) {
      return StateTable.of(itself.get());
    }
    Dfa minimal = Minimization.of(nfa, budget);
    Dfa dfa =
        Dfa.of(
            minimal.alphabet(),
            StateNames.numbered(name.matches(".*\\d") ? name + "." : name, minimal.size()),
            minimal.start(),
            minimal.accepting(),
            minimal.table());
    if (shown.add(machine)) {
      steps.add(new Block.Figure(Text.of("distinguish.dfa-of", name), dfa));
    }
    return StateTable.of(dfa);
  }
}
