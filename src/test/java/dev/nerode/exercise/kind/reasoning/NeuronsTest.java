package dev.nerode.exercise.kind.reasoning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeuronsTest {
  private static final Variant XOR = variant("ask: build\nfunction: 0110\nmaxCells: 3");

  @Test
  void aCellWithAnInhibitoryInput() {
    Variant cell = variant("inputs: 3\nnet: r = -e1 + e2 + e3 >= 1");
    String table = "000 0\n001 1\n010 1\n011 1\n100 0\n101 0\n110 0\n111 1";
    assertTrue(cell.grade(table).isCorrect());
    assertEquals(0.75, cell.grade(table.replace("101 0", "101 1")).score());
    assertEquals(0, cell.grade(table.replace(" 1", " 0")).score());
  }

  @Test
  void aLatchHoldsUntilItIsReset() {
    Variant latch = variant("ask: run\nnet: r = e1 + r - 2e2 ≥ 1\nsequence: 00 10 00 00 01 00");
    assertTrue(latch.grade("1 0\n2 1\n3 1\n4 1\n5 0\n6 0").isCorrect());
    // One slip at t = 3, which t = 4 only follows.
    assertEquals(0.67, latch.grade("1 0\n2 1\n3 0\n4 0\n5 0\n6 0").score());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = e1 - e2 >= 1\nb = e2 - e1 >= 1\nr = a + b >= 1",
        "Salida: e₁ + e₂ − 2·ambas ≥ 1\nambas: E1+E2 > 1",
        "c_1 = e1 + e2 ≥ 2\nr = e1 + e2 - 2 c_1 ≥ 1"
      })
  void anyRightNetIsTaken(String net) {
    assertTrue(XOR.grade(net).isCorrect());
  }

  @Test
  void aWrongNetIsShownItsFirstWrongRow() {
    Result result = XOR.grade("r = e1 + e2 >= 1");
    assertEquals(0.5, result.score());
    assertTrue(result.feedback().get(0).message().in(Voice.ENGLISH).contains("`11`"));
  }

  @Test
  void loopsAndSpareCellsAreNotRight() {
    assertEquals("wrong-form", XOR.grade("r = r + e1 >= 1").feedback().get(0).code());
    Result spare = XOR.grade("a = e1 - e2 >= 1\nb = e2 - e1 >= 1\nc = a + b >= 1\nr = c >= 1");
    assertEquals("too-many-cells", spare.feedback().get(0).code());
    assertEquals(0.5, spare.score());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r = e1 + e3 >= 1",
        "r = e1 e2 >= 1",
        "r = e1 + e2",
        "e1 = e2 >= 1",
        "r = 0.5e1 >= 1"
      })
  void whatIsNoNetIsInvalid(String net) {
    assertEquals(Verdict.INVALID, XOR.grade(net).verdict());
  }

  private static Variant variant(String fields) {
    return Exercise.parse("t", "kind: neurons\n" + fields).variant(0);
  }
}
