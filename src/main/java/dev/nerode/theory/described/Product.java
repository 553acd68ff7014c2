package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Tracker.Mark;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Several trackers, run side by side. */
record Product(List<Atom> atoms, List<Tracker> trackers) {
  static Product of(List<Atom> atoms) {
    return new Product(atoms, atoms.stream().map(Tracker::of).toList());
  }

  List<Mark> start() {
    return trackers.stream().map(Tracker::start).toList();
  }

  List<Mark> next(List<Mark> marks, char symbol, Budget budget) {
    budget.spend(40L * marks.size());
    return IntStream.range(0, marks.size())
        .mapToObj(index -> trackers.get(index).next(marks.get(index), symbol))
        .toList();
  }

  boolean holds(Atom atom, List<Mark> marks) {
    int index = atoms.indexOf(atom);
    return trackers.get(index).holds().test(marks.get(index));
  }

  Exploration.Found<List<Mark>> explore(
      Alphabet alphabet, Predicate<List<Mark>> accepts, Budget budget) {
    return Exploration.from(
        start(),
        alphabet,
        (marks, symbol) -> Optional.of(next(marks, symbol, budget)),
        accepts,
        budget);
  }
}
