package dev.nerode.web.teach;

import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.exercise.bank.AssignmentSet;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the assignment form offers.
 *
 * @param titles by id, of those that are on offer and those that the assignment already has
 */
public record Picker(List<Topic> topics, List<AssignmentSet> weeks, Map<String, Text> titles) {

  /** A folder of exercises. */
  public record Topic(Text title, List<Exercise> exercises) {}

  /** The instructor's own folders come first. */
  public static Picker of(
      List<Exercise> offered, List<Exercise> assigned, List<AuthorBank> banks, Voice voice) {
    Map<String, List<Exercise>> folders =
        new TreeMap<>(
            Comparator.<String>comparingInt(Bank.TOPICS::indexOf)
                .thenComparing(Comparator.naturalOrder()));
    Names.sorted(offered, exercise -> exercise.title().in(voice))
        .forEach(
            exercise ->
                folders
                    .computeIfAbsent(exercise.topic(), unused -> new ArrayList<>())
                    .add(exercise));
    Map<String, Text> titles = new HashMap<>();
    Stream.concat(offered.stream(), assigned.stream())
        .forEach(exercise -> titles.put(exercise.id(), exercise.title()));
    return new Picker(
        folders.entrySet().stream()
            .map(folder -> new Topic(topicTitle(folder.getKey(), banks), folder.getValue()))
            .toList(),
        Bank.bundled().sets(),
        titles);
  }

  public Text title(String id) {
    return titles.getOrDefault(id, Text.literal(id));
  }

  private static Text topicTitle(String topic, List<AuthorBank> banks) {
    return Bank.TOPICS.contains(topic)
        ? Text.of("practice.topic-" + topic)
        : Text.literal(
            banks.stream()
                .filter(bank -> bank.name().equals(topic))
                .map(bank -> bank.mine() ? bank.title() : bank.title() + " · " + bank.owner())
                .findFirst()
                .orElse(topic));
  }
}
