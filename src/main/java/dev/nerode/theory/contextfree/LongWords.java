package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.WorkLimitExceeded;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries words too long for all to be compared: members of either language, and near misses. */
final class LongWords {
  private static final int ROUNDS = 40;
  private static final int MISSES_PER_MEMBER = 3;
  private static final int FARTHEST = 3_000;

  private final List<Machine> sides;
  private final List<Function<Budget, Predicate<String>>> testers = new ArrayList<>();
  private final Alphabet alphabet;
  private final int compared;
  private final Budget budget;
  private final SeededRandom random = new SeededRandom(1);
  private final Set<String> tried = new HashSet<>();

  /** Words up to the length {@code compared} are known to be right, and are skipped. */
  LongWords(Machine reference, Machine answer, int compared, Budget budget) {
    this.sides = List.of(reference, answer);
    this.alphabet = reference.alphabet().union(answer.alphabet());
    this.compared = compared;
    this.budget = budget;
    for (Machine side : sides) {
      if (side instanceof Grammar grammar) {
        Recognizer recognizer = Recognizer.of(grammar, budget);
        testers.add(part -> word -> recognizer.accepts(word, part));
      } else {
        testers.add(part -> word -> side.run(word, part) == Outcome.ACCEPT);
      }
    }
  }

  /** How many words were run on both sides. */
  int tried() {
    return tried.size();
  }

  /** Tries all the given words or runs out of budget, and then others for that many units. */
  Optional<Difference> search(List<String> tests, long units) {
    for (String word : tests.stream().sorted(Words.SHORTLEX).toList()) {
      Optional<Difference> found = check(word, budget);
      if (found.isPresent()) {
        return found;
      }
    }
    // Each sort of word has its own share, so that many of one sort cannot crowd out the others.
    long share = units / (7L * sides.size());
    List<Supplier<Optional<Difference>>> trials = new ArrayList<>();
    for (Machine side : sides) {
      List<String> byRule =
          made(share / 4, (words, making) -> addThroughEachRule(side, words, making));
      List<String> near =
          made(share / 2, (words, making) -> addMembers(side, justBeyond(), words, making));
      List<String> misses = nearMisses(Stream.concat(near.stream(), byRule.stream()).toList());
      List<String> deep = made(share / 2, (words, making) -> addPumped(side, words, making));
      Stream.of(byRule, near, misses, deep)
          .forEach(words -> trials.add(() -> firstWrong(words, budget.portion(share))));
    }
    for (Machine side : sides) {
      List<String> far =
          made(share / 2, (words, making) -> addMembers(side, ladder(), words, making));
      trials.add(() -> firstWrong(far, budget.portion(3 * share)));
    }
    return trials.stream().flatMap(trial -> trial.get().stream()).findFirst();
  }

  /** As many words as the maker adds within that many units, the shortest first. */
  private List<String> made(long units, BiConsumer<List<String>, Budget> maker) {
    List<String> words = new ArrayList<>();
    try {
      maker.accept(words, budget.portion(units));
    } catch (WorkLimitExceeded e) {
      // The words that were made are still worth trying.
    }
    return words.stream()
        .filter(word -> word.length() > compared)
        .distinct()
        .sorted(Words.SHORTLEX)
        .toList();
  }

  private Optional<Difference> firstWrong(List<String> words, Budget part) {
    return words.stream()
        .flatMap(
            word ->
                part
                    .attempt(Long.MAX_VALUE, running -> check(word, running))
                    .flatMap(Function.identity())
                    .stream())
        .findFirst();
  }

  private void addThroughEachRule(Machine side, List<String> words, Budget making) {
    if (side instanceof Grammar grammar) {
      MemberMaker maker = new MemberMaker(grammar, random, making);
      for (int rule = 0; rule < grammar.rules().size(); rule++) {
        maker.through(rule, 0).ifPresent(words::add);
      }
      for (int rule = 0; rule < grammar.rules().size(); rule++) {
        maker.through(rule, compared + 4).ifPresent(words::add);
      }
    }
  }

  private void addPumped(Machine side, List<String> words, Budget making) {
    if (side instanceof Grammar grammar) {
      MemberMaker maker = new MemberMaker(grammar, random, making);
      for (int length : List.of(3 * compared / 2 + 10, 3 * compared + 10)) {
        for (int rule = 0; rule < grammar.rules().size(); rule++) {
          words.addAll(maker.pumping(rule, length));
        }
      }
    }
  }

  private void addMembers(Machine side, List<Integer> lengths, List<String> words, Budget making) {
    if (side instanceof Grammar grammar) {
      MemberMaker maker = new MemberMaker(grammar, random, making);
      lengths.forEach(length -> maker.member(length).ifPresent(words::add));
    } else {
      WordTable table = WordTable.of(side, making);
      lengths.stream()
          .filter(length -> length <= WordTable.LONGEST)
          .forEach(length -> table.sample(length, random).ifPresent(words::add));
    }
  }

  private List<Integer> justBeyond() {
    return IntStream.rangeClosed(compared + 1, compared + ROUNDS).boxed().toList();
  }

  /** Ever longer lengths, to get past an answer that counts only so far. */
  private List<Integer> ladder() {
    return Stream.iterate(compared + 8, length -> length <= FARTHEST, length -> length + length / 2)
        .toList();
  }

  private List<String> nearMisses(List<String> members) {
    List<String> misses = new ArrayList<>();
    for (int round = 0; round < MISSES_PER_MEMBER; round++) {
      members.stream()
          .filter(member -> !member.isEmpty())
          .forEach(member -> misses.add(nearMiss(member)));
    }
    return misses;
  }

  private String nearMiss(String word) {
    StringBuilder miss = new StringBuilder(word);
    int at = random.below(word.length());
    char symbol = alphabet.symbol(random.below(alphabet.size()));
    switch (random.below(4)) {
      case 0 -> miss.insert(at + random.below(2), symbol);
      case 1 -> miss.deleteCharAt(at);
      case 2 -> miss.setCharAt(at, symbol);
      default -> miss.deleteCharAt(at).insert(Math.max(0, at - 1), word.charAt(at));
    }
    return miss.toString();
  }

  private Optional<Difference> check(String word, Budget running) {
    if (word.length() <= compared || tried.contains(word)) {
      return Optional.empty();
    }
    boolean member = testers.get(0).apply(running).test(word);
    boolean accepted = testers.get(1).apply(running).test(word);
    tried.add(word);
    return member == accepted ? Optional.empty() : Optional.of(new Difference(word, member));
  }
}
