package dev.nerode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.kind.Kinds;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  private static final Pattern LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

  static Stream<String> kinds() {
    return Kinds.all().stream().map(Kind::name);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aKindsPageOpensWithAnExerciseAndItsRightAnswer(String kind) throws IOException {
    List<String> blocks =
        BLOCK
            .matcher(Files.readString(Path.of("docs/kinds", kind + ".md")))
            .results()
            .map(block -> block.group(2))
            .toList();
    Variant variant = Exercise.parse(kind, blocks.get(0)).variant(0);
    Result result = variant.grade(blocks.get(1));
    assertEquals(kind, variant.kind());
    assertTrue(result.isCorrect(), () -> ResultView.of(result, Voice.ENGLISH).toString());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("README.md")), docs)
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        Matcher link =
            LINK.matcher(
                BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\\n]*`", ""));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          if (!Files.exists(target)
              || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
            broken.add(page + ": " + link.group());
          }
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }
}
