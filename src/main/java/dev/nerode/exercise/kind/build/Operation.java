package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Combinations;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.List;

/** What a {@code combine} exercise does to the given languages. */
enum Operation {
  UNION,
  INTERSECTION,
  DIFFERENCE,
  COMPLEMENT,
  CONCATENATION,
  STAR,
  REVERSAL;

  boolean isBinary() {
    return this != COMPLEMENT && this != STAR && this != REVERSAL;
  }

  /** The type that the textbook's construction gives. */
  AnswerType naturalAnswer() {
    return this == CONCATENATION || this == STAR || this == REVERSAL
        ? AnswerType.NFA
        : AnswerType.DFA;
  }

  RegularLanguage apply(List<? extends RegularLanguage> operands, Budget budget) {
    RegularLanguage first = operands.get(0);
    RegularLanguage last = operands.get(operands.size() - 1);
    return switch (this) {
      case UNION -> Combinations.union(first, last);
      case INTERSECTION -> Combinations.intersection(first, last, budget);
      case DIFFERENCE -> Combinations.difference(first, last, budget);
      case COMPLEMENT -> Combinations.complement(first, budget);
      case CONCATENATION -> Combinations.concatenation(first, last);
      case STAR -> Combinations.star(first);
      case REVERSAL -> Combinations.reversal(first);
    };
  }

  Text text(String part) {
    return Text.of("combine." + part + "-" + Keywords.of(this));
  }
}
