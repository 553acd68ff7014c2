package dev.nerode.theory.words.internal;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.RegularLanguage;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds words on either side of a language, shorter ones first. */
public final class WordFinder {
  public static final int LONGEST = 30;

  private static final long PER_RUN = 1_000_000;
  private static final int MOST_SAMPLES = 200;

  private final Machine machine;
  private final int least;
  private final int most;
  private final Budget budget;
  private final Optional<WordTable> table;
  private final Function<String, Outcome> run;
  private boolean sawUndecided;

  /** It finds only words of {@code least} to {@code most} symbols. */
  public WordFinder(Machine machine, int least, int most, Budget budget) {
    this.least = least;
    this.most = most;
    this.machine = machine;
    this.budget = budget;
    boolean tabled =
        machine instanceof Grammar
            || machine instanceof Pda
            || machine instanceof RegularLanguage
            || machine instanceof DescribedLanguage;
    this.table = tabled ? Optional.of(WordTable.of(machine, budget)) : Optional.empty();
    Machine quick = machine instanceof Pda ? Grammars.of(machine, budget).orElseThrow() : machine;
    this.run =
        word -> budget.attempt(PER_RUN, part -> quick.run(word, part)).orElse(Outcome.CUT_OFF);
  }

  /** That many of the shortest words on that side, or all if there are fewer. */
  public List<String> shortest(boolean inside, int count) {
    Set<String> found = new TreeSet<>(Words.SHORTLEX);
    for (int length = least; length <= Math.min(most, LONGEST) && found.size() < count; length++) {
      if (inside && table.isPresent()) {
        sample(table.get(), length, count, found);
      } else if (table.isEmpty()
          || table
                  .get()
                  .count(length)
                  .compareTo(BigInteger.valueOf(machine.alphabet().size()).pow(length))
              < 0) {
        tryAll("", length, inside, count, found);
      }
    }
    return List.copyOf(found);
  }

  /** Words outside that look like these members, since those show best where the border runs. */
  public List<String> nearMisses(List<String> members, int count) {
    Set<String> found = new LinkedHashSet<>();
    for (String member : members) {
      new SeededRandom(found.size())
          .shuffled(Words.nearMisses(member, machine.alphabet())).stream()
              .filter(
                  word ->
                      word.length() >= least
                          && word.length() <= most
                          && !found.contains(word)
                          && isOn(false, word))
              .findFirst()
              .ifPresent(found::add);
    }
    if (found.size() < count) {
      found.addAll(shortest(false, count));
    }
    return found.stream().limit(count).sorted(Words.SHORTLEX).toList();
  }

  /** Whether some run was cut off, so that a shorter word may have been passed over. */
  public boolean sawUndecided() {
    return sawUndecided;
  }

  private void sample(WordTable members, int length, int count, Set<String> found) {
    int wanted =
        found.size()
            + members.count(length).min(BigInteger.valueOf(count - found.size())).intValue();
    SeededRandom random = new SeededRandom(length);
    for (int tries = 0; found.size() < wanted && tries < MOST_SAMPLES; tries++) {
      members.sample(length, random).ifPresent(found::add);
    }
    tryAll("", length, true, wanted, found);
  }

  private void tryAll(String prefix, int length, boolean inside, int count, Set<String> found) {
    budget.spend(20);
    if (prefix.length() < length) {
      for (int symbol = 0; symbol < machine.alphabet().size() && found.size() < count; symbol++) {
        tryAll(prefix + machine.alphabet().symbol(symbol), length, inside, count, found);
      }
    } else if (found.size() < count && isOn(inside, prefix)) {
      found.add(prefix);
    }
  }

  private boolean isOn(boolean inside, String word) {
    Outcome outcome = run.apply(word);
    sawUndecided |= outcome == Outcome.CUT_OFF;
    return outcome != Outcome.CUT_OFF && (outcome == Outcome.ACCEPT) == inside;
  }
}
