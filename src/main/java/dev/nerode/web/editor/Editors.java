package dev.nerode.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.notation.Limits;
import dev.nerode.notation.MachineParts;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.web.Visitor;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;

/** Sets up the editor that the template tag {@code editor} puts in a form. */
@Singleton
public final class Editors {
  private static final String AREA = "editor.";

  private record Starter(String label, String text) {}

  private record Setup(
      String task,
      String type,
      List<String> alphabet,
      String emptyWord,
      String union,
      Map<String, String> settings,
      List<Starter> starters,
      List<String> formats,
      List<SheetPart> parts,
      boolean inTurns,
      int mostBytes,
      Map<String, String> messages) {}

  private final ObjectMapper json;
  private final Visitor visitor;
  private final Set<String> messageKeys;

  Editors(ObjectMapper json, Visitor visitor) throws IOException {
    this.json = json;
    this.visitor = visitor;
    Properties bundle = new Properties();
    try (InputStream bytes = Editors.class.getResourceAsStream("/messages/editor_en.properties")) {
      bundle.load(new InputStreamReader(bytes, UTF_8));
    }
    this.messageKeys = bundle.stringPropertyNames();
  }

  /** The tag's {@code setup}, as JSON in the visitor's voice. */
  public String setup(Subject subject) {
    Voice voice = visitor.voice();
    Map<String, String> messages = new TreeMap<>();
    messageKeys.forEach(key -> messages.put(key.substring(AREA.length()), Text.of(key).in(voice)));
    Setup setup;
    if (subject.form() instanceof Sheet sheet) {
      List<SheetPart> parts =
          sheet.parts().stream().map(part -> SheetPart.of(part, voice)).toList();
      setup =
          new Setup(
              subject.name(),
              "sheet",
              List.of(),
              voice.emptyWord(),
              voice.union(),
              Map.of(),
              List.of(),
              List.of(),
              parts,
              sheet.inTurns(),
              Limits.BYTES.most(),
              messages);
    } else {
      ReadOptions options = subject.machineForm().options();
      MachineType type = Objects.requireNonNullElse(options.type(), MachineType.NFA);
      setup =
          new Setup(
              subject.name(),
              type.keyword(),
              options.alphabet() == null ? List.of() : MachineParts.symbols(options.alphabet()),
              voice.emptyWord(),
              union(options, voice),
              settings(type, options),
              starters(subject.given(), type, voice),
              Downloads.formats(type),
              List.of(),
              false,
              Limits.BYTES.most(),
              messages);
      messages.put(
          "hint-regex",
          Text.of("editor.hint-regex")
              .in(new Voice(voice.lang(), voice.emptyWord(), setup.union())));
    }
    return json.valueToTree(setup).toString();
  }

  private static String union(ReadOptions options, Voice voice) {
    return options.plus() == ReadOptions.PlusMeans.REPEAT ? "|" : voice.union();
  }

  private static Map<String, String> settings(MachineType type, ReadOptions options) {
    Pda.Acceptance by = Objects.requireNonNullElse(options.by(), Pda.Acceptance.FINAL_STATE);
    return new TreeMap<>(
        switch (type) {
          case PDA -> Map.of("stack", "Z", "by", Keywords.of(by));
          case TM, LBA -> Map.of("blank", "_");
          default -> Map.<String, String>of();
        });
  }

  /** The given machines that the answer's editor can hold. */
  private static List<Starter> starters(List<Machine> given, MachineType type, Voice voice) {
    List<Starter> starters = new ArrayList<>();
    for (int index = 0; index < given.size(); index++) {
      if (Sketch.typeFor(given.get(index), type) == type) {
        Text label =
            given.size() == 1
                ? Text.of("editor.copy-given")
                : Text.of("editor.copy-given-number", index + 1);
        starters.add(new Starter(label.in(voice), TextWriter.write(given.get(index), voice)));
      }
    }
    return starters;
  }
}
