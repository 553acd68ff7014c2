package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Product;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The credit and the hints for an answer that is known to be wrong. Each piece runs in a portion of
 * the budget, and is left out if that is not enough, so none can cost the verdict.
 *
 * @param written the answer as the student gave it
 * @param answer its automaton, over the same alphabet as the reference
 */
record Diagnosis(
    Nfa reference,
    RegularLanguage written,
    Nfa answer,
    List<Counterexample> wrong,
    Demands demands,
    Budget budget) {
  static final long PORTION = 2_000_000;

  Result addTo(Result result) {
    Optional<Dfa> minimal = attempt(part -> Minimization.of(reference, part));
    Optional<Dfa> deterministic =
        written instanceof StateMachine ? answer.asDfa() : Optional.empty();
    int referenceSize = minimal.map(Dfa::size).orElse(reference.states().size());
    int size =
        written instanceof RegularExpression regex
            ? RegexRepair.size(regex)
            : answer.states().size();
    Optional<List<Edit>> edits =
        edits(deterministic, minimal, Credit.mostEdits(size, referenceSize));
    boolean slipped =
        Credit.maySlipIntoTrivial(written)
            && demands.answer().formalism() != MachineType.GRAMMAR
            && edits
                .filter(found -> found.size() == 1 && found.get(0).sort() == Edit.Sort.TRANSITION)
                .isPresent();
    Credit credit =
        trivial()
            .filter(none -> !slipped)
            .orElseGet(
                () ->
                    Credit.NONE
                        .or(
                            edits
                                .map(found -> Credit.ofEdits(found.size(), size, referenceSize))
                                .orElse(Credit.NONE))
                        .or(
                            minimal
                                .flatMap(dfa -> attempt(part -> byLengths(dfa, part)))
                                .orElse(Credit.NONE)));
    List<Feedback> hints = new ArrayList<>();
    new KnownSlips(reference, answer, wrong).find(isConverted(), budget).ifPresent(hints::add);
    // A grammar comes here as an automaton whose states and edges the student never wrote.
    if (demands.answer().formalism() != MachineType.GRAMMAR) {
      edits.map(Edit::hint).ifPresent(hints::add);
      if (demands.answer() == AnswerType.DFA && deterministic.isPresent() && minimal.isPresent()) {
        attempt(part -> Confusion.hint(deterministic.get(), minimal.get(), part))
            .flatMap(Function.identity())
            .ifPresent(hints::add);
      }
    }
    return credit.appliedTo(result).plusHints(hints);
  }

  private Optional<List<Edit>> edits(Optional<Dfa> deterministic, Optional<Dfa> minimal, int most) {
    KnownWords known = new KnownWords(reference, wrong);
    if (written instanceof RegularExpression regex) {
      return RegexRepair.of(new RegularExpression(answer.alphabet(), regex.tree()), known, budget);
    }
    Optional<List<Edit>> asDfa =
        deterministic.flatMap(
            dfa -> minimal.flatMap(goal -> TableRepair.of(dfa, goal, most, budget)));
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

  private Optional<Credit> trivial() {
    // An answer that errs in both directions accepts some word and rejects another.
    if (wrong.size() == 2) {
      return Optional.empty();
    }
    boolean tooFew = wrong.get(0).expected().equals("accept");
    Dfa extreme =
        tooFew ? Dfa.rejectingAll(answer.alphabet()) : Dfa.acceptingAll(answer.alphabet());
    return attempt(part -> Equivalence.holds(answer, extreme, part))
        .filter(same -> same)
        .map(same -> tooFew ? Credit.ACCEPTS_NOTHING : Credit.ACCEPTS_EVERYTHING);
  }

  private Credit byLengths(Dfa minimal, Budget part) {
    Product product = Product.of(minimal, answer, part);
    return LengthWeights.credit(
        product,
        minimal.size(),
        wrong.get(0).word().length(),
        weights -> LengthWeights.ofAcceptance(product, weights),
        part);
  }

  /** Whether the student was given an automaton to work from, which is then the reference. */
  private boolean isConverted() {
    return demands.settings().has("given");
  }

  private <T> Optional<T> attempt(Function<Budget, T> work) {
    return budget.attempt(PORTION, work);
  }
}
