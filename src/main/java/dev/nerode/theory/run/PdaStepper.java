package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Pda;
import java.util.ArrayList;
import java.util.List;

/** Steps a pushdown automaton. */
record PdaStepper(Pda pda, String word) implements Stepper {
  @Override
  public List<Configuration> starts() {
    List<String> stack = pda.bottom().isEmpty() ? List.of() : List.of(pda.bottom());
    return List.of(new Configuration(pda.start(), 0, stack, List.of(), ""));
  }

  @Override
  public List<Step> steps(Configuration from, Budget budget) {
    String top = from.stack().isEmpty() ? "" : from.stack().get(0);
    return Steps.by(
        pda.moves(),
        move ->
            move.from() == from.state()
                && word.startsWith(move.read(), from.position())
                && (move.pop().isEmpty() || move.pop().equals(top)),
        move -> after(from, move),
        budget);
  }

  @Override
  public boolean accepts(Configuration configuration) {
    return configuration.position() == word.length()
        && (pda.by() == Pda.Acceptance.EMPTY_STACK
            ? configuration.stack().isEmpty()
            : pda.accepting().contains(configuration.state()));
  }

  private static Configuration after(Configuration from, Pda.Move move) {
    List<String> stack = new ArrayList<>(move.push());
    stack.addAll(from.stack().subList(move.pop().isEmpty() ? 0 : 1, from.stack().size()));
    return new Configuration(
        move.to(), from.position() + move.read().length(), stack, List.of(), "");
  }
}
