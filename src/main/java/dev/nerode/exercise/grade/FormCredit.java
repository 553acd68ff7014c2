package dev.nerode.exercise.grade;

import dev.nerode.notation.MachineType;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.turing.TuringMachine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The most that an answer in the wrong form can earn, however right its language. */
final class FormCredit {
  /** What a small matter leaves: a gap, a needless state, one part too many. */
  static final double SMALL_MATTER = 0.75;

  /** What is left of the right language in a form that spares much of the work. */
  private static final double OTHER_FORM = 0.45;

  private static final double ALL_BUT_CONVERTED = 0.85;

  /** Striking out what is useless takes less than any other step of a conversion. */
  private static final double WEIGHT_OF_USELESS = 0.5;

  /** The ways to depart from a form that one step of a conversion each removes. */
  private enum Departure {
    EMPTY_MOVE,
    CHOICE,
    EMPTY_RULE,
    UNIT_RULE,
    USELESS,
    LONG_RULE,
    MISPLACED_NONTERMINAL,
    MISPLACED_TERMINAL,
    OTHER
  }

  private FormCredit() {}

  /** For an answer that was built from nothing of its sort. */
  static double ofFaults(Machine answer, List<Feedback> faults) {
    return faults.stream()
        .collect(
            Collectors.toMap(
                Feedback::code,
                fault -> isSmall(fault, answer) ? SMALL_MATTER : OTHER_FORM,
                Math::min))
        .values()
        .stream()
        .reduce(1.0, (one, other) -> one * other);
  }

  /** A PDA's only fault of that code is to accept in the other way. */
  private static boolean isSmall(Feedback fault, Machine answer) {
    return Code.NOT_COMPLETE.marks(fault)
        || Code.NOT_MINIMAL.marks(fault)
        || (answer instanceof Pda && Code.WRONG_FORM.marks(fault));
  }

  /**
   * The mean, over the given machine's sorts of departure, of the share that the answer is rid of.
   */
  static double ofConversion(
      Machine given,
      List<Feedback> before,
      Machine answer,
      List<Feedback> after,
      AnswerType asked,
      Budget budget) {
    Map<Departure, Long> left = departures(answer, after, asked, budget);
    double done = 0;
    double all = 0;
    for (Map.Entry<Departure, Long> sort : departures(given, before, asked, budget).entrySet()) {
      if (sort.getValue() > 0) {
        double weight = sort.getKey() == Departure.USELESS ? WEIGHT_OF_USELESS : 1;
        done +=
            weight
                * Math.max(0, 1 - left.getOrDefault(sort.getKey(), 0L) / (double) sort.getValue());
        all += weight;
      }
    }
    return done == 0 ? 0 : ALL_BUT_CONVERTED * done / all;
  }

  private static Map<Departure, Long> departures(
      Machine machine, List<Feedback> faults, AnswerType asked, Budget budget) {
    Map<Departure, Long> counts = new EnumMap<>(Departure.class);
    if (machine instanceof Grammar grammar) {
      grammar.rules().stream()
          .flatMap(rule -> departures(rule, grammar, asked))
          .forEach(sort -> counts.merge(sort, 1L, Long::sum));
      if (asked == AnswerType.CLEAN_CFG) {
        counts.put(
            Departure.USELESS,
            (long) grammar.nonterminals().size()
                - Cleaning.withoutUseless(grammar, budget).nonterminals().size());
      }
    } else if (machine instanceof RegularLanguage language && language.toNfa().asDfa().isEmpty()) {
      Nfa nfa = language.toNfa();
      counts.put(
          Departure.EMPTY_MOVE,
          nfa.edges().stream().filter(edge -> edge.symbol() == Nfa.EMPTY).count());
      counts.put(Departure.CHOICE, asked == AnswerType.DFA ? choices(nfa) : 0);
    }
    if (counts.values().stream().allMatch(count -> count == 0)) {
      counts.put(Departure.OTHER, (long) faults.size());
    }
    return counts;
  }

  private static Stream<Departure> departures(
      Grammar.Rule rule, Grammar grammar, AnswerType asked) {
    List<Symbol> right = rule.right();
    if (asked == AnswerType.RIGHT_LINEAR || asked == AnswerType.LEFT_LINEAR) {
      return when(
          asked == AnswerType.RIGHT_LINEAR
              ? !GrammarForms.isRightLinear(rule)
              : !GrammarForms.isLeftLinear(rule),
          Departure.MISPLACED_NONTERMINAL);
    }
    if (right.isEmpty() || rule.isUnit()) {
      return rule.isUnit()
          ? Stream.of(Departure.UNIT_RULE)
          : when(!rule.left().equals(grammar.start()), Departure.EMPTY_RULE);
    }
    boolean leads = right.get(0) instanceof Symbol.Terminal;
    boolean follows = right.stream().skip(1).anyMatch(Symbol.Terminal.class::isInstance);
    return switch (asked) {
      case CNF ->
          Stream.concat(
              when(right.size() > 2, Departure.LONG_RULE),
              when(follows || (leads && right.size() > 1), Departure.MISPLACED_TERMINAL));
      case GNF ->
          Stream.concat(
              when(!leads, Departure.MISPLACED_NONTERMINAL),
              when(follows, Departure.MISPLACED_TERMINAL));
      default -> Stream.empty();
    };
  }

  private static Stream<Departure> when(boolean departs, Departure sort) {
    return departs ? Stream.of(sort) : Stream.empty();
  }

  /**
   * The machine less each of its transitions or rules in turn, and a PDA that accepts the other
   * way.
   */
  static Stream<Machine> trimmings(Machine machine) {
    return switch (MachineType.of(machine).orElseThrow()) {
      case DFA, NFA -> {
        Nfa nfa = ((RegularLanguage) machine).toNfa();
        yield lessOne(
            nfa.edges(),
            edges -> new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), nfa.accepting(), edges));
      }
      case GRAMMAR -> lessOne(((Grammar) machine).rules(), ((Grammar) machine)::withRules);
      case PDA -> {
        Pda pda = (Pda) machine;
        yield Stream.concat(
            Stream.of(Pda.Acceptance.values()).map(pda::acceptingBy),
            lessOne(pda.moves(), pda::withMoves));
      }
      case TM, LBA ->
          lessOne(
              ((TuringMachine) machine).transitions(), ((TuringMachine) machine)::withTransitions);
      case REGEX, MEALY, MOORE -> Stream.empty();
    };
  }

  private static <T> Stream<Machine> lessOne(List<T> parts, Function<List<T>, Machine> with) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            gone ->
                with.apply(
                    IntStream.range(0, parts.size())
                        .filter(at -> at != gone)
                        .mapToObj(parts::get)
                        .toList()));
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
