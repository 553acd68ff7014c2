package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.internal.BareShape;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence;
import dev.nerode.exercise.grade.internal.Headway;
import dev.nerode.exercise.grade.internal.Spread;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The facts about a wrong finite automaton or expression. */
final class RegularEvidence implements Evidence {
  private final Nfa reference;
  private final RegularLanguage written;
  private final Nfa answer;
  private final List<Counterexample> wrong;
  private final Demands demands;
  private final Optional<Dfa> minimal;
  private final Optional<Dfa> deterministic;
  private final Optional<Roles> roles;

  /**
   * @param written the answer as the student gave it
   * @param answer its automaton, over the same alphabet as the reference
   */
  RegularEvidence(
      Nfa reference,
      RegularLanguage written,
      Nfa answer,
      List<Counterexample> wrong,
      Demands demands,
      Budget budget) {
    this.reference = reference;
    this.written = written;
    this.answer = answer;
    this.wrong = wrong;
    this.demands = demands;
    this.minimal = Effort.FACT.attempt(budget, part -> Minimization.of(reference, part));
    this.deterministic = written instanceof StateMachine ? answer.asDfa() : Optional.empty();
    this.roles =
        deterministic.flatMap(
            dfa ->
                minimal.flatMap(
                    goal -> Effort.FACT.attempt(budget, part -> new Roles(dfa, goal, part))));
  }

  @Override
  public int size() {
    return written instanceof RegularExpression regex
        ? RegexRepair.size(regex)
        : answer.states().size();
  }

  @Override
  public int referenceSize() {
    return minimal.map(Dfa::size).orElse(reference.states().size());
  }

  @Override
  public Optional<Credit> trivial(Budget budget) {
    // An answer that errs in both directions accepts some word and rejects another.
    if (wrong.size() == 2) {
      return Optional.empty();
    }
    boolean tooFew = wrong.get(0).expected().equals("accept");
    Dfa extreme =
        tooFew ? Dfa.rejectingAll(answer.alphabet()) : Dfa.acceptingAll(answer.alphabet());
    return Effort.FACT.shows(budget, part -> Equivalence.holds(answer, extreme, part))
        ? Optional.of(tooFew ? Credit.ACCEPTS_NOTHING : Credit.ACCEPTS_EVERYTHING)
        : Optional.empty();
  }

  @Override
  public Optional<Repair> repair(int mostEdits, Budget budget) {
    return edits(mostEdits, budget).map(edits -> Edit.asRepair(edits, size()));
  }

  private Optional<List<Edit>> edits(int most, Budget budget) {
    KnownWords known = new KnownWords(reference, wrong);
    if (written instanceof RegularExpression regex) {
      return RegexRepair.of(new RegularExpression(answer.alphabet(), regex.tree()), known, budget);
    }
    boolean staysComplete = demands.settings().flag("complete", false);
    Optional<List<Edit>> asDfa =
        deterministic.flatMap(
            dfa ->
                minimal.flatMap(
                    goal ->
                        TableRepair.of(
                            dfa, goal, staysComplete && dfa.isComplete(), most, budget)));
    if (demands.answer() == AnswerType.DFA && deterministic.isPresent()) {
      return asDfa;
    }
    int toBeat = asDfa.map(List::size).orElse(most + 2);
    boolean mayAddLambda =
        demands.answer() != AnswerType.DFA && demands.answer() != AnswerType.LAMBDA_FREE_NFA;
    return toBeat == 1
        ? asDfa
        : NfaRepair.of(answer, known, mayAddLambda, Math.min(most, toBeat - 1), budget)
            .or(() -> asDfa);
  }

  @Override
  public Optional<Slip> slip(Budget budget) {
    // Someone who has not reversed or complemented at all has made no slip in doing so.
    if (Effort.FACT.shows(
        budget,
        part ->
            demands.operands().stream()
                .anyMatch(operand -> Equivalence.holds(operand, answer, part)))) {
      return Optional.empty();
    }
    // An automaton that the student was given to work from is the reference.
    boolean converted = demands.settings().has("given");
    return new RegularSlips(reference, answer, wrong)
        .find(converted, budget)
        .map(Slip::new)
        .or(() -> roles.flatMap(this::slipInMarks));
  }

  private Optional<Slip> slipInMarks(Roles found) {
    if (found.lacksOnlyAnAcceptingTrap()) {
      return Optional.of(new Slip(Code.WHERE.of("regular.accepting-trap")));
    }
    // With one operand, the right transitions may be just the given ones.
    if (found.lacksOnlyMarks() && demands.operands().size() != 1) {
      return Optional.of(
          new Slip(Code.WHERE.of("regular.only-marks"), answer.accepting().isEmpty() ? 1 : 2));
    }
    return Optional.empty();
  }

  /** Only where a method builds the automaton row by row. */
  @Override
  public double shareBuilt(Budget budget) {
    boolean determinizes = demands.settings().has("given") && reference.asDfa().isEmpty();
    return determinizes || !demands.operands().isEmpty()
        ? roles.map(Roles::shareBuilt).orElse(0.0)
        : 0;
  }

  @Override
  public Optional<Dfa> yardstick() {
    return minimal;
  }

  @Override
  public Headway headway(Budget budget) {
    return minimal
        .flatMap(goal -> Effort.HEADWAY.attempt(budget, part -> headway(goal, part)))
        .orElse(Headway.NOWHERE);
  }

  private Headway headway(Dfa goal, Budget budget) {
    int horizon = Spread.horizon(goal.size(), wrong.get(0).word().length());
    Optional<BareShape> shape = Effort.FACT.search(budget, part -> BareShape.ofTrimmed(goal, part));
    Function<RegularLanguage, Headway> of =
        language ->
            Headway.ofLanguage(
                Spread.censuses(goal, language, horizon, budget),
                shape,
                bare -> Spread.censuses(bare, language, horizon, budget));
    return of.apply(answer)
        .beyond(
            demands.operands().stream()
                .map(of)
                .max(Comparator.comparingDouble(Headway::progress))
                .orElse(Headway.NOWHERE));
  }

  @Override
  public List<Feedback> furtherHints(Budget budget) {
    return demands.answer() == AnswerType.DFA && deterministic.isPresent() && minimal.isPresent()
        ? Effort.FACT
            .search(budget, part -> Confusion.hint(deterministic.get(), minimal.get(), part))
            .stream()
            .toList()
        : List.of();
  }
}
