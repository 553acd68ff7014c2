package dev.nerode.web.editor;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Voice;

/**
 * Why a text could not be read.
 *
 * @param placed the same with its line and column, for someone who sees the text
 */
record Misreading(String message, String placed) {
  static Misreading of(UnreadableInput fault, Voice voice) {
    return new Misreading(fault.reason().message().in(voice), fault.feedback().message().in(voice));
  }
}
