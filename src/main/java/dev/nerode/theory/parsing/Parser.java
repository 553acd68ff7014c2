package dev.nerode.theory.parsing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A parser with a stack and one symbol of lookahead. */
public interface Parser {
  /**
   * A moment of a parse, without end markers.
   *
   * @param stack in the order of the sentential form: the top is first in a top-down parse, and
   *     last in a bottom-up one
   * @param input what is still unread
   */
  record Moment(List<Symbol> stack, String input) {
    public Moment {
      stack = List.copyOf(stack);
    }

    public String lookahead() {
      return input.isEmpty() ? FirstFollow.END : input.substring(0, 1);
    }
  }

  /** A moment and the move made from it. */
  record Step(Moment moment, Move move) {}

  Moment start(String word);

  /** The move that the table calls for; in a conflict, the first. */
  Move move(Moment moment);

  /** Where any move leads, called for or not; empty if it ends the parse or cannot be made. */
  Optional<Moment> after(Moment moment, Move move);

  /** The whole parse. Its last move accepts or is an error. */
  default List<Step> parse(String word, Budget budget) {
    List<Step> steps = new ArrayList<>();
    Optional<Moment> now = Optional.of(start(word));
    while (now.isPresent()) {
      budget.spend(100 + 10L * now.get().stack().size());
      Move move = move(now.get());
      steps.add(new Step(now.get(), move));
      now = after(now.get(), move);
    }
    return steps;
  }
}
