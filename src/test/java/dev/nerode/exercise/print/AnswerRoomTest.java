package dev.nerode.exercise.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.Sheet;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class AnswerRoomTest {
  private static List<Text> texts(String... texts) {
    return Stream.of(texts).map(Text::literal).toList();
  }

  private static Element room(Sheet.Part part, String solution) {
    return Jsoup.parse(
        new AnswerRoom(new HtmlDocument(Voice.ENGLISH), Voice.ENGLISH)
            .forAnswer(Sheet.of(part), Text.literal(solution)));
  }

  @Test
  void aTriangularGridKeepsItsShapeAndIsBlank() {
    Sheet.Grid grid =
        new Sheet.Grid(
            "pairs", Text.literal("Pairs"), Text.NONE, texts("", "p", "q"), texts("q", "r"), true);
    Element html = room(grid, "pairs:\n| | p | q |\n| q | X |\n| r | X | X |\n");
    assertEquals(
        List.of(1, 2),
        html.select("tbody tr").stream().map(row -> row.select("td").size()).toList());
    assertEquals("Pairs p q q r", html.text());
  }

  @Test
  void anOpenGridHasSpareRowsThatDoNotCountTheAnswers() {
    Sheet.Grid grid =
        new Sheet.Grid(
            "table", Text.literal("Table"), Text.NONE, texts("state", "a"), List.of(), false);
    List<Integer> rows = new ArrayList<>();
    String solution = "table:\n| state | a |\n";
    for (int needed = 1; needed <= 7; needed++) {
      solution += "| s" + needed + " | s1 |\n";
      rows.add(room(grid, solution).select("tbody tr").size());
    }
    assertEquals(List.of(6, 6, 6, 6, 12, 12, 12), rows);
  }

  @Test
  void aChoiceListsEveryOptionUnmarked() {
    Sheet.Choice choice =
        new Sheet.Choice(
            "which",
            Text.literal("Which?"),
            List.of(
                new Sheet.Option("x", Text.literal("`a<b`")),
                new Sheet.Option("y", Text.literal("none"))),
            true);
    assertEquals("Which? Mark all that apply. a<b none", room(choice, "which: x").text());
  }
}
