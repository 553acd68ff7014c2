package dev.nerode.server;

import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.Locale;

/** Speaks to whoever started the server, in the language of their system. */
final class Console {
  private Console() {}

  static String words(Text text) {
    return text.in(Voice.of(Lang.ofTag(Locale.getDefault().getLanguage()).orElse(Lang.EN)));
  }

  static void say(String key, Object... arguments) {
    System.out.println(words(Text.of(key, arguments)));
  }
}
