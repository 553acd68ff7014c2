package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradeFolderTest {
  @TempDir Path folder;
  private Path exercise;

  @BeforeEach
  void writeExercise() throws IOException {
    exercise =
        Files.writeString(
            folder.resolve("star.yaml"),
            "kind: construct\nanswer: regex\nreference: \"type: regex\\na*\"\npartialCredit: false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM850"})
  void gradesAnLmsZipIntoACsv(String namesIn) throws IOException {
    Path zip = folder.resolve("class.zip");
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(zip), Charset.forName(namesIn))) {
      for (Map.Entry<String, String> file :
          Map.of(
                  "Alumno Número 1_101_assignsubmission_file/r.txt", "(a*)*",
                  "=student2_LATE_42_9001_answer.txt", "aa*",
                  "student3/huge.txt", "a".repeat(9 << 20),
                  "__MACOSX/._r.txt", "litter")
              .entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    assertEquals(
        1,
        Call.of("grade", exercise, zip, "--csv", folder.resolve("grades.csv"), "--points", 10)
            .exit());
    assertEquals(
        List.of("'=student2 incorrect 0.0", "Alumno Número 1 correct 10.0", "student3 invalid 0.0"),
        rows());
  }

  @Test
  void gradesEachStudentOnTheirOwnSeed() throws IOException {
    Path handedIn = Files.createDirectory(folder.resolve("in"));
    List<String> solutions =
        Call.of("generate", "regular/minimize-dfa", "--seed", 5, "--count", 2, "--json")
            .column("solution");
    Files.writeString(handedIn.resolve("s1.txt"), solutions.get(0));
    Files.writeString(handedIn.resolve("s2.txt"), solutions.get(1));
    Path seeds =
        Files.writeString(
            folder.resolve("seeds.csv"), "\uFEFFstudent;seed\r\ns1;5\r\n\"s2\";6\r\n");
    assertEquals(0, Call.of("grade", "regular/minimize-dfa", handedIn, "--seeds", seeds).exit());
    Files.writeString(handedIn.resolve("s3.txt"), solutions.get(1));
    Call unknown = Call.of("grade", "regular/minimize-dfa", handedIn, "--seeds", seeds);
    assertEquals(2, unknown.exit());
    assertTrue(unknown.err().contains("`s3` has no seed"), unknown.err());
  }

  @Test
  void writesGradescopesResults() throws IOException {
    Path submission = Files.createDirectory(folder.resolve("submission"));
    Files.writeString(submission.resolve("answer.txt"), "ε + aa*");
    Call.of(
        "grade",
        exercise,
        submission,
        "--gradescope",
        folder.resolve("results/results.json"),
        "--points",
        4);
    JsonNode results = new ObjectMapper().readTree(folder.resolve("results/results.json").toFile());
    assertEquals(4.0, results.get("score").asDouble());
    assertEquals("passed", results.at("/tests/0/status").asText());
  }

  private List<String> rows() throws IOException {
    String csv = Files.readString(folder.resolve("grades.csv")).substring(1);
    return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).stream()
        .map(row -> row.get("student") + " " + row.get("verdict") + " " + row.get("points"))
        .toList();
  }
}
