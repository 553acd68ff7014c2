package dev.nerode.course;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.bank.YamlFields;
import dev.nerode.exercise.bank.internal.Giveaways;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The answers that can still earn marks: those of every assignment, published or not, that has not
 * closed for everyone. {@link Giveaways} says what shares one.
 */
@Singleton
final class OpenAnswers {
  private static final int REMEMBERED = 30_000;
  private static final int READ_AT_ONCE = 100;
  private static final int DIGEST_LENGTH = 24;

  private record OpenItem(long id, long versionId) {}

  private record Dealt(String fingerprint, String variant) {}

  /** These are keyed by what their values follow from, so nothing here can go stale. */
  private final LoadingCache<Exercise, Set<String>> askedByFile =
      Caffeine.newBuilder()
          .weakKeys()
          .build(exercise -> digests(Giveaways.asked(exercise.fields())));

  private final LoadingCache<Exercise, Set<String>> shownByFile =
      Caffeine.newBuilder()
          .weakKeys()
          .build(exercise -> digests(Giveaways.shown(exercise.fields())));

  private final Cache<String, Set<String>> askedByFingerprint =
      Caffeine.newBuilder().maximumSize(REMEMBERED).build();

  private final Sql sql;
  private final Catalog catalog;
  private final Workers workers;

  OpenAnswers(Sql sql, Catalog catalog, Workers workers) {
    this.sql = sql;
    this.catalog = catalog;
    this.workers = workers;
  }

  /** As things stand now, whether an exercise's own file gives one away, whatever is drawn. */
  Predicate<Exercise> givenAwayByFile() {
    Set<String> open = inFiles(openItems());
    return exercise -> !Collections.disjoint(open, shownByFile.get(exercise));
  }

  /**
   * Whether this variant of the exercise gives one away.
   *
   * @param who takes turns with the others, as {@link Workers} has it
   */
  boolean givenAwayBy(Object who, Exercise exercise, Variant variant) {
    Set<String> shown = new HashSet<>(shownByFile.get(exercise));
    shown.addAll(digests(Giveaways.shown(variant.fields())));
    List<OpenItem> items = openItems();
    return !Collections.disjoint(inFiles(items), shown)
        || isDealt(
            who,
            shown,
            items.stream()
                .filter(item -> mayDrawAlike(catalog.version(item.versionId()), exercise))
                .toList());
  }

  /**
   * One that never closes stays open. So does one whose last requests may still be on their way.
   */
  private List<OpenItem> openItems() {
    Instant now = Instant.now().minus(Terms.LONGEST_WAIT);
    return sql.list(
        OpenItem.class,
        """
        select id, version_id from item where assignment_id in (
          select id from assignment where coalesce(late_until, due, 'infinity') >= ?
          union select assignment_id from extension join terms t using (assignment_id, account_id)
          where coalesce(t.late_until, t.due) >= ?)""",
        now,
        now);
  }

  private Set<String> inFiles(List<OpenItem> items) {
    return items.stream()
        .flatMap(item -> askedByFile.get(catalog.version(item.versionId())).stream())
        .collect(Collectors.toSet());
  }

  /**
   * A language to build is one of few, and any exercise may show a machine for it. Other draws are
   * of so many that only the same generator repeats one, and reading them all would be slow.
   */
  private static boolean mayDrawAlike(Exercise assigned, Exercise other) {
    return Giveaways.hidesALanguage(assigned.fields())
        || generator(assigned).equals(generator(other));
  }

  private static String generator(Exercise exercise) {
    return exercise.fields().section("generate").text("family", exercise.kind()).strip();
  }

  private boolean isDealt(Object who, Set<String> shown, List<OpenItem> items) {
    List<String> unread = new ArrayList<>();
    for (String fingerprint :
        sql.list(
            String.class,
            "select distinct fingerprint from problem where item_id = any (?)",
            items.stream().mapToLong(OpenItem::id).toArray())) {
      Set<String> known = askedByFingerprint.getIfPresent(fingerprint);
      if (known == null) {
        unread.add(fingerprint);
      } else if (!Collections.disjoint(shown, known)) {
        return true;
      }
    }
    for (int from = 0; from < unread.size(); from += READ_AT_ONCE) {
      if (!Collections.disjoint(
          shown, read(who, unread.subList(from, Math.min(unread.size(), from + READ_AT_ONCE))))) {
        return true;
      }
    }
    return false;
  }

  private Set<String> read(Object who, List<String> fingerprints) {
    List<Dealt> dealt =
        sql.list(
            Dealt.class,
            "select distinct on (fingerprint) fingerprint, variant from problem where fingerprint = any (?)",
            (Object) fingerprints.toArray(String[]::new));
    return workers.run(
        who,
        budget -> dealt.stream().flatMap(one -> askedBy(one).stream()).collect(Collectors.toSet()));
  }

  private Set<String> askedBy(Dealt dealt) {
    return askedByFingerprint.get(
        dealt.fingerprint(), unused -> digests(Giveaways.asked(YamlFields.read(dealt.variant()))));
  }

  private static Set<String> digests(Set<String> names) {
    return names.stream()
        .map(name -> Secrets.digest(name).substring(0, DIGEST_LENGTH))
        .collect(Collectors.toUnmodifiableSet());
  }
}
