package dev.nerode.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void noCommandSurvives() {
    assertEquals(
        "{\\textbackslash}input{\\{}x{\\}}{\\$}{\\&}{\\#}{\\%}{\\_}{\\textasciicircum}{\\textasciitilde}",
        Latex.escape("\\input{x}$&#%_^~"));
    assertEquals("{\\textbackslash}x", Latex.escape("＼x"));
    assertEquals("a  b", Latex.escape("a\n\nb"));
  }

  @Test
  void mapsSignsAccentsAndScripts() {
    assertEquals(
        "\\ensuremath{\\lambda}\\ensuremath{\\rightarrow}\\ensuremath{\\emptyset}",
        Latex.escape("λ→∅"));
    assertEquals("{\\textquestiondown}vac\\'{\\i}o \\~{n}", Latex.escape("¿vacío n\u0303"));
    assertEquals("a\\textsuperscript{n}q\\textsubscript{0}", Latex.escape("aⁿq₀"));
    assertEquals("{[}U+4E2D{]}", Latex.escape("中"));
  }

  @Test
  void everyCharacterBecomesPrintableAscii() {
    for (int character = 0; character < 0x3400; character++) {
      String latex = Latex.escape(Character.toString(character));
      assertTrue(
          latex.chars().allMatch(letter -> letter >= ' ' && letter <= '~'),
          "character " + character);
    }
  }
}
