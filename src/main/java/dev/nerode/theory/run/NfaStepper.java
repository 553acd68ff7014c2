package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import java.util.List;

/** Steps a finite automaton. A λ-move is a step of its own. */
record NfaStepper(Nfa nfa, String word) implements Stepper {
  @Override
  public List<Configuration> starts() {
    return nfa.starts().stream().map(state -> Configuration.at(state, 0)).toList();
  }

  @Override
  public List<Step> steps(Configuration from, Budget budget) {
    int at = from.position();
    return Steps.by(
        nfa.edges(),
        edge ->
            edge.from() == from.state()
                && (edge.symbol() == Nfa.EMPTY
                    || (at < word.length() && word.charAt(at) == edge.symbol())),
        edge -> Configuration.at(edge.to(), edge.symbol() == Nfa.EMPTY ? at : at + 1),
        budget);
  }

  @Override
  public boolean accepts(Configuration configuration) {
    return configuration.position() == word.length()
        && nfa.accepting().contains(configuration.state());
  }
}
