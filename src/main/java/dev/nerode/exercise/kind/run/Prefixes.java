package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.notation.run.ConfigurationReader;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A finite automaton or a transducer, taken one input symbol at a time. */
record Prefixes(StateMachine machine, String word, Nfa moves, boolean inSets) {
  static Prefixes of(Fields exercise, StateMachine machine, String word) {
    if (machine instanceof RegularLanguage automaton) {
      boolean stuck = machine instanceof Dfa dfa && dfa.after(dfa.start(), word) == Dfa.NONE;
      return new Prefixes(machine, word, automaton.toNfa(), stuck || !(machine instanceof Dfa));
    }
    if (!RunTree.of(machine, word, word.length() + 1, Budget.standard()).accepts()) {
      throw exercise.fault("word", Text.of("trace.transducer-stuck"));
    }
    return new Prefixes(machine, word, ((Transducer) machine).withoutOutputs(), false);
  }

  Set<Integer> start() {
    return moves.closure(moves.starts());
  }

  /** The states after the symbol at that index, from those states. */
  Set<Integer> after(Set<Integer> from, int index) {
    return moves.closure(moves.move(from, word.charAt(index)));
  }

  /** The states after each prefix, from the empty one on. */
  List<Set<Integer>> all() {
    List<Set<Integer>> sets = new ArrayList<>(List.of(start()));
    for (int index = 0; index < word.length(); index++) {
      sets.add(after(sets.get(index), index));
    }
    return sets;
  }

  /** What a transducer writes for the symbol at that index, from that state. */
  Optional<String> output(Set<Integer> from, int index) {
    return ((Transducer) machine)
        .toMealy().edges().stream()
            .filter(edge -> from.contains(edge.from()) && edge.symbol() == word.charAt(index))
            .map(Mealy.Edge::output)
            .findFirst();
  }

  /** What a transducer writes before it reads anything. */
  String firstOutput() {
    return (machine instanceof Moore moore && moore.initialOutput())
        ? moore.outputs().get(moore.start())
        : "";
  }

  boolean accepts(Set<Integer> states) {
    return !Collections.disjoint(states, moves.accepting());
  }

  String written(Set<Integer> states) {
    return Written.states(machine.states(), states, inSets);
  }

  /** A state, or a set of them with or without braces. Empty if the cell is blank. */
  Optional<Set<Integer>> read(Entry cell) {
    ConfigurationReader reader = new ConfigurationReader(machine, word);
    if (cell.isBlank()) {
      return Optional.empty();
    }
    if (reader.state(cell.text()) >= 0) {
      return Optional.of(Set.of(reader.state(cell.text())));
    }
    return Optional.of(new StateReader(machine.states()).set(cell));
  }
}
