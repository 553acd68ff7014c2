package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Comparison;
import dev.nerode.theory.contextfree.ContextFreeComparison;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.LengthComparison;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.run.RunTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Searches for the fewest small changes after which an answer shows no difference from the
 * reference, and is no further from the asked form. It tries the single changes, and follows up the
 * few that set the most sample words right and none wrong. So it finds an upper bound, and may find
 * nothing.
 */
final class ContextFreeMending {

  private static final int SAMPLES = 10;
  private static final int SAMPLE_LENGTH = 10;
  private static final int MOST_NODES = 60;
  private static final int LEAST_CHECKED = 24;

  /** An answer after some edits, and the sample words on which it is still wrong. */
  private record Attempt(Machine machine, List<ContextFreeEdit> edits, List<Difference> wrong) {}

  /** Ends the search from within a visit. */
  private static final class Mended extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient List<ContextFreeEdit> edits;

    Mended(List<ContextFreeEdit> edits) {
      super(null, null, false, false);
      this.edits = edits;
    }
  }

  private final Machine reference;
  private final Alphabet alphabet;
  private final List<Difference> known;
  private final Demands demands;
  private final Budget budget;

  /** Words with whether they are members, the latest to refute an edit first. */
  private final List<Difference> samples = new ArrayList<>();

  ContextFreeMending(
      ContextFreeComparison pair, Comparison.Differs differs, Demands demands, Budget budget) {
    this.demands = demands;
    this.reference = pair.reference();
    this.alphabet = reference.alphabet().union(pair.answer().alphabet());
    this.known = differs.differences();
    this.budget = budget;
    Set<String> words = new TreeSet<>(Words.SHORTLEX);
    known.forEach(difference -> words.add(difference.word()));
    for (Machine side : List.of(reference, pair.answer())) {
      words.addAll(
          Effort.TRIAL
              .attempt(budget, part -> WordTable.of(side, part).shortest(SAMPLES, SAMPLE_LENGTH))
              .orElse(List.of()));
    }
    Predicate<String> member = accepted(reference);
    words.forEach(word -> samples.add(new Difference(word, member.test(word))));
  }

  /** The edits that mend the answer, at most that many; none if it finds no such edits. */
  List<ContextFreeEdit> search(Machine answer, int mostEdits) {
    List<Attempt> attempts =
        List.of(new Attempt(answer, List.of(), wrongAmong(samples, accepted(answer))));
    try {
      for (int depth = 1; depth <= Math.max(1, Math.min(Effort.MOST_EDITS, mostEdits)); depth++) {
        List<Attempt> better = new ArrayList<>();
        attempts.forEach(
            attempt -> eachEdit(attempt, edit -> tryEdit(attempt, edit).ifPresent(better::add)));
        attempts =
            better.stream()
                .sorted(Comparator.comparingInt(attempt -> attempt.wrong().size()))
                .limit(Effort.EDITS_FOLLOWED)
                .toList();
      }
    } catch (Mended mended) {
      return mended.edits;
    }
    return List.of();
  }

  private void eachEdit(Attempt attempt, Consumer<ContextFreeEdit> visitor) {
    // A word that is accepted wrongly points to fewer suspects than one that is missing.
    Difference target =
        attempt.wrong().stream()
            .filter(wrong -> !wrong.member())
            .findFirst()
            .orElse(attempt.wrong().get(0));
    Collections.swap(attempt.wrong(), 0, attempt.wrong().indexOf(target));
    if (attempt.machine() instanceof Grammar grammar) {
      GrammarEdits.visit(grammar, alphabet, target, budget, visitor);
    } else if (attempt.machine() instanceof Pda pda) {
      PdaEdits.visit(pda, alphabet, target, budget, visitor);
    }
  }

  private Optional<Attempt> tryEdit(Attempt before, ContextFreeEdit edit) {
    Predicate<String> accepted = accepted(edit.result());
    Difference target = before.wrong().get(0);
    if (accepted.test(target.word()) != target.member()) {
      return Optional.empty();
    }
    for (int at = 0; at < samples.size(); at++) {
      Difference sample = samples.get(at);
      if (!before.wrong().contains(sample) && accepted.test(sample.word()) != sample.member()) {
        samples.add(0, samples.remove(at));
        return Optional.empty();
      }
    }
    if (faultsOfForm(edit.result()) > faultsOfForm(before.machine())) {
      return Optional.empty();
    }
    List<ContextFreeEdit> edits = ContextFreeEdit.spliced(before.edits(), 0, 0, List.of(edit));
    List<Difference> wrong = wrongAmong(before.wrong(), accepted);
    if (wrong.isEmpty()) {
      wrong.addAll(check(edits));
    }
    return wrong.isEmpty()
        ? Optional.empty()
        : Optional.of(new Attempt(edit.result(), edits, wrong));
  }

  private int faultsOfForm(Machine machine) {
    return ContextFreeForms.faults(machine, demands, budget).size();
  }

  /** Ends the search if the latest edit mends the answer; else gives the words that refute it. */
  private List<Difference> check(List<ContextFreeEdit> edits) {
    int first = known.get(0).word().length();
    Optional<LengthComparison> lengths =
        Effort.TRIAL.attempt(
            budget, part -> new LengthComparison(reference, edits.get(0).result(), part));
    if (lengths.isPresent()
        && lengths.get().agreesSoFar(Math.max(LEAST_CHECKED, 3 * first))
        && lengths.get().reached() >= first) {
      throw new Mended(edits);
    }
    List<Difference> refuting = lengths.map(LengthComparison::differences).orElse(List.of());
    refuting.stream().filter(word -> !samples.contains(word)).forEach(word -> samples.add(0, word));
    return refuting;
  }

  private static List<Difference> wrongAmong(List<Difference> words, Predicate<String> accepted) {
    return words.stream()
        .filter(sample -> accepted.test(sample.word()) != sample.member())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Membership, by the cheapest way that is exact. */
  private Predicate<String> accepted(Machine machine) {
    if (machine instanceof Grammar grammar) {
      budget.spend(100 + 10L * grammar.size());
      Recognizer recognizer = Recognizer.of(grammar, budget);
      return word -> recognizer.accepts(word, budget);
    }
    if (machine instanceof Pda pda) {
      budget.spend(100 + 30L * pda.moves().size());
      return word -> {
        RunTree tree = RunTree.of(pda, word, MOST_NODES, budget);
        return tree.accepts() || (!tree.isComplete() && pda.run(word, budget) == Outcome.ACCEPT);
      };
    }
    return word -> machine.run(word, budget) == Outcome.ACCEPT;
  }
}
