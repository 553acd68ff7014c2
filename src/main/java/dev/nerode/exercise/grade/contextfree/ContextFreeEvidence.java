package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.internal.BareShape;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence;
import dev.nerode.exercise.grade.internal.Headway;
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
import java.util.Optional;
import java.util.Set;

/** The facts about a wrong grammar or PDA. */
final class ContextFreeEvidence implements Evidence {
  private static final int USUAL_LENGTHS = 20;
  private static final int MOST_LENGTHS = 100;
  private static final double NEARLY_RIGHT = 0.9;

  private final Machine reference;
  private final Machine answer;
  private final ContextFreeComparison pair;
  private final Comparison.Differs differs;
  private final List<Census> censuses;
  private final boolean acceptsNothing;
  private final Headway headway;
  private final Demands demands;

  ContextFreeEvidence(
      Machine reference,
      Machine answer,
      ContextFreeComparison pair,
      Comparison.Differs differs,
      Demands demands,
      Budget budget) {
    this.demands = demands;
    this.reference = reference;
    this.answer = answer;
    this.pair = pair;
    this.differs = differs;
    int first = differs.differences().get(0).word().length();
    int longest = Math.min(MOST_LENGTHS, Math.max(USUAL_LENGTHS, 2 * first));
    this.censuses = censuses(pair.reference(), longest, budget);
    this.acceptsNothing =
        pair.answer() instanceof Grammar grammar
            && Effort.FACT.shows(
                budget, part -> !Cleaning.generating(grammar, part).contains(grammar.start()));
    this.headway =
        Headway.ofLanguage(
            censuses,
            BareShape.of(pair.reference(), censuses.size() - 1, budget),
            shape -> censuses(shape, censuses.size() - 1, budget));
  }

  private List<Census> censuses(Machine language, int longest, Budget budget) {
    return Effort.FACT
        .attempt(
            budget, part -> new LengthComparison(language, pair.answer(), part).censuses(longest))
        .orElse(List.of());
  }

  @Override
  public int size() {
    return size(answer);
  }

  @Override
  public int referenceSize() {
    return size(reference);
  }

  @Override
  public Optional<Credit> trivial(Budget budget) {
    return acceptsEverything()
        ? Optional.of(Credit.ACCEPTS_EVERYTHING)
        : Optional.of(Credit.ACCEPTS_NOTHING).filter(none -> acceptsNothing);
  }

  @Override
  public Optional<Repair> repair(int mostEdits, Budget budget) {
    return (headway.progress() < NEARLY_RIGHT
            ? Effort.CONTEXT_FREE_EDITS
            : Effort.CONTEXT_FREE_HINT)
        .attempt(
            budget,
            part -> new ContextFreeMending(pair, differs, demands, part).search(answer, mostEdits))
        .filter(edits -> !edits.isEmpty())
        .map(
            edits ->
                new Repair(
                    edits.size(),
                    sizeInUse(edits.get(0).result(), budget),
                    Optional.of(edits.get(0).result()),
                    places(edits)));
  }

  @Override
  public Optional<Slip> slip(Budget budget) {
    return new ContextFreeSlips(pair, answer, differs, censuses, demands).find(budget);
  }

  private static List<Feedback> places(List<ContextFreeEdit> edits) {
    return edits.stream()
        .map(ContextFreeEdit::hint)
        .distinct()
        .map(ContextFreeEdit.Hint::feedback)
        .toList();
  }

  private boolean acceptsEverything() {
    return !censuses.isEmpty()
        && differs.differences().stream().noneMatch(Difference::member)
        && censuses.stream().allMatch(census -> census.missing() + census.inNeither() == 0);
  }

  @Override
  public Optional<Machine> yardstick() {
    return Optional.of(pair.reference());
  }

  @Override
  public Headway headway(Budget budget) {
    return headway;
  }

  /** Why the answer accepts nothing, where its form shows it. */
  @Override
  public List<Feedback> furtherHints(Budget budget) {
    if (!acceptsNothing) {
      return List.of();
    }
    if (answer instanceof Pda pda
        && pda.by() == Acceptance.FINAL_STATE
        && pda.accepting().isEmpty()) {
      return List.of(Code.FAULT_LOCATION.of("cfjudge.no-accepting-state"));
    }
    if (answer instanceof Grammar grammar) {
      return Effort.FACT.attempt(budget, part -> Cleaning.generating(grammar, part)).stream()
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
          Effort.FACT
              .attempt(budget, part -> Cleaning.withoutUseless(grammar, part))
              .orElse(grammar);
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
