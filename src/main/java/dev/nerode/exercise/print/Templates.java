package dev.nerode.exercise.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The fixed parts of printed documents, in the resource folder {@code print}. */
final class Templates {
  private Templates() {}

  static String read(String name) {
    try (InputStream bytes = Templates.class.getResourceAsStream("/print/" + name)) {
      return new String(Objects.requireNonNull(bytes, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
