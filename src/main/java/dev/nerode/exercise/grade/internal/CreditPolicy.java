package dev.nerode.exercise.grade.internal;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import java.util.List;
import java.util.Optional;

/**
 * The one rule by which a wrong machine of any formalism gets its score and its hints. Credit is
 * the way travelled from the best answer that takes no understanding toward a right one.
 */
public final class CreditPolicy {
  /** A substantial answer with one slip earns at least this. */
  public static final double NEARLY_RIGHT = 0.6;

  /** The most for edits that would bring the whole idea with them. */
  private static final double WITHOUT_THE_IDEA = 0.2;

  /** A named slip runs through the whole answer, so a large answer does not make it smaller. */
  private static final double MOST_FOR_A_NAMED_SLIP = 0.7;

  /** From this size on, an answer that behaves as a guess does may do so by a slip. */
  private static final int SUBSTANTIAL = 4;

  /** The same where no guess looks like the answer: it accepts nothing, or it works its memory. */
  private static final int MORE_THAN_A_TOKEN = 3;

  private static final double ALL_BUT_FINISHED = 0.7;

  private static final Credit ONLY_RECOGNIZES =
      new Credit(0.5, Text.of("turing.credit-recognizes"));

  private final Machine answer;
  private final Evidence evidence;
  private final boolean letsInWrongWord;
  private final boolean errsBothWays;
  private final Optional<Credit> trivial;
  private final Headway headway;
  private final Optional<Evidence.Slip> slip;
  private final Optional<Evidence.Repair> repair;
  private final double shareBuilt;
  private final Means means;
  private final Means needed;

  private CreditPolicy(Result wrong, Machine answer, Evidence evidence, Budget budget) {
    letsInWrongWord =
        wrong.counterexamples().stream().anyMatch(word -> word.actual().equals("accept"));
    errsBothWays =
        letsInWrongWord
            && wrong.counterexamples().stream().anyMatch(word -> word.expected().equals("accept"));
    this.answer = answer;
    this.evidence = evidence;
    trivial = evidence.trivial(budget);
    headway = evidence.headway(budget);
    slip = evidence.slip(budget);
    shareBuilt = evidence.shareBuilt(budget);
    means = Means.of(answer, budget).orElse(Means.MEMORY);
    Means ofReference =
        evidence.yardstick().flatMap(right -> Means.of(right, budget)).orElse(Means.LIST);
    repair =
        evidence.repair(
            trivial.isPresent() ? 1 : Credit.mostEdits(evidence.size(), evidence.referenceSize()),
            budget);
    // A mended answer may show that the reference has more means than the task takes.
    needed =
        repair
            .flatMap(Evidence.Repair::mended)
            .flatMap(mended -> Means.of(mended, budget))
            .filter(enough -> enough.compareTo(ofReference) < 0)
            .orElse(ofReference);
  }

  /** Adds the credit and the hints to a result that has the counterexamples. */
  public static Result mark(Result wrong, Machine answer, Evidence evidence, Budget budget) {
    CreditPolicy policy = new CreditPolicy(wrong, answer, evidence, budget);
    return policy
        .credit()
        .appliedTo(wrong)
        .plusHints(policy.slip.map(Evidence.Slip::remark).stream().toList())
        .plusHints(policy.repair.map(Evidence.Repair::places).orElse(List.of()))
        .plusHints(evidence.furtherHints(budget));
  }

  private Credit credit() {
    Credit byEdits =
        repair
            .map(found -> Credit.ofEdits(found.edits(), found.size(), evidence.referenceSize()))
            .orElse(Credit.NONE);
    Optional<Evidence.Slip> named = slip.filter(found -> found.edits() > 0);
    Credit mendable =
        byEdits
            .or(named.map(this::ofSlip).orElse(Credit.NONE))
            .or(
                new Credit(
                    ALL_BUT_FINISHED * shareBuilt,
                    Text.of("credit.unfinished", Math.round(100 * shareBuilt))));
    boolean lacksMeans = means.compareTo(needed) < 0 && named.isEmpty() && !slippedOutOfMeans();
    boolean isGuess = (trivial.isPresent() || headway.bareBlocks() > 0) && !slippedIntoGuess();
    if (!lacksMeans && !isGuess) {
      return mendable.or(Credit.ofErrorShares(List.of(1 - headway.progress())));
    }
    if (trivial.isPresent()) {
      return trivial.get();
    }
    Text why =
        Text.of(
            lacksMeans
                ? "credit.lacks-" + Keywords.of(means)
                : headway.bareBlocks() > 1 ? "credit.bare-shape" : "credit.all-long-words");
    return new Credit(
        Math.min(WITHOUT_THE_IDEA, mendable.score()),
        Text.of(mendable.score() > 0 ? "credit.without-the-idea" : "credit.guess", why));
  }

  /**
   * A guess errs on one side: it lists too few words, or checks too little. A slip may err on both.
   */
  private boolean slippedOutOfMeans() {
    return errsBothWays && evidence.size() >= SUBSTANTIAL && slippedIntoGuess();
  }

  private Credit ofSlip(Evidence.Slip named) {
    if (Code.ONLY_RECOGNIZES.marks(named.remark())) {
      return ONLY_RECOGNIZES;
    }
    double asEdits =
        Credit.ofEdits(named.edits(), evidence.size(), evidence.referenceSize()).score();
    return new Credit(Math.min(MOST_FOR_A_NAMED_SLIP, asEdits), Text.of("credit.slip"));
  }

  /**
   * One slip often cuts every path or opens every one. What shows it is the work that lies idle.
   */
  private boolean slippedIntoGuess() {
    boolean isOneSlip =
        repair.filter(found -> found.edits() == 1).isPresent()
            || slip.filter(found -> found.edits() == 1).isPresent();
    return isOneSlip
        && repair.map(Evidence.Repair::size).orElse(evidence.size()) >= leastSizeBeyondAGuess();
  }

  /** A guess takes a state for each block and two more, or two rules or symbols for each. */
  private int leastSizeBeyondAGuess() {
    int blocks = headway.bareBlocks();
    if (blocks == 0 || means == Means.MEMORY) {
      return letsInWrongWord && !(means == Means.MEMORY && answer instanceof StateMachine)
          ? SUBSTANTIAL
          : MORE_THAN_A_TOKEN;
    }
    return answer instanceof StateMachine
        ? blocks + 3
        : 2 * Math.max(blocks, answer.alphabet().size()) + 2;
  }
}
