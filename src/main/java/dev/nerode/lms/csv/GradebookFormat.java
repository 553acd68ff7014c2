package dev.nerode.lms.csv;

import dev.nerode.course.Members.Person;
import dev.nerode.course.marking.Gradebook;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The forms in which a course's gradebook is exported. */
public enum GradebookFormat {
  /** With each student's total. */
  PLAIN("username", "name", "email", "student number", "section"),
  /** Moodle's import asks which column names the user, and which grade item each other one is. */
  MOODLE("Username", "Full name", "Email address", "ID number"),
  /** Canvas wants these columns in this order, and a second row with the most points. */
  CANVAS("Student", "ID", "SIS User ID", "SIS Login ID", "Section");

  /** Canvas passes over a column whose title holds one of these, as a total of its own. */
  private static final Pattern CANVAS_TOTAL =
      Pattern.compile("(Current|Final|Override) (Score|Points|Grade|Status)");

  /** Canvas takes a number in brackets, at the end of a title, for an assignment's id. */
  private static final Pattern CANVAS_ID = Pattern.compile("\\((\\d+)\\)$");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> identityTitles;

  GradebookFormat(String... identityTitles) {
    this.identityTitles = List.of(identityTitles);
  }

  public String write(Gradebook book) {
    CsvWriter csv = new CsvWriter();
    csv.row(row(identityTitles, titles(book), "total"));
    if (this == CANVAS) {
      csv.row(
          row(
              List.of("Points Possible", "", "", "", ""),
              book.columns().stream().map(Gradebook.Column::maxPoints).toList(),
              null));
    }
    for (Gradebook.Line line : book.lines()) {
      csv.row(
          row(
              identity(line.student()),
              line.cells().stream().map(Gradebook.Cell::points).toList(),
              line.total()));
    }
    return csv.text();
  }

  private List<@Nullable Object> row(
      List<String> identity, List<? extends @Nullable Object> grades, @Nullable Object total) {
    List<@Nullable Object> row = new ArrayList<>(identity);
    row.addAll(grades);
    if (this == PLAIN) {
      row.add(total);
    }
    return row;
  }

  private List<String> identity(Person student) {
    return switch (this) {
      case PLAIN ->
          List.of(
              student.username(),
              student.name(),
              student.email(),
              student.studentNumber(),
              student.section());
      case MOODLE ->
          List.of(student.username(), student.name(), student.email(), student.studentNumber());
      case CANVAS ->
          List.of(
              student.name(),
              student.canvasId(),
              student.studentNumber(),
              student.username(),
              student.section());
    };
  }

  /** Importers tell columns apart by their titles, so a repeated one is numbered. */
  private List<String> titles(Gradebook book) {
    Set<String> taken = new HashSet<>(identityTitles);
    taken.add("total");
    List<String> titles = new ArrayList<>();
    for (Gradebook.Column column : book.columns()) {
      String wanted = column.title().in(Voice.ENGLISH);
      if (this == CANVAS) {
        wanted =
            CANVAS_ID.matcher(CANVAS_TOTAL.matcher(wanted).replaceAll("$1-$2")).replaceAll("[$1]");
      }
      String title = wanted;
      for (int repeat = 2; !taken.add(title); repeat++) {
        title = wanted + " #" + repeat;
      }
      titles.add(title);
    }
    return titles;
  }
}
