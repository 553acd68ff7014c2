package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.grade.internal.BareShape;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Headway;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.LengthComparison.Census;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Counts the words of a trial length by length, to set the answer against the guesses. */
final class ProbeCounts {
  private final List<Probe> probes;
  private final Collection<List<Probe>> byLength;

  ProbeCounts(List<Probe> probes) {
    this.probes = probes;
    this.byLength =
        probes.stream()
            .collect(
                Collectors.groupingBy(
                    probe -> probe.word().length(), TreeMap::new, Collectors.toList()))
            .values();
  }

  Headway ofLanguage(Alphabet alphabet, Budget budget) {
    List<String> members = probes.stream().filter(Probe::isMember).map(Probe::word).toList();
    return Headway.ofLanguage(
        censuses(Probe::isMember),
        Effort.FACT.search(budget, part -> BareShape.of(members, alphabet, part)),
        shape -> censuses(probe -> shape.accepts(probe.word())));
  }

  /** The guesses are to leave the input as it is, and to give the commonest result every time. */
  Headway ofFunction() {
    String commonest =
        Collections.max(
                probes.stream()
                    .collect(
                        Collectors.groupingBy(
                            probe -> probe.wanted().output(), TreeMap::new, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    return Headway.ofErrors(
        byLength.stream()
            .map(
                words ->
                    new Headway.Errors(
                        weight(words, Probe::isWrong),
                        weight(
                            words,
                            probe ->
                                !Set.copyOf(List.of(commonest, probe.word()))
                                    .contains(probe.wanted().output()))))
            .toList());
  }

  private List<Census> censuses(Predicate<Probe> isMember) {
    List<Census> censuses = new ArrayList<>();
    for (List<Probe> words : byLength) {
      int[][] counts = new int[2][2];
      for (Probe probe : words) {
        // A run that loops where it must reject is as wrong as one that accepts.
        boolean accepted = probe.isMember() != probe.isWrong();
        counts[isMember.test(probe) ? 1 : 0][accepted ? 1 : 0]++;
      }
      censuses.add(new Census(counts[1][0], counts[0][1], counts[1][1], counts[0][0]));
    }
    return censuses;
  }

  /** The share of the work that lies in those words. */
  private static double weight(List<Probe> words, Predicate<Probe> those) {
    return words.stream().filter(those).mapToDouble(ProbeCounts::work).sum()
        / words.stream().mapToDouble(ProbeCounts::work).sum();
  }

  /** How long a stretch of the input must change. Adding 1 is easy where nothing is carried. */
  private static int work(Probe probe) {
    String input = probe.word();
    String result = probe.wanted().output();
    int shared = Math.min(input.length(), result.length());
    int before = 0;
    while (before < shared && input.charAt(before) == result.charAt(before)) {
      before++;
    }
    int after = 0;
    while (before + after < shared
        && input.charAt(input.length() - 1 - after) == result.charAt(result.length() - 1 - after)) {
      after++;
    }
    return Math.max(1, Math.max(input.length(), result.length()) - before - after);
  }
}
