package dev.nerode.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  private static final String EVEN =
      "type: dfa\nalphabet: a b\nstart: e\naccept: e\ne, a -> o\ne, b -> e\no, a -> e\no, b -> o\n";

  @TempDir Path folder;

  @Test
  void generatesTheSeedsAskedForAndGradesTheirSolutionsCorrect() throws IOException {
    for (String id :
        List.of("regular/minimize-dfa", "regular/nfa-to-dfa", "context-free/pda-anbn")) {
      Call generated = Call.of("generate", id, "--seed", -1, "--count", 2, "--json");
      assertEquals(List.of("-1", "0"), generated.column("seed"));
      JsonNode variant = generated.json().get(0);
      assertEquals(!id.contains("pda"), variant.has("given"));
      Call graded =
          Call.of(
              "grade",
              id,
              file("answer.txt", variant.get("solution").asText()),
              "--seed",
              -1,
              "--json");
      assertEquals(List.of("correct"), graded.column("verdict"));
      assertEquals(0, graded.exit());
    }
  }

  @Test
  void gradesSeveralFilesAndExitsWithOneIfAnyIsNotCorrect() throws IOException {
    Call call =
        Call.of(
            "grade",
            exercise(),
            file("right.txt", EVEN),
            file("wrong.txt", EVEN.replace("o, b -> o", "o, b -> e")),
            file("unreadable.txt", "start: e\ne, c -> e"),
            "--json",
            "--lang",
            "es");
    assertEquals(List.of("correct", "incorrect", "invalid"), call.column("verdict"));
    assertEquals(1, call.exit());
    JsonNode wrong = call.json().get(1);
    assertEquals(
        "{\"word\":\"ab\",\"expected\":\"reject\",\"actual\":\"accept\"}",
        wrong.at("/counterexamples/0").toString());
    assertEquals(
        "Incorrecto: acepta `ab`, que debería rechazar.", wrong.at("/feedback/0/message").asText());
  }

  @Test
  void aBadCallOrABadExerciseExitsWithTwoAndSaysWhy() throws IOException {
    Path answer = file("answer.txt", EVEN);
    Path bad =
        file("bad.yaml", "kind: construct\nanswer: dfa\nreference: |\n  type: regex\n  (ab\n");
    Map<String, Call> calls =
        Map.of(
            "bad.yaml:5: In `reference`", Call.of("grade", bad, answer, "--json"),
            "neither a file nor a bundled exercise", Call.of("grade", "regular/none", answer),
            "absent.txt` cannot be read",
                Call.of("grade", exercise(), folder.resolve("absent.txt")),
            "--seed", Call.of("generate", "regular/minimize-dfa", "--seed", "x"),
            "must be 1 or more", Call.of("generate", "regular/minimize-dfa", "--count", 0),
            "Usage", Call.of(),
            "broken.txt", Call.of("run", file("broken.txt", "type: dfa\np, a -> q"), "a"));
    calls.forEach(
        (cause, call) -> {
          assertEquals(2, call.exit(), cause);
          assertEquals("", call.out(), cause);
          assertTrue(call.err().contains(cause), call.err());
        });
  }

  @Test
  void runsWordsFromArgumentsAndAFile() throws IOException {
    Call call =
        Call.of(
            "run",
            file("even.txt", EVEN),
            "a",
            "@x",
            "--words",
            file("words.txt", "aa\r\n\r\nac\r\n"),
            "--json");
    assertEquals(List.of("a", "@x", "aa", "", "ac"), call.column("word"));
    assertEquals(List.of("reject", "reject", "accept", "accept", "reject"), call.column("result"));
  }

  @Test
  void runsAPdaByEitherModeAndTellsALoopFromAHalt() throws IOException {
    Path pda = file("pda.txt", "type: pda\nstart: p\naccept: p\np, a, Z -> q, ε");
    assertEquals(
        List.of("accept", "reject"), Call.of("run", pda, "", "a", "--json").column("result"));
    assertEquals(
        List.of("reject", "accept"),
        Call.of("run", pda, "", "a", "--by", "empty-stack", "--json").column("result"));
    Call turing =
        Call.of(
            "run",
            file(
                "tm.txt",
                "type: tm\nalphabet: a\nstart: p\naccept: f\np, _ -> p, _, R\np, a -> f, a, S"),
            "",
            "a",
            "--json");
    assertEquals(List.of("no-halt", "accept"), turing.column("result"));
    assertEquals(List.of("loop", ""), turing.column("reason"));
  }

  @Test
  void comparesMachinesOfDifferentFormalisms() throws IOException {
    Path reference = file("even.txt", EVEN);
    assertEquals(
        0, Call.of("compare", reference, file("same.txt", "type: regex\n(b+ab*a)*")).exit());
    Call different =
        Call.of("compare", reference, file("other.txt", "S -> a S a | b S | ε"), "--json");
    assertEquals(1, different.exit());
    assertEquals("aab", different.json().get(0).at("/counterexamples/0/word").asText());
  }

  @Test
  void checkNamesTheFileAndLineOfEachMistake() throws IOException {
    exercise();
    file("typo.yaml", "kind: construct\nanswer: dfa\nmaxstates: 3\nreference: a*");
    file(
        "example.yaml",
        "kind: construct\nanswer: dfa\nreference: \"type: regex\\n01*\"\nexamples:\n  accept: [01, 011]\n  reject: [1, 0]");
    Call call = Call.of("check", folder);
    assertEquals(1, call.exit());
    assertTrue(call.out().contains("typo.yaml:3: There is no field `maxstates`"), call.out());
    assertTrue(
        call.out().contains("example.yaml:6: The example `0` should be rejected"), call.out());
    assertTrue(call.out().endsWith("1 sound, 2 faulty\n"), call.out());
  }

  @Test
  void anExportedFileIsTheSameMachine() throws IOException {
    Path original = file("even.txt", EVEN);
    for (String form : List.of("text", "table", "jff")) {
      Path copy = folder.resolve("copy." + form);
      assertEquals(0, Call.of("export", original, "--as", form, "--out", copy).exit());
      assertEquals(0, Call.of("compare", original, copy).exit(), form);
    }
  }

  @Test
  void writesAnExamApartFromItsKey() throws IOException {
    Call call =
        Call.of(
            "generate",
            "regular/minimize-dfa",
            "--also",
            "regular/nfa-to-dfa",
            "--count",
            2,
            "--exam",
            "html",
            "--out",
            folder.resolve("exam"));
    assertEquals(0, call.exit(), call.err());
    assertEquals(
        4,
        Pattern.compile("<svg")
            .matcher(Files.readString(folder.resolve("exam/exam.html")))
            .results()
            .count());
    assertTrue(
        Files.size(folder.resolve("exam/key.html")) > Files.size(folder.resolve("exam/exam.html")));
  }

  private Path exercise() throws IOException {
    return file("even.yaml", "kind: construct\nanswer: dfa\nreference: |\n" + EVEN.indent(2));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
