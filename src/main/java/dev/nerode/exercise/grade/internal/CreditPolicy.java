package dev.nerode.exercise.grade.internal;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Optional;

/** The one rule by which a wrong machine of any formalism gets its score and its hints. */
public final class CreditPolicy {
  private static final Credit ONLY_RECOGNIZES =
      new Credit(0.5, Text.of("turing.credit-recognizes"));

  private CreditPolicy() {}

  /** Adds the credit and the hints to a result that has the counterexamples. */
  public static Result mark(Result wrong, Machine answer, Evidence evidence, Budget budget) {
    Optional<Feedback> slip = evidence.slip(budget);
    Optional<Evidence.Repair> repair =
        evidence.repair(Credit.mostEdits(evidence.size(), evidence.referenceSize()), budget);
    // One wrong transition often cuts every path, and is still only a slip.
    boolean slipped =
        Credit.maySlipIntoTrivial(answer)
            && repair.filter(Evidence.Repair::ofOneTransition).isPresent();
    Credit credit =
        evidence
            .trivial(budget)
            .filter(none -> !slipped)
            .orElseGet(
                () ->
                    repair
                        .map(
                            found ->
                                Credit.ofEdits(
                                    found.edits(), found.size(), evidence.referenceSize()))
                        .orElse(Credit.NONE)
                        .or(Credit.ofErrorShares(evidence.errorShares(budget)))
                        .or(
                            slip.filter(Code.ONLY_RECOGNIZES::marks).isPresent()
                                ? ONLY_RECOGNIZES
                                : Credit.NONE));
    return credit
        .appliedTo(wrong)
        .plusHints(slip.stream().toList())
        .plusHints(repair.map(Evidence.Repair::places).orElse(List.of()))
        .plusHints(evidence.furtherHints(budget));
  }
}
