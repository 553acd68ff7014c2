package dev.nerode.exercise.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.exercise.Sheet;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetAnswerTest {
  private static final Sheet.Grid GRID =
      new Sheet.Grid(
          "table",
          Text.both("Table", "Tabla"),
          Text.NONE,
          texts("state", "a", "b"),
          texts("q0", "q1"),
          false);
  private static final Sheet FORM =
      Sheet.of(
          new Sheet.Choice(
              "same",
              Text.both("Equivalent?", "¿Equivalentes?"),
              List.of(
                  new Sheet.Option("yes", Text.both("Yes", "Sí")),
                  new Sheet.Option("no", Text.literal("No"))),
              false),
          new Sheet.Line("word", Text.both("Word", "Palabra"), Text.NONE),
          new Sheet.Steps("steps", Text.both("Steps", "Pasos"), Text.NONE));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table:\n| state | a | b |\n|---|:---:|---|\n| q0 | {q0, q1} | |\n| q1 | x | y |",
        "a;state;b\n{q0, q1};q0\nx;q1;y",
        "b\ta\tEstado\n\t{q0, q1}\tq0\ny\tx\tq1",
        "q1\tx\ty\r\nq0\t{q0, q1}\t\r\n",
        "Mi tabla;;\n;;\nEstado;b;a\n→q₀;;{q0, q1}\n*q_1;y;x\n;;",
        "\uFEFFTabla:,,\n,a,b\nq0,\"{q0, q1}\",\nq1,x,y",
        "δ | a | b\nq0 | {q0,\u00a0q1} |\nq1 | x | y"
      })
  void readsAGridHoweverItWasTyped(String typed) {
    assertEquals(List.of(List.of("{q0, q1}", ""), List.of("x", "y")), cells(typed));
  }

  @Test
  void readsAGridSeparatedBySpaces() {
    assertEquals(
        List.of(List.of("{q0, q1}", "-"), List.of("x", "y")),
        cells("   a  b\nq0 {q0, q1}  -\nq1 x y"));
  }

  @Test
  void aRowThatLooksLikeTheHeaderIsStillARow() {
    assertEquals(List.of(List.of("b", "a"), List.of("x", "y")), cells("q0;b;a\nq1;x;y"));
  }

  @Test
  void refusesWhatCouldMeanTwoThingsAndSaysWhere() {
    assertEquals(2, assertThrows(UnreadableInput.class, () -> cells("q0 x y\nq1 x")).line());
    assertEquals(2, assertThrows(UnreadableInput.class, () -> cells("q0;x;y\nq0;x;x")).line());
    assertEquals(
        "Line 1: The table has no row `q7`. Its rows are: q0, q1.",
        assertThrows(UnreadableInput.class, () -> cells("q7;x;y")).getMessage());
    assertEquals(
        2,
        assertThrows(UnreadableInput.class, () -> SheetAnswer.read(FORM, "word: ab\nstep: x"))
            .line());
    assertThrows(
        UnreadableInput.class, () -> SheetAnswer.read(FORM, "same: yes, no").chosen("same"));
  }

  @Test
  void aWordMayBeQuotedOrSpacedUnlessThoseSignsAreSymbols() {
    Alphabet letters = Alphabet.of("ab");
    for (String typed : List.of("ab", "a b", "“ab”", "«ab».", "𝑎𝑏")) {
      assertEquals("ab", new Entry(typed, 1).word(letters), typed);
    }
    for (String typed : List.of("λ", "\"\"", "'eps'")) {
      assertEquals("", new Entry(typed, 1).word(letters), typed);
    }
    assertEquals("eps", new Entry("eps", 1).word(Alphabet.of("eps")));
    assertEquals("1.1", new Entry("'1.1'", 1).word(Alphabet.of("1.")));
    for (String typed : List.of("abc", "...")) {
      assertEquals(
          3, assertThrows(UnreadableInput.class, () -> new Entry(typed, 3).word(letters)).line());
    }
  }

  @Test
  void theBlankSheetIsNoAnswer() {
    for (Sheet sheet : List.of(FORM, Sheet.of(GRID))) {
      String blank = SheetText.of(sheet).in(Voice.SPANISH);
      assertEquals(
          "The answer is empty.",
          assertThrows(UnreadableInput.class, () -> SheetAnswer.read(sheet, blank)).getMessage());
    }
  }

  @Test
  void takesLabelsForKeysInEitherLanguage() {
    SheetAnswer answer =
        SheetAnswer.read(FORM, "¿equivalentes?: SI\nPalabra = ab\n\nPASOS:\nword = a\n  X = b");
    assertEquals(List.of("yes"), answer.chosen("same"));
    assertEquals(new Entry("ab", 2), answer.line("word"));
    assertEquals(List.of(new Entry("word = a", 5), new Entry("X = b", 6)), answer.steps("steps"));
  }

  @Test
  void whatIsWrittenReadsBack() {
    String written =
        SheetText.of(Sheet.of(GRID))
            .rows("table", List.of(List.of("q0", "a|b", "{"), List.of("q1", "", Text.word(""))))
            .in(Voice.ENGLISH);
    assertEquals(List.of(List.of("a|b", "{"), List.of("", "ε")), cells(written));
  }

  @Test
  void theTallyNamesTheFirstMistakeAndDoesNotChargeForWhatFollowsFromIt() {
    Tally tally = new Tally();
    tally.right();
    tally.wrong(new Feedback("wrong-cell", Text.literal("first")));
    tally.carried();
    tally.wrong(new Feedback("wrong-cell", Text.literal("second")));
    assertEquals(0.5, tally.result().score());
    assertEquals("first", tally.result().feedback().get(0).message().in(Voice.ENGLISH));
    assertEquals(0, tally.resultAbove(0.5).score());
  }

  private static List<List<String>> cells(String typed) {
    return SheetAnswer.read(Sheet.of(GRID), typed).rows("table").stream()
        .map(row -> row.cells().stream().map(Entry::text).toList())
        .toList();
  }

  private static List<Text> texts(String... texts) {
    return Arrays.stream(texts).map(Text::literal).toList();
  }
}
