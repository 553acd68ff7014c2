package dev.nerode.theory.neurons;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SynthesisTest {
  @Test
  void buildsEveryFunctionOfThreeInputsAndUsesOneCellForThe104ThresholdFunctions() {
    int single = 0;
    for (int table = 0; table < 256; table++) {
      String function = Integer.toBinaryString(256 + table).substring(1);
      Net net = Synthesis.of(List.of("e1", "e2", "e3"), function);
      assertEquals(function, net.function());
      single += net.cells().size() == 1 ? 1 : 0;
    }
    assertEquals(104, single);
  }
}
