package dev.nerode.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.theory.StateMachine;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  static Stream<String> pastALimit() {
    return Stream.of(
        "\n".repeat(Limits.BYTES.most() + 1),
        "a\n".repeat(Limits.LINES.most() + 1),
        "a".repeat(Limits.WIDTH.most() + 1),
        chain(Limits.STATES.most() + 1),
        "δ" + "\ta".repeat(1_000) + "\np".repeat(1_000),
        "S -> a" + "|a".repeat(Limits.TRANSITIONS.most()),
        "((a^(999))^(999))^(999)",
        nested(Limits.NESTING.most() + 1),
        "<structure>" + "<a>".repeat(Limits.NESTING.most()),
        "type: tm\nstart: p\ntapes: 11");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastALimit")
  void pastALimitIsTooLarge(String text) {
    assertEquals(
        "too-large",
        assertThrows(UnreadableInput.class, () -> MachineReader.read(text)).reason().code());
  }

  @Test
  void atALimitIsRead() {
    assertEquals(
        Limits.STATES.most(),
        ((StateMachine) MachineReader.read(chain(Limits.STATES.most()))).states().size());
    assertEquals(MachineReader.read("a"), MachineReader.read(nested(Limits.NESTING.most())));
  }

  private static String chain(int states) {
    return IntStream.range(1, states)
        .mapToObj(state -> (state - 1) + ", a -> " + state + "\n")
        .collect(Collectors.joining("", "start: 0\n", ""));
  }

  private static String nested(int depth) {
    return "(".repeat(depth) + "a" + ")".repeat(depth);
  }
}
