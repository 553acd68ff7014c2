package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Guesses long words of a language from short ones, and keeps those that pass its test. It finds
 * members where random words never would, and needs to know nothing of how the language is given.
 */
public final class Pumping {
  private static final int PAIRS_TRIED = 60;
  private static final int CHAINS = 4;
  private static final int WALK_UP_TO = 32;

  private final Predicate<String> belongs;
  private final int longest;
  private final SeededRandom random;
  private final Set<String> found = new LinkedHashSet<>();

  /** The test must spend from a budget; when that ends, {@link #found} keeps what there is. */
  public Pumping(Predicate<String> belongs, int longest, SeededRandom random) {
    this.belongs = belongs;
    this.longest = longest;
    this.random = random;
  }

  public List<String> found() {
    return List.copyOf(found);
  }

  /** Where one member is another with pieces put in, puts the same pieces in again and again. */
  public void repeatPieces(List<String> members) {
    int chains = 0;
    for (int tries = 0; tries < PAIRS_TRIED && chains < CHAINS && !members.isEmpty(); tries++) {
      String longer = random.pick(members);
      Optional<String> within =
          random.shuffled(members).stream()
              .filter(
                  word -> word.length() < longer.length() && pumped(word, longer, 1).isPresent())
              .max(Comparator.comparingInt(String::length));
      if (within.isPresent() && follow(within.get(), longer)) {
        chains++;
      }
    }
  }

  /** Grows a member by one or two symbols at a time, which gives less regular words. */
  public void insertSymbols(String member, Alphabet alphabet) {
    String word = member;
    for (int failures = 0; failures < 4 && word.length() < Math.min(longest, WALK_UP_TO); ) {
      String once = inserted(word, random.below(word.length() + 1), random.pick(alphabet.asList()));
      List<String> twice = new ArrayList<>();
      for (int at = 0; at <= once.length(); at++) {
        for (char symbol : alphabet.asList()) {
          twice.add(inserted(once, at, symbol));
        }
      }
      Optional<String> next =
          Stream.concat(Stream.of(once), random.shuffled(twice).stream())
              .distinct()
              .filter(belongs)
              .findFirst();
      next.ifPresent(found::add);
      failures += next.isEmpty() ? 1 : 0;
      word = next.orElse(word);
    }
  }

  /** Whether it found anything new. */
  private boolean follow(String shorter, String longer) {
    int before = found.size();
    for (int times = 2; ; times++) {
      String word = pumped(shorter, longer, times).orElseThrow();
      if (word.length() > longest || !(found.contains(word) || belongs.test(word))) {
        return found.size() > before + 1;
      }
      found.add(word);
    }
  }

  /** The longer word with all that the shorter lacks repeated; empty if that is not within it. */
  private static Optional<String> pumped(String shorter, String longer, int times) {
    StringBuilder word = new StringBuilder();
    int from = 0;
    for (int index = 0; index < shorter.length(); index++) {
      int at = longer.indexOf(shorter.charAt(index), from);
      if (at < 0) {
        return Optional.empty();
      }
      word.append(longer.substring(from, at).repeat(times)).append(longer.charAt(at));
      from = at + 1;
    }
    return Optional.of(word + longer.substring(from).repeat(times));
  }

  private static String inserted(String word, int at, char symbol) {
    return word.substring(0, at) + symbol + word.substring(at);
  }
}
