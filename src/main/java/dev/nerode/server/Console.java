package dev.nerode.server;

import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Speaks to whoever started the server, in the language of their system. */
final class Console {
  private Console() {}

  static String words(Text text) {
    return text.in(Voice.of(Lang.ofTag(Locale.getDefault().getLanguage()).orElse(Lang.EN)));
  }

  static void say(String key, Object... arguments) {
    System.out.println(words(Text.of(key, arguments)));
  }

  static void warn(String key, Object... arguments) {
    System.err.println(words(Text.of(key, arguments)));
  }

  /** What went wrong, in one line. */
  static String cause(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return words(Text.of("server.no-such-file"));
    }
    if (failure instanceof AccessDeniedException) {
      return words(Text.of("server.access-denied"));
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
        .lines()
        .findFirst()
        .orElse("");
  }
}
