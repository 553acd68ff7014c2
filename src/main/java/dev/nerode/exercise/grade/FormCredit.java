package dev.nerode.exercise.grade;

import dev.nerode.text.Feedback;
import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.Nfa;
import java.util.List;

/** The most that an answer in the wrong form can earn, however right its language. */
final class FormCredit {
  private static final double ONE_DEPARTURE = 0.75;

  private FormCredit() {}

  static double cap(Machine answer, Demands demands, List<Feedback> faults) {
    int departures =
        Math.max(
            faults.size(),
            demands.answer() == AnswerType.DFA && answer instanceof Nfa nfa ? choices(nfa) : 0);
    return ONE_DEPARTURE * Math.pow(ONE_DEPARTURE, departures - 1);
  }

  /** How many transitions and start marks must go before the automaton is deterministic. */
  private static int choices(Nfa nfa) {
    long kept =
        nfa.edges().stream()
            .filter(edge -> edge.symbol() != Nfa.EMPTY)
            .map(edge -> List.of(edge.from(), (int) edge.symbol()))
            .distinct()
            .count();
    return (int) (nfa.edges().size() - kept) + nfa.starts().size() - 1;
  }
}
