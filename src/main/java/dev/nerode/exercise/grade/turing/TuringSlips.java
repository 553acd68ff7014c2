package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.grade.internal.OffByOne;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the common mistakes that the words of a trial show. */
final class TuringSlips {
  private final Trial trial;
  private final List<Probe> probes;
  private final List<Probe> wrong;
  private final List<Probe> shortWords;
  private final int testedUpTo;

  /** The probes come shortest first. */
  TuringSlips(Trial trial, List<Probe> probes, int testedUpTo) {
    this.trial = trial;
    this.probes = probes;
    this.wrong = probes.stream().filter(Probe::isWrong).toList();
    this.shortWords = probes.stream().filter(probe -> probe.word().length() <= testedUpTo).toList();
    this.testedUpTo = testedUpTo;
  }

  Optional<Feedback> find(Budget budget) {
    if (wrong.size() == 1 && wrong.get(0).word().isEmpty()) {
      return Optional.of(Code.ONLY_EMPTY_WORD.of("turing.only-empty-word"));
    }
    return trial.settings.computes() ? inOutputs() : inLanguage().or(() -> acceptsUnread(budget));
  }

  private Optional<Feedback> inOutputs() {
    if (allOutputs((wanted, actual) -> actual.equals(Words.reversed(wanted)))) {
      return Optional.of(Code.REVERSED_OUTPUT.of("turing.reversed-output"));
    }
    Alphabet written =
        Alphabet.of(
            probes.stream().map(probe -> probe.wanted().output()).collect(Collectors.joining()));
    if (allOutputs((wanted, actual) -> wanted.equals(only(written, actual)))
        || marksStandIn(written)) {
      return Optional.of(Code.MARKS_LEFT.of("turing.marks-left"));
    }
    boolean offByOne =
        written.size() == 1
            && Stream.of(-1, 1)
                .anyMatch(
                    more ->
                        allOutputs(
                            (wanted, actual) ->
                                written.spells(actual)
                                    && actual.length() == wanted.length() + more));
    return offByOne
        ? Optional.of(Code.OFF_BY_ONE.of("turing.output-off-by-one"))
        : Optional.empty();
  }

  /**
   * Whether the results are right once each mark is turned into the one symbol that it stands for.
   */
  private boolean marksStandIn(Alphabet written) {
    Alphabet unmarked = written.union(trial.reference.machine().alphabet());
    Map<Character, Character> meanings = new HashMap<>();
    return allOutputs(
        (wanted, actual) ->
            wanted.length() == actual.length()
                && IntStream.range(0, wanted.length())
                    .allMatch(
                        at -> {
                          char found = actual.charAt(at);
                          return wanted.charAt(at)
                              == (unmarked.contains(found)
                                  ? found
                                  : meanings.computeIfAbsent(found, mark -> wanted.charAt(at)));
                        }));
  }

  private boolean allOutputs(BiPredicate<String, String> related) {
    return wrong.stream()
        .allMatch(
            probe ->
                !probe.loops() && related.test(probe.wanted().output(), probe.actual().output()));
  }

  private Optional<Feedback> inLanguage() {
    Set<String> members = wordsWhere(Probe::isMember);
    Set<String> accepted = wordsWhere(probe -> probe.actual().accepts());
    if (wrong.stream().allMatch(probe -> probe.loops() && !probe.isMember())) {
      return Optional.of(Code.ONLY_RECOGNIZES.of("turing.only-recognizes"));
    }
    if (members.isEmpty() || accepted.isEmpty() || members.equals(accepted)) {
      return Optional.empty();
    }
    if (probes.stream().allMatch(probe -> probe.isMember() != probe.actual().accepts())) {
      return Optional.of(Code.ACCEPTING_SWAPPED.of("turing.accepting-swapped"));
    }
    if (members.stream().map(Words::reversed).collect(Collectors.toSet()).equals(accepted)) {
      return Optional.of(Code.REVERSED_LANGUAGE.of("turing.reversed-language"));
    }
    for (char symbol : trial.reference.machine().alphabet().asList()) {
      if (OffByOne.holds(accepted, members, symbol, testedUpTo)
          || OffByOne.holds(members, accepted, symbol, testedUpTo)) {
        return Optional.of(Code.OFF_BY_ONE.of("turing.off-by-one", symbol));
      }
    }
    return Optional.empty();
  }

  private Optional<Feedback> acceptsUnread(Budget budget) {
    Optional<String> word =
        wrong.stream().filter(probe -> probe.actual().accepts()).map(Probe::word).findFirst();
    if (word.isEmpty() || trial.answer.simulator().isEmpty()) {
      return Optional.empty();
    }
    return trial.answer.simulator().get().acceptsUnread(word.get(), budget)
        ? Optional.of(Code.ACCEPTS_EARLY.of("turing.accepts-early", Text.word(word.get())))
        : Optional.empty();
  }

  private Set<String> wordsWhere(Predicate<Probe> test) {
    return shortWords.stream().filter(test).map(Probe::word).collect(Collectors.toSet());
  }

  private static String only(Alphabet kept, String text) {
    return text.chars()
        .filter(symbol -> kept.contains((char) symbol))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
