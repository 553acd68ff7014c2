package dev.nerode.notation.jflap;

import static dev.nerode.notation.jflap.Jff.edge;
import static dev.nerode.notation.jflap.Jff.file;
import static dev.nerode.notation.jflap.Jff.rule;
import static dev.nerode.notation.jflap.Jff.stackEdge;
import static dev.nerode.notation.jflap.Jff.state;
import static dev.nerode.notation.jflap.Jff.states;
import static dev.nerode.notation.jflap.Jff.tag;
import static dev.nerode.notation.jflap.Jff.tapeEdge;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.notation.MachineReader;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.transducer.Transducer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JflapReaderTest {
  @Test
  void statesKeepTheirPlacesAndNeedNoNames() {
    Reading reading =
        alone(
            file(
                "fa",
                tag(
                    "automaton",
                    "<state id='7'><x>10.5</x><y>20</y><initial/></state><state id='3' name='q7'><final/></state><note><text>hi</text></note>"
                        + edge(7, 3, "a"))));
    assertEquals(Map.of("q7", new Reading.Point(10.5, 20)), reading.layout());
    assertEquals(List.of("a"), accepted(reading, "a"));
    assertNotice("same-name", reading);
  }

  @Test
  void aCommaSeparatesOnlyInsideAnExercise() {
    String file = file("fa", states(2), edge(0, 1, "0,1"));
    assertEquals(List.of("0", "1"), accepted(inExercise(file, "01"), "01,"));
    assertNotice("several-labels", inExercise(file, "01"));
    assertEquals(List.of("0,1"), accepted(alone(file), "01,"));
    assertNotice("literal-separator", alone(file));
    assertEquals(List.of("0,1"), accepted(inExercise(file, "01,"), "01,"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"λ", "ε"})
  void aTypedLambdaIsEmptyOnlyInsideAnExercise(String sign) {
    String file = file("fa", states(2), edge(0, 1, sign));
    assertEquals(List.of(""), accepted(inExercise(file, "a"), "a"));
    assertNotice("typed-lambda", inExercise(file, "a"));
    assertEquals(List.of(sign), accepted(alone(file), sign));
    assertNotice("literal-lambda", alone(file));
  }

  @Test
  void emptyMovesAfterARangeAreFollowed() {
    Reading reading = alone(file("fa", states(3), edge(0, 1, "[a-c]"), edge(1, 2, "")));
    assertEquals(List.of("a", "b", "c"), accepted(reading, "abcd"));
    assertNotice("range-then-lambda", reading);
  }

  @Test
  void longLabelsThatBeginAlikeStayDeterministic() {
    Reading reading = alone(file("fa", states(2), edge(0, 1, "ab"), edge(0, 1, "aa")));
    assertInstanceOf(Dfa.class, reading.machine());
    assertEquals(List.of("aa", "ab"), accepted(reading, "ab"));
  }

  @Test
  void aPdaWithNoFinalStateAcceptsByEmptyStack() {
    String moves = stackEdge(0, 0, "a", "Z", "AAZ") + stackEdge(0, 0, "b", "AAZ", "");
    Reading reading = alone(file("pda", state(0, "<initial/>"), moves));
    assertEquals(List.of("ab"), accepted(reading, "ab"));
    assertNotice("by-empty-stack", reading);
    assertNotice("by-final-state", alone(file("pda", states(1), moves)));
    ReadOptions byStack =
        new ReadOptions(null, null, ReadOptions.PlusMeans.UNSAID, Pda.Acceptance.EMPTY_STACK);
    assertEquals(
        List.of("ab"), accepted(MachineReader.read(file("pda", states(1), moves), byStack), "ab"));
  }

  @Test
  void aStackEmptiedHalfWayThroughALabelDoesNotAccept() {
    assertEquals(
        List.of("ab"),
        accepted(alone(file("pda", state(0, "<initial/>"), stackEdge(0, 0, "ab", "Z", ""))), "ab"));
  }

  @Test
  void turingShorthandCoversTheWholeAlphabet() {
    String file =
        file("turing", states(3), tapeEdge(0, 1, "!a", "~", "R"), tapeEdge(1, 2, "", "~", "S"));
    assertEquals(List.of("", "b", "c"), accepted(inExercise(file, "abc"), "abc"));
    assertEquals(
        List.of("", "z"),
        accepted(MachineReader.read(file, ReadOptions.NONE.withSymbolsToRun("az")), "az"));
  }

  @Test
  void aVariableCarriesASymbol() {
    // Copies the first symbol over the second, which must then be b.
    String file =
        file(
            "turing",
            states(4),
            tapeEdge(0, 1, "a,b}w", "~", "R"),
            tapeEdge(1, 2, "a", "w", "S"),
            tapeEdge(2, 3, "b", "b", "S"));
    assertEquals(List.of("ba", "baa", "bab"), accepted(inExercise(file, "ab"), "ab"));
  }

  @Test
  void aBuildingBlockRunsUntilNothingInItMatches() {
    String file =
        file(
            "turingbb",
            tag(
                "automaton",
                "<block id='0' name='skip'><tag>skip.jff</tag><initial/></block>"
                    + state(1, "<final/>")
                    + tapeEdge(0, 1, "", "", "S")
                    + tag("skip.jff", states(1) + tapeEdge(0, 0, "a", "a", "R"))));
    assertEquals(List.of("", "a", "aa", "aaa"), accepted(inExercise(file, "ab"), "ab"));
  }

  @Test
  void tapesAreToldByTheirNumbers() {
    String second = "<read tape='2'/><write tape='2'>x</write><move tape='2'>S</move>";
    String file =
        file(
            "turing",
            tag("tapes", "2"),
            states(3),
            edge(0, 1, "a", tag("write", "a"), tag("move", "R"), second),
            edge(1, 2, "", tag("move", "S"), "<read tape='2'>x</read><move tape='2'>S</move>"));
    assertEquals(List.of("a"), accepted(inExercise(file, "ab"), "ab"));
  }

  @Test
  void aMissingMoveIsToTheRight() {
    Reading reading =
        inExercise(file("turing", states(3), edge(0, 1, "a"), tapeEdge(1, 2, "", "", "S")), "a");
    assertEquals(List.of("a"), accepted(reading, "a"));
    assertNotice("no-move", reading);
  }

  @Test
  void transducersWriteAsInJflap() {
    Machine mealy =
        alone(file("mealy", states(1), edge(0, 0, "ab", tag("transout", "1")))).machine();
    assertEquals("11", ((Transducer) mealy).translate("abab").text());
    Reading moore =
        alone(
            file(
                "moore",
                state(0, "<initial/><output>x</output>"),
                state(1, "<output>y</output>"),
                edge(0, 1, "a", tag("transout", "z"))));
    assertEquals("xy", ((Transducer) moore.machine()).translate("a").text());
    assertNotice("moore-output", moore);
  }

  @Test
  void grammarsMayBeUnrestricted() {
    assertEquals(
        List.of("", "ab"), accepted(alone(file("grammar", rule("T", "aTb"), rule("T", ""))), "ab"));
    assertEquals(
        List.of("ab", "ba"),
        accepted(
            alone(
                file("grammar", rule("S", "AB"), rule("AB", "BA"), rule("A", "a"), rule("B", "b"))),
            "ab"));
  }

  @Test
  void aBarInAnExpressionIsUnionOnlyInsideAnExercise() {
    assertEquals(List.of("", "ab"), accepted(alone(file("re", tag("expression", "ab+!"))), "ab"));
    assertEquals(List.of("a|b"), accepted(alone(file("re", tag("expression", "a|b"))), "ab|"));
    assertEquals(
        List.of("a", "b"),
        accepted(inExercise(file("re", tag("expression", "a | b")), "ab"), "ab"));
  }

  @Test
  void version8NestsItsStructures() {
    String p = "<name>p</name><id>0</id>";
    String q = "<name>q</name><id>1</id>";
    Reading reading =
        alone(
            """
        <structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
        <structure type="state_set"><state>%1$s</state><state>%2$s</state></structure>
        <structure type="start_state"><state>%1$s</state></structure>
        <structure type="final_states"><state>%2$s</state></structure>
        <structure type="transition_set"><fsa_trans><input>a</input><from>%1$s</from><to>%2$s</to></fsa_trans></structure>
        </structure><state_point_map><state_point><state>1</state><point><x>5</x><y>6</y></point></state_point></state_point_map>
        </structure></structure>"""
                .formatted(p, q));
    assertEquals(List.of("a"), accepted(reading, "a"));
    assertEquals(Map.of("q", new Reading.Point(5, 6)), reading.layout());
  }

  @Test
  void brokenFilesAreRefusedWithTheirCause() {
    assertRefused("no start state", file("fa", state(0, "")));
    assertRefused("no state has that id", file("fa", states(1), edge(0, 9, "a")));
    assertRefused("cut short", file("fa", states(1)).substring(0, 90));
    assertRefused("`lsystem`", file("lsystem"));
    assertRefused("not a JFLAP file", "<?xml version='1.0'?><svg/>");
  }

  @Test
  void noEntityIsExpanded(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "a");
    for (String entity : List.of("'a'", "SYSTEM '" + secret.toUri() + "'")) {
      assertRefused(
          "DOCTYPE",
          "<!DOCTYPE structure [<!ENTITY e "
              + entity
              + ">]><structure><type>re</type><expression>&e;</expression></structure>");
    }
  }

  private static Reading alone(String file) {
    return MachineReader.read(file, ReadOptions.NONE);
  }

  private static Reading inExercise(String file, String alphabet) {
    return MachineReader.read(
        file, new ReadOptions(null, Alphabet.of(alphabet), ReadOptions.PlusMeans.UNSAID, null));
  }

  /** The accepted words of up to three of those symbols. */
  private static List<String> accepted(Reading reading, String symbols) {
    return Words.upTo(3, Alphabet.of(symbols)).stream()
        .filter(word -> reading.machine().run(word, Budget.standard()) == Outcome.ACCEPT)
        .toList();
  }

  private static void assertNotice(String name, Reading reading) {
    List<String> codes = reading.notices().stream().map(Feedback::code).toList();
    assertTrue(codes.contains("jflap-" + name), codes.toString());
  }

  private static void assertRefused(String cause, String file) {
    String message = assertThrows(UnreadableInput.class, () -> alone(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
