package dev.nerode.server;

import dev.nerode.text.Text;

/** Why the server, or a command on its database, cannot work, in one line that says what to do. */
public final class CannotStart extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotStart(String key, Object... arguments) {
    super(Console.words(Text.of(key, arguments)), null, false, false);
  }
}
