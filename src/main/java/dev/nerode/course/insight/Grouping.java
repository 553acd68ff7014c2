package dev.nerode.course.insight;

import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.internal.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Sorts wrong machines by their behaviour. An answer joins a group when the graders' own comparison
 * finds it like the group's first, so all in a group agree as far as the least of those
 * comparisons.
 */
final class Grouping {
  private record Sent(String fingerprint, String text) {}

  private static final class Pile {
    final List<Answer> answers = new ArrayList<>();
    int agreement = Comparisons.PROVED;
  }

  private Grouping() {}

  static List<Insight.Group> of(
      List<Answer> answers, Map<String, Variant> variants, Comparisons comparisons) {
    Map<Sent, List<Answer>> byText =
        answers.stream()
            .filter(answer -> answer.is(Verdict.INCORRECT))
            .collect(
                Collectors.groupingBy(
                    answer -> new Sent(answer.fingerprint(), answer.text()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<String, List<Pile>> byTrait = new LinkedHashMap<>();
    for (List<Answer> same :
        byText.values().stream().sorted(Comparator.comparing(list -> -list.size())).toList()) {
      Answer answer = same.get(0);
      Variant variant = Objects.requireNonNull(variants.get(answer.fingerprint()));
      if (variant.form() instanceof MachineForm form) {
        comparisons
            .trait(form.options(), answer.text())
            // Versions of an exercise may read the same text in different ways.
            .map(
                trait ->
                    byTrait.computeIfAbsent(form.options() + trait, unused -> new ArrayList<>()))
            .ifPresent(
                piles ->
                    place(
                        same,
                        piles,
                        first ->
                            comparisons.agreement(variant, form.options(), first, answer.text())));
      }
    }
    return byTrait.values().stream()
        .flatMap(List::stream)
        .map(pile -> group(pile, variants))
        .sorted(Comparator.comparing(group -> -group.students().size()))
        .toList();
  }

  private static void place(
      List<Answer> same, List<Pile> piles, Function<String, Optional<Integer>> agreementWith) {
    for (Pile pile : piles) {
      Optional<Integer> agreement = agreementWith.apply(pile.answers.get(0).text());
      if (agreement.isPresent()) {
        pile.answers.addAll(same);
        pile.agreement = Math.min(pile.agreement, agreement.get());
        return;
      }
    }
    Pile pile = new Pile();
    pile.answers.addAll(same);
    piles.add(pile);
  }

  private static Insight.Group group(Pile pile, Map<String, Variant> variants) {
    Answer first = pile.answers.get(0);
    Map.Entry<String, Long> comment =
        pile.answers.stream()
            .map(Answer::comment)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElse(Map.entry("", 0L));
    return new Insight.Group(
        first.sample(Objects.requireNonNull(variants.get(first.fingerprint()))),
        Names.sorted(
            pile.answers.stream().map(Answer::student).distinct().toList(), Insight.Student::name),
        pile.answers.stream().map(Answer::id).sorted().toList(),
        pile.agreement == Comparisons.PROVED ? null : pile.agreement,
        comment.getKey(),
        comment.getValue().intValue());
  }
}
