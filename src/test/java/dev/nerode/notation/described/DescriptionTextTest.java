package dev.nerode.notation.described;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "properties/alphabet: a b/starts with ab, count(b) is odd ~ the words over `{a, b}` that start with `ab` and contain `b` an odd number of times ~ las palabras sobre `{a, b}` que empiezan por `ab` y contienen `b` un número impar de veces",
        "properties/alphabet: a b/not (contains aa or length < 3) ~ the words over `{a, b}` that do not contain `aa` and have at least 3 symbols ~ las palabras sobre `{a, b}` que no contienen `aa` y tienen al menos 3 símbolos",
        "pattern/a^n b^(2n) c^m | n >= 1, m > n ~ the words of the form `aⁿ b²ⁿ cᵐ`, where `n ≥ 1` and `m > n` ~ las palabras de la forma `aⁿ b²ⁿ cᵐ`, donde `n ≥ 1` y `m > n`"
      })
  void writesItsOwnStatement(String text, String english, String spanish) {
    Text prose = DescriptionProse.of(DescriptionReader.read("type: " + text.replace('/', '\n')));
    assertEquals(english, prose.in(Voice.ENGLISH));
    assertEquals(spanish, prose.in(Voice.SPANISH));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "properties/alphabet: a b/contains abc ~ 3 ~ `c` is not in the alphabet.",
        "properties/contains a ~ 0 ~ Give the alphabet on a line such as `alphabet: a b`.",
        "properties/alphabet: a b//length mod 3 = 3 ~ 4 ~ This number must be from 0 to 2.",
        "pattern/a^n | n < m ~ 2 ~ `m` must stand in an exponent that grows with it, or be the length of a word of the pattern."
      })
  void namesAMistakeAndItsLine(String text, int line, String reason) {
    UnreadableInput fault =
        assertThrows(
            UnreadableInput.class, () -> MachineReader.read("type: " + text.replace('/', '\n')));
    assertEquals(reason, fault.reason().message().in(Voice.ENGLISH));
    assertEquals(line, fault.line());
  }

  @Test
  void readsADescriptionAsEditorsSaveIt() {
    assertEquals(
        MachineReader.read("type: pattern\nalphabet: a b\na^n b^(n+1) | n >= 1"),
        MachineReader.read(
            "\uFEFFTipo: Patrón\r\n# a note\r\nalfabeto: {a, b}\r\n\r\n{\u00A0aⁿbⁿ⁺¹ | n ≥ 1 }\r\n"));
  }

  @Test
  void aTemplateDrawsItsParametersAndNamesAnUnknownOne() {
    String exercise =
        "kind: construct\nanswer: dfa\ngenerate:\n  family: properties\n  alphabet: ab\n  template: length mod $k = $r\n  parameters: {k: 2..3, r: below $k}\n";
    Set<String> drawn = new TreeSet<>();
    for (int seed = 0; seed < 40; seed++) {
      drawn.add(
          Exercise.parse("test", exercise)
              .variant(seed)
              .fields()
              .text("reference")
              .lines()
              .toList()
              .get(2));
    }
    assertEquals(
        Set.of(
            "length mod 2 = 0",
            "length mod 2 = 1",
            "length mod 3 = 0",
            "length mod 3 = 1",
            "length mod 3 = 2"),
        drawn);
    BadExercise fault =
        assertThrows(
            BadExercise.class,
            () -> Exercise.parse("test", exercise.replace("= $r", "= $s")).variant(0));
    assertEquals(
        "Line 6: `$s` is neither a symbol of the alphabet nor an earlier parameter.",
        fault.getMessage());
  }
}
