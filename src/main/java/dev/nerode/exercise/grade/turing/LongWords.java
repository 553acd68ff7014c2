package dev.nerode.exercise.grade.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.turing.InputSearch;
import dev.nerode.theory.turing.Pumping;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers long words worth trying, since random ones almost never fall in a thin language. */
final class LongWords {
  private static final int PER_LENGTH = 2;
  private static final int SEEDS = 40;

  private final Trial trial;
  private final Alphabet alphabet;
  private final int longest;
  private final SeededRandom random;
  private final Set<String> words = new TreeSet<>(Words.SHORTLEX);

  LongWords(Trial trial, Alphabet alphabet, int longest, SeededRandom random) {
    this.trial = trial;
    this.alphabet = alphabet;
    this.longest = longest;
    this.random = random;
  }

  /** Shortest first. Each source has a share of the budget, and keeps what it found by its end. */
  List<String> find(Budget budget) {
    long share = budget.left() / 4;
    within(share, budget, this::fromReference);
    List<String> members = seeds(true);
    List<String> others = seeds(false);
    within(share, budget, part -> pump(members, word -> trial.isMember(word, part)));
    if (2 * trial.probes().stream().filter(Probe::isMember).count() > trial.probes().size()) {
      within(share, budget, part -> pump(others, word -> !trial.isMember(word, part)));
    }
    trial
        .answer
        .simulator()
        .ifPresent(
            answer ->
                words.addAll(InputSearch.words(answer, longest, random, budget.portion(share))));
    for (int length = 1; length <= longest; length += 1 + length / 8) {
      words.add(
          Stream.generate(() -> random.pick(alphabet.asList()).toString())
              .limit(length)
              .collect(Collectors.joining()));
      words.add(random.pick(alphabet.asList()).toString().repeat(length));
    }
    return words.stream().filter(alphabet::spells).toList();
  }

  private void fromReference(Budget budget) {
    Machine reference = trial.reference.machine();
    if (reference instanceof DescribedLanguage described) {
      for (int length = 0; length <= longest; length++) {
        words.addAll(described.someMembers(length, PER_LENGTH, random, budget));
      }
    } else if (reference instanceof Grammar
        || reference instanceof Pda
        || reference instanceof RegularLanguage) {
      WordTable table = WordTable.of(reference, budget);
      for (int length = 0; length <= Math.min(longest, WordTable.LONGEST); length++) {
        table.first(length).ifPresent(words::add);
        table.sample(length, random).ifPresent(words::add);
      }
    }
    trial
        .reference
        .simulator()
        .ifPresent(machine -> words.addAll(InputSearch.words(machine, longest, random, budget)));
  }

  /** Some words that are known to be inside the language, or outside it. */
  private List<String> seeds(boolean inside) {
    List<String> known =
        trial.probes().stream()
            .filter(probe -> probe.isMember() == inside)
            .map(Probe::word)
            .toList();
    return Stream.concat(
            known.stream().limit(SEEDS),
            Stream.generate(() -> random.pick(known)).limit(known.isEmpty() ? 0 : SEEDS))
        .distinct()
        .toList();
  }

  private void pump(List<String> seeds, Predicate<String> belongs) {
    Pumping pumping = new Pumping(belongs, longest, random);
    try {
      pumping.repeatPieces(seeds);
      if (!seeds.isEmpty()) {
        pumping.insertSymbols(seeds.get(seeds.size() - 1), alphabet);
      }
    } finally {
      words.addAll(pumping.found());
    }
  }

  private static void within(long share, Budget budget, Consumer<Budget> source) {
    try {
      source.accept(budget.portion(share));
    } catch (WorkLimitExceeded e) {
      // What it found so far is in the set.
    }
  }
}
