package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tries words too long for all to be compared: members of either language, and near misses. */
final class LongWords {
  private static final int ROUNDS = 40;
  private static final int MISSES_PER_MEMBER = 3;
  private static final long PER_WORD = 1_500_000;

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
    Budget part = budget.portion(units);
    List<String> words = new ArrayList<>();
    List<String> members = new ArrayList<>();
    for (Machine side : sides) {
      part.attempt(units / 8, making -> collect(side, words, members, making));
    }
    words.sort(Words.SHORTLEX);
    members.sort(Words.SHORTLEX);
    members.addAll(0, words);
    for (String member : members) {
      words.add(member);
      for (int miss = 0; miss < MISSES_PER_MEMBER && !member.isEmpty(); miss++) {
        words.add(nearMiss(member));
      }
    }
    return words.stream()
        .flatMap(
            word ->
                part
                    .attempt(PER_WORD, running -> check(word, running))
                    .flatMap(Function.identity())
                    .stream())
        .findFirst();
  }

  private boolean collect(
      Machine side, List<String> throughRules, List<String> members, Budget making) {
    if (side instanceof Grammar grammar) {
      MemberMaker maker = new MemberMaker(grammar, random, making);
      for (int rule = 0; rule < grammar.rules().size(); rule++) {
        maker
            .through(rule, 0)
            .filter(word -> word.length() > compared)
            .ifPresent(throughRules::add);
      }
      for (int round = 0;
          round < Math.max(ROUNDS, grammar.rules().size()) && !grammar.rules().isEmpty();
          round++) {
        maker
            .through(round % grammar.rules().size(), lengthIn(round % ROUNDS))
            .filter(word -> word.length() > compared)
            .ifPresent(members::add);
      }
    } else {
      WordTable table = WordTable.of(side, making);
      for (int length = compared + 1;
          length <= Math.min(compared + ROUNDS, WordTable.LONGEST);
          length++) {
        table.sample(length, random).ifPresent(members::add);
      }
    }
    return true;
  }

  /** Most rounds aim just beyond what was compared, and a few far beyond. */
  private int lengthIn(int round) {
    return compared + 4 + round + round * round * round / 200;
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
