package dev.nerode.exercise.bank;

import dev.nerode.exercise.Fields;
import dev.nerode.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A ready-made assignment: the exercises for one week of a course, by id. */
public record AssignmentSet(int week, Text title, List<String> exercises) {
  static List<AssignmentSet> parse(String yaml) {
    Fields file = YamlFields.read(yaml);
    file.allowOnly(Set.of("weeks"));
    List<AssignmentSet> sets = new ArrayList<>();
    for (Fields week : file.sections("weeks")) {
      week.allowOnly(Set.of("title", "exercises"));
      sets.add(
          new AssignmentSet(sets.size() + 1, week.translated("title"), week.texts("exercises")));
    }
    return List.copyOf(sets);
  }
}
