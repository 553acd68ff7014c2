package dev.nerode.exercise.grade;

import dev.nerode.text.Feedback;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The ways to depart from a form, each of which one step of a conversion removes. */
enum Departure {
  EMPTY_MOVE,
  CHOICE,
  EMPTY_RULE,
  UNIT_RULE,
  USELESS,
  LONG_RULE,
  LEFT_RECURSION,
  MISPLACED_NONTERMINAL,
  MISPLACED_TERMINAL,
  OTHER;

  /**
   * How often the machine departs in each way. Faults that are no such way are counted as they
   * come.
   */
  static Map<Departure, Long> in(
      Machine machine, List<Feedback> faults, AnswerType asked, Budget budget) {
    Map<Departure, Long> counts = new EnumMap<>(Departure.class);
    if (machine instanceof Grammar grammar) {
      grammar.rules().stream()
          .flatMap(rule -> in(rule, grammar, asked))
          .forEach(sort -> counts.merge(sort, 1L, Long::sum));
      if (asked == AnswerType.CLEAN_CFG) {
        counts.put(
            USELESS,
            (long) grammar.nonterminals().size()
                - Cleaning.withoutUseless(grammar, budget).nonterminals().size());
      }
    } else if (machine instanceof RegularLanguage language && language.toNfa().asDfa().isEmpty()) {
      Nfa nfa = language.toNfa();
      counts.put(
          EMPTY_MOVE, nfa.edges().stream().filter(edge -> edge.symbol() == Nfa.EMPTY).count());
      counts.put(CHOICE, asked == AnswerType.DFA ? choices(nfa) : 0);
    }
    if (counts.values().stream().allMatch(count -> count == 0)) {
      counts.put(OTHER, (long) faults.size());
    }
    return counts;
  }

  private static Stream<Departure> in(Grammar.Rule rule, Grammar grammar, AnswerType asked) {
    List<Symbol> right = rule.right();
    if (asked == AnswerType.RIGHT_LINEAR || asked == AnswerType.LEFT_LINEAR) {
      return when(
          asked == AnswerType.RIGHT_LINEAR
              ? !GrammarForms.isRightLinear(rule)
              : !GrammarForms.isLeftLinear(rule),
          MISPLACED_NONTERMINAL);
    }
    if (right.isEmpty() || rule.isUnit()) {
      return rule.isUnit()
          ? Stream.of(UNIT_RULE)
          : when(!rule.left().equals(grammar.start()), EMPTY_RULE);
    }
    boolean leads = right.get(0) instanceof Symbol.Terminal;
    boolean follows = right.stream().skip(1).anyMatch(Symbol.Terminal.class::isInstance);
    return switch (asked) {
      case CNF ->
          Stream.concat(
              when(right.size() > 2, LONG_RULE),
              when(follows || (leads && right.size() > 1), MISPLACED_TERMINAL));
      case GNF ->
          Stream.of(
                  when(right.get(0).equals(rule.left()), LEFT_RECURSION),
                  when(!leads, MISPLACED_NONTERMINAL),
                  when(follows, MISPLACED_TERMINAL))
              .flatMap(sorts -> sorts);
      default -> Stream.empty();
    };
  }

  private static Stream<Departure> when(boolean departs, Departure sort) {
    return departs ? Stream.of(sort) : Stream.empty();
  }

  /** How many transitions and start marks must go before no symbol leaves a choice. */
  private static long choices(Nfa nfa) {
    List<Nfa.Edge> reading = nfa.withoutEmptyMoves().edges();
    return reading.size()
        - reading.stream().map(edge -> List.of(edge.from(), (int) edge.symbol())).distinct().count()
        + nfa.starts().size()
        - 1;
  }
}
