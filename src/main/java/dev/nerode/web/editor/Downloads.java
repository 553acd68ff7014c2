package dev.nerode.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.diagram.Export;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.Reading;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Machines as files to save. */
public final class Downloads {
  private static final Set<Export> DRAWINGS = Set.of(Export.DOT, Export.TIKZ, Export.SVG);

  /** A link that saves a given machine in one format. */
  public record Link(Text label, String address) {}

  record File(String name, String content) {}

  private Downloads() {}

  /** For each machine that is given, a link for each format that can hold it. */
  public static List<List<Link>> links(Subject subject) {
    List<List<Link>> links = new ArrayList<>();
    for (Machine machine : subject.given()) {
      String address =
          "/editor/given?task="
              + URLEncoder.encode(subject.name(), UTF_8)
              + "&number="
              + (links.size() + 1)
              + "&format=";
      links.add(
          Stream.of(Export.values())
              .filter(format -> format.refusal(machine).isEmpty())
              .map(
                  format ->
                      new Link(
                          Text.of("editor.format-" + format.keyword()), address + format.keyword()))
              .toList());
    }
    return links;
  }

  static List<String> formats(MachineType type) {
    boolean drawn = type != MachineType.REGEX && type != MachineType.GRAMMAR;
    return Stream.of(Export.values())
        .filter(format -> drawn || !(DRAWINGS.contains(format) || format.keyword().equals("table")))
        .map(Export::keyword)
        .toList();
  }

  static File write(String stem, Reading reading, @Nullable String keyword, Voice voice) {
    String asked = Objects.requireNonNullElse(keyword, "");
    Export format =
        Export.named(asked).orElseThrow(() -> Refusal.badInput("editor.unknown-format", asked));
    Optional<Text> refusal = format.refusal(reading.machine());
    if (refusal.isPresent()) {
      throw Refusal.badInput("editor.unreadable", refusal.get());
    }
    return new File(stem + "." + format.fileEnding(), format.write(reading, voice));
  }
}
