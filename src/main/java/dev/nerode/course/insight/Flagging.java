package dev.nerode.course.insight;

import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.ReadOptions;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds answers that are right for a classmate's variant only. Grading every answer against every
 * variant would be quadratic, so traits pick the variants to try, and the grader has the last word.
 */
final class Flagging {
  /** A sheet that fits more variants than this, such as a plain "yes", says nothing of any one. */
  private static final int MOST_FITS = 2;

  private final Map<String, Variant> variants;
  private final Map<String, List<Insight.Student>> holders;
  private final Comparisons comparisons;
  private final Map<String, Set<String>> byTrait = new HashMap<>();
  private final Set<ReadOptions> readings = new LinkedHashSet<>();

  /**
   * Both maps are by fingerprint. A variant's holders include those who have since drawn another.
   */
  Flagging(
      Map<String, Variant> variants,
      Map<String, List<Insight.Student>> holders,
      Comparisons comparisons) {
    this.variants = variants;
    this.holders = holders;
    this.comparisons = comparisons;
  }

  /** At most one flag for each student and text, oldest first. */
  List<Insight.Flag> of(List<Answer> answers) {
    variants.forEach(
        (fingerprint, variant) -> {
          comparisons.traitOfSolution(variant).ifPresent(trait -> note(trait, fingerprint));
          if (variant.form() instanceof MachineForm form) {
            readings.add(form.options());
          }
        });
    if (readings.isEmpty()) {
      answers.stream()
          .filter(answer -> answer.is(Verdict.CORRECT))
          .forEach(answer -> note(Comparisons.traitOfSheet(answer.text()), answer.fingerprint()));
    }
    Set<List<Object>> tried = new HashSet<>();
    return answers.stream()
        .filter(answer -> answer.is(Verdict.INCORRECT) || answer.is(Verdict.INVALID))
        .filter(answer -> tried.add(List.of(answer.student(), answer.text())))
        .flatMap(answer -> flag(answer).stream())
        .toList();
  }

  private void note(String trait, String fingerprint) {
    byTrait.computeIfAbsent(trait, unused -> new LinkedHashSet<>()).add(fingerprint);
  }

  private Optional<Insight.Flag> flag(Answer answer) {
    return candidates(answer).stream()
        .filter(fingerprint -> !holdersOf(fingerprint).contains(answer.student()))
        .filter(fingerprint -> comparisons.isRight(variant(fingerprint), answer.text()))
        .findFirst()
        .map(
            fingerprint ->
                new Insight.Flag(
                    answer.sample(variant(answer.fingerprint())),
                    variant(fingerprint),
                    holdersOf(fingerprint),
                    answer.seen()));
  }

  private Collection<String> candidates(Answer answer) {
    if (readings.isEmpty()) {
      Set<String> fits = byTrait.getOrDefault(Comparisons.traitOfSheet(answer.text()), Set.of());
      return fits.size() > MOST_FITS ? Set.of() : fits;
    }
    // Variants may differ in their alphabets, so the text is read as each would read it.
    return readings.stream()
        .flatMap(options -> comparisons.trait(options, answer.text()).stream())
        .flatMap(trait -> byTrait.getOrDefault(trait, Set.of()).stream())
        .distinct()
        .toList();
  }

  private Variant variant(String fingerprint) {
    return Objects.requireNonNull(variants.get(fingerprint));
  }

  private List<Insight.Student> holdersOf(String fingerprint) {
    return holders.getOrDefault(fingerprint, List.of());
  }
}
