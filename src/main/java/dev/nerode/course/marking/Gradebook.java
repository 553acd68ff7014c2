package dev.nerode.course.marking;

import dev.nerode.course.Members.Person;
import dev.nerode.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row for each student. The columns are a course's assignments, or one assignment's items. */
public record Gradebook(List<Column> columns, List<Line> lines, double maxPoints) {
  /** An assignment or an item. */
  public record Column(long id, Text title, double maxPoints) {}

  /** One student, with a cell for each column. The total is null until something has counted. */
  public record Line(Person student, List<Cell> cells, @Nullable Double total) {}

  /** The points are null until an answer has counted. */
  public record Cell(
      long columnId, @Nullable Double points, boolean full, int attempts, boolean overridden) {
    static Cell empty(long columnId) {
      return new Cell(columnId, null, false, 0, false);
    }
  }

  /** The mean of each column, over the students who have points in it. */
  public List<Cell> means() {
    return IntStream.range(0, columns.size()).mapToObj(this::mean).toList();
  }

  private Cell mean(int column) {
    long id = columns.get(column).id();
    return lines.stream()
        .map(line -> line.cells().get(column).points())
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .average()
        .stream()
        .mapToObj(mean -> new Cell(id, rounded(mean), false, 0, false))
        .findFirst()
        .orElse(Cell.empty(id));
  }

  static double rounded(double points) {
    return Math.round(points * 100) / 100.0;
  }
}
