package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Comparison;
import dev.nerode.theory.contextfree.ContextFreeComparison;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.LengthComparison;
import dev.nerode.theory.contextfree.LengthComparison.Census;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that is said of an answer that is known to be wrong. Credit and hints each work within a
 * portion of the budget, and are left out where that is not enough.
 */
record Diagnosis(
    Machine reference, Machine answer, ContextFreeComparison pair, Comparison.Differs differs) {
  private static final int USUAL_LENGTHS = 20;
  private static final int MOST_LENGTHS = 100;
  private static final long SMALL_JOB = 2_000_000;
  private static final long FOR_CREDIT = 14_000_000;
  private static final long FOR_A_HINT = 5_000_000;
  private static final double NEARLY_RIGHT = 0.9;

  Result result(Budget budget) {
    Result result =
        Result.wrongOn(
            differs.differences().stream()
                .map(found -> Counterexample.of(found.word(), found.member()))
                .toList());
    if (!differs.shortest()) {
      result =
          result.plusFeedback(
              List.of(
                  Code.MAYBE_NOT_SHORTEST.of(
                      "cfjudge.maybe-not-shortest", Math.max(0, differs.agreesUpTo() + 1))));
    }
    Difference first = differs.differences().get(0);
    result =
        result.plusFeedback(
            budget.attempt(SMALL_JOB, part -> OwnRun.on(first, answer, part)).orElse(List.of()));
    int longest = Math.min(MOST_LENGTHS, Math.max(USUAL_LENGTHS, 2 * first.word().length()));
    List<Census> censuses =
        budget
            .attempt(
                SMALL_JOB,
                part ->
                    new LengthComparison(pair.reference(), pair.answer(), part).censuses(longest))
            .orElse(List.of());
    result =
        result.plusHints(
            new KnownSlips(pair, answer, differs, censuses).find(budget.portion(2 * SMALL_JOB)));
    if (acceptsEverything(censuses)) {
      return Credit.ACCEPTS_EVERYTHING.appliedTo(result);
    }
    if (acceptsNothing(budget)) {
      List<Feedback> why = whyNothing(budget);
      boolean maySlip = Credit.maySlipIntoTrivial(answer);
      List<Edit> edits =
          why.isEmpty() ? mend(1, maySlip ? FOR_CREDIT : FOR_A_HINT, budget) : List.of();
      Credit credit =
          maySlip && edits.stream().anyMatch(this::changesAMove)
              ? Credit.ofEdits(1, size(answer), size(reference))
              : Credit.ACCEPTS_NOTHING;
      return credit.appliedTo(result).plusHints(why).plusHints(places(edits));
    }
    Credit credit = byLengths(censuses);
    long effort = credit.score() >= NEARLY_RIGHT ? FOR_A_HINT : FOR_CREDIT;
    List<Edit> edits = mend(Credit.mostEdits(size(answer), size(reference)), effort, budget);
    if (!edits.isEmpty()) {
      credit =
          Credit.ofEdits(edits.size(), sizeInUse(edits.get(0).result(), budget), size(reference))
              .or(credit);
    }
    return credit.appliedTo(result).plusHints(places(edits));
  }

  private List<Edit> mend(int mostEdits, long effort, Budget budget) {
    return budget
        .attempt(effort, part -> new Mending(pair, differs, part).search(answer, mostEdits))
        .orElse(List.of());
  }

  private boolean changesAMove(Edit edit) {
    return answer instanceof Pda own
        && edit.result() instanceof Pda mended
        && !own.moves().equals(mended.moves());
  }

  private static List<Feedback> places(List<Edit> edits) {
    return edits.stream().map(Edit::hint).distinct().map(Edit.Hint::feedback).toList();
  }

  private boolean acceptsNothing(Budget budget) {
    return pair.answer() instanceof Grammar grammar
        && budget
            .attempt(
                SMALL_JOB, part -> !Cleaning.generating(grammar, part).contains(grammar.start()))
            .orElse(false);
  }

  private boolean acceptsEverything(List<Census> censuses) {
    return !censuses.isEmpty()
        && differs.differences().stream().noneMatch(Difference::member)
        && censuses.stream().allMatch(census -> census.missing() + census.inNeither() == 0);
  }

  private static Credit byLengths(List<Census> censuses) {
    return Credit.ofErrorShares(
        censuses.stream()
            .flatMap(
                census ->
                    Credit.errorShare(
                        census.missing() + census.extra(), census.inBoth(), census.inNeither())
                        .stream())
            .toList());
  }

  private List<Feedback> whyNothing(Budget budget) {
    if (answer instanceof Pda pda
        && pda.by() == Acceptance.FINAL_STATE
        && pda.accepting().isEmpty()) {
      return List.of(Code.FAULT_LOCATION.of("cfjudge.no-accepting-state"));
    }
    if (answer instanceof Grammar grammar) {
      return budget.attempt(SMALL_JOB, part -> Cleaning.generating(grammar, part)).stream()
          .map(
              generating ->
                  grammar.nonterminals().stream()
                      .filter(symbol -> !generating.contains(symbol))
                      .map(Symbol::name)
                      .limit(5)
                      .toList())
          .map(barren -> Code.FAULT_LOCATION.of("cfjudge.never-ends", String.join(", ", barren)))
          .toList();
    }
    return List.of();
  }

  /** Rules that are useless even in the mended grammar are padding, and make no edit cheaper. */
  private int sizeInUse(Machine mended, Budget budget) {
    if (answer instanceof Grammar own && mended instanceof Grammar grammar) {
      Grammar useful =
          budget.attempt(SMALL_JOB, part -> Cleaning.withoutUseless(grammar, part)).orElse(grammar);
      Set<Grammar.Rule> padding = new HashSet<>(grammar.rules());
      useful.rules().forEach(padding::remove);
      return size(
          own.withRules(own.rules().stream().filter(rule -> !padding.contains(rule)).toList()));
    }
    return size(answer);
  }

  /** What stands for the number of states: a stack or a rule does some of the work of states. */
  private static int size(Machine machine) {
    if (machine instanceof Grammar grammar) {
      return Math.max(grammar.rules().size(), grammar.size() / 2);
    }
    if (machine instanceof Pda pda) {
      return Math.max(pda.states().size(), (pda.moves().size() + 1) / 2);
    }
    return machine instanceof StateMachine states ? states.states().size() : 1;
  }
}
