package dev.nerode.exercise.grade;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.internal.CreditPolicy;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The most that an answer in the wrong form can earn, however right its language. */
record FormCredit(MachineGrader grader) {
  /** What a small matter leaves: a gap, a needless state, one part too many. */
  private static final double SMALL_MATTER = 0.75;

  /** What is left of the right language in a form that spares much of the work. */
  private static final double OTHER_FORM = 0.45;

  private static final double ALL_BUT_CONVERTED = 0.85;

  /** Striking out what is useless, and wrapping terminals, take less than the other steps. */
  private static final Set<Departure> EASY_STEPS =
      Set.of(Departure.USELESS, Departure.MISPLACED_TERMINAL);

  private static final double WEIGHT_OF_EASY_STEP = 0.5;

  Credit cap(Machine answer, List<Feedback> faults, Result behaviour, Budget budget) {
    Text why =
        Text.of(behaviour.isCorrect() ? "machine.credit-form-only" : "machine.credit-form-too");
    Credit cap =
        Effort.FACT
            .search(budget, part -> converted(answer, faults, part))
            .orElse(new Credit(ofFaults(answer, faults), why));
    return cap.score() < SMALL_MATTER
            && Effort.ONE_PART_TOO_MANY.shows(
                budget, part -> hasOnePartTooMany(answer, behaviour, part))
        ? new Credit(SMALL_MATTER, why)
        : cap;
  }

  /**
   * What was converted, if the task is to bring a given machine of the answer's sort into a form.
   */
  private Optional<Credit> converted(Machine answer, List<Feedback> faults, Budget budget) {
    List<Feedback> before = grader.faultsToConvert(budget);
    if (before.isEmpty()) {
      return Optional.empty();
    }
    double done =
        ofConversion(grader.reference(), before, answer, faults, grader.demands().answer(), budget);
    return Optional.of(
        new Credit(
            done, Text.of(done == 0 ? "machine.nothing-converted" : "machine.credit-converted")));
  }

  /** Whether the fault of form is a stray or mistyped part, without which the answer is as good. */
  private boolean hasOnePartTooMany(Machine answer, Result behaviour, Budget budget) {
    int parts = Shape.of(answer).parts().size();
    return trimmings(answer)
        .filter(
            trimmed -> {
              budget.spend(50L * parts);
              return grader.faultsOfForm(trimmed, budget).isEmpty();
            })
        .anyMatch(
            trimmed ->
                grader.compare(trimmed, budget).score()
                    >= (behaviour.isCorrect() ? 1 : CreditPolicy.NEARLY_RIGHT));
  }

  /** For an answer that was built from nothing of its sort. */
  private static double ofFaults(Machine answer, List<Feedback> faults) {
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
  private static double ofConversion(
      Machine given,
      List<Feedback> before,
      Machine answer,
      List<Feedback> after,
      AnswerType asked,
      Budget budget) {
    Map<Departure, Long> left = Departure.in(answer, after, asked, budget);
    double done = 0;
    double all = 0;
    for (Map.Entry<Departure, Long> sort : Departure.in(given, before, asked, budget).entrySet()) {
      if (sort.getValue() > 0) {
        double weight = EASY_STEPS.contains(sort.getKey()) ? WEIGHT_OF_EASY_STEP : 1;
        done +=
            weight
                * Math.max(0, 1 - left.getOrDefault(sort.getKey(), 0L) / (double) sort.getValue());
        all += weight;
      }
    }
    return done == 0 ? 0 : ALL_BUT_CONVERTED * done / all;
  }

  /**
   * The machine less each of its transitions or rules in turn, and a PDA that accepts the other
   * way.
   */
  private static Stream<Machine> trimmings(Machine machine) {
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
}
