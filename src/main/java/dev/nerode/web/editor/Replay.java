package dev.nerode.web.editor;

import dev.nerode.diagram.Svg;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.MachineForm;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One word's run on the student's machine, to be stepped through. A grammar has no steps, but a
 * parse tree if it derives the word.
 *
 * @param complete whether the moments are all of the run
 * @param strangers the word's symbols that the alphabet lacks
 */
record Replay(
    Trial trial,
    String type,
    List<Moment> moments,
    boolean complete,
    @Nullable String tree,
    String strangers) {
  private static final int MOST_MOMENTS = 1500;
  private static final int LONGEST_WORD_WITH_A_TREE = 40;
  private static final int MOST_RULES_IN_A_TREE = 200;

  /** A tape or a stack is cut to this many cells, so that a run's size is bounded. */
  private static final int MOST_CELLS = 61;

  record Tape(List<String> cells, int head) {}

  record Moment(
      int step,
      int parent,
      String state,
      int position,
      List<String> stack,
      List<Tape> tapes,
      String output,
      String status) {}

  static Replay of(Machine machine, MachineForm form, String typed, Voice voice, Budget budget) {
    Trial trial = Trial.of(machine, form, typed, budget.left() / 2, budget);
    String word = trial.word();
    String type = MachineType.of(machine).map(MachineType::keyword).orElse("");
    String strangers =
        word.codePoints()
            .distinct()
            .mapToObj(Character::toString)
            .filter(symbol -> !machine.alphabet().spells(symbol))
            .collect(Collectors.joining(" "));
    if (machine instanceof StateMachine stepped && strangers.isEmpty()) {
      Stepper stepper =
          stepped instanceof TuringMachine turing
              ? Stepper.of(turing, word, Trial.acceptance(form))
              : Stepper.of(stepped, word);
      RunTree run = RunTree.of(stepper, MOST_MOMENTS, budget);
      List<Moment> moments = run.nodes().stream().map(node -> moment(stepped, node)).toList();
      return new Replay(trial, type, moments, run.isComplete(), null, "");
    }
    Optional<ParseTree> tree =
        machine instanceof Grammar grammar && word.length() <= LONGEST_WORD_WITH_A_TREE
            ? budget
                .attempt(budget.left(), part -> tree(grammar, word, part))
                .flatMap(found -> found)
            : Optional.empty();
    return new Replay(
        trial,
        type,
        List.of(),
        true,
        tree.map(found -> Svg.of(found, voice)).orElse(null),
        strangers);
  }

  private static Moment moment(StateMachine machine, RunTree.Node node) {
    Configuration now = node.configuration();
    return new Moment(
        node.depth(),
        node.parent(),
        machine.states().get(now.state()),
        now.position(),
        window(now.stack(), 0).cells(),
        now.tapes().stream().map(tape -> window(tape.cells(), tape.head())).toList(),
        now.output(),
        Keywords.of(node.status()));
  }

  /** The cells round the head, with an ellipsis where more are left out. */
  private static Tape window(List<String> cells, int head) {
    int from = Math.max(0, Math.min(head - MOST_CELLS / 2, cells.size() - MOST_CELLS));
    int to = Math.min(cells.size(), from + MOST_CELLS);
    List<String> shown = new ArrayList<>(cells.subList(from, to));
    if (from > 0) {
      shown.set(0, "…");
    }
    if (to < cells.size()) {
      shown.set(shown.size() - 1, "…");
    }
    return new Tape(shown, head - from);
  }

  private static Optional<ParseTree> tree(Grammar grammar, String word, Budget budget) {
    return Recognizer.of(grammar, budget)
        .leftmostRules(word, budget)
        .filter(rules -> rules.size() <= MOST_RULES_IN_A_TREE)
        .map(rules -> grown(grammar.start(), rules.iterator()));
  }

  private static ParseTree grown(Symbol symbol, Iterator<Grammar.Rule> leftmost) {
    List<ParseTree> children = new ArrayList<>();
    if (symbol instanceof Symbol.Nonterminal) {
      leftmost.next().right().forEach(child -> children.add(grown(child, leftmost)));
    }
    return new ParseTree(symbol, children);
  }
}
