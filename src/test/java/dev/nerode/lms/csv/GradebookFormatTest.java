package dev.nerode.lms.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.course.Members.Person;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Gradebook;
import dev.nerode.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

class GradebookFormatTest {
  private static final Gradebook BOOK =
      new Gradebook(
          List.of(column("Lab (1)"), column("Final Score"), column("Final Score")),
          List.of(
              new Gradebook.Line(
                  new Person(
                      1,
                      "adoe",
                      "Doe, Ann",
                      "ann@example.org",
                      Role.STUDENT,
                      true,
                      "A",
                      "s001",
                      "42"),
                  List.of(cell(8.5), cell(null), cell(10.0)),
                  18.5),
              new Gradebook.Line(
                  new Person(2, "eve", "=1+1", "", Role.STUDENT, true, "@x", "", ""),
                  List.of(cell(null), cell(0.0), cell(null)),
                  0.0)),
          30);

  @Test
  void plainHasTotalsAndKeepsFormulasAsText() {
    assertEquals(
        List.of(
            "username,name,email,student number,section,Lab (1),Final Score,Final Score #2,total",
            "adoe,\"Doe, Ann\",ann@example.org,s001,A,8.5,,10,18.5",
            "eve,'=1+1,,,'@x,,0,,0"),
        GradebookFormat.PLAIN.write(BOOK).lines().toList());
  }

  @Test
  void moodleHasEachColumnThatItCanMatchAUserBy() {
    assertEquals(
        List.of(
            "Username,Full name,Email address,ID number,Lab (1),Final Score,Final Score #2",
            "adoe,\"Doe, Ann\",ann@example.org,s001,8.5,,10",
            "eve,'=1+1,,,,0,"),
        GradebookFormat.MOODLE.write(BOOK).lines().toList());
  }

  @Test
  void canvasHasItsOwnOrderAndNoTitleThatItWouldMisread() {
    assertEquals(
        List.of(
            "Student,ID,SIS User ID,SIS Login ID,Section,Lab [1],Final-Score,Final-Score #2",
            "Points Possible,,,,,10,10,10",
            "\"Doe, Ann\",42,s001,adoe,A,8.5,,10",
            "'=1+1,,,eve,'@x,,0,"),
        GradebookFormat.CANVAS.write(BOOK).lines().toList());
  }

  @Test
  void accentsBringTheMarkThatExcelNeeds() {
    assertEquals("\uFEFFNúñez\r\n", new CsvWriter().row(List.of("Núñez")).text());
  }

  private static Gradebook.Column column(String title) {
    return new Gradebook.Column(0, Text.literal(title), 10);
  }

  private static Gradebook.Cell cell(Double points) {
    return new Gradebook.Cell(0, points, false, 0, false);
  }
}
