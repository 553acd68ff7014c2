package dev.nerode.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.theory.Machine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs with which fuzzing showed a fault. */
class FuzzFindingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"aa", "a"})
  void aLeftSideOfTerminalsComesBackTheSame(String left) {
    Machine grammar =
        MachineReader.read(
            "<structure><type>grammar</type><production><left>S</left><right>aa</right></production>"
                + "<production><left>"
                + left
                + "</left><right>b</right></production></structure>");
    assertEquals(grammar, MachineReader.read(TextWriter.write(grammar)));
  }
}
