package dev.nerode.course;

import dev.nerode.text.Lang;
import dev.nerode.text.Voice;

/** The signs that a course uses for the empty word and for union. */
public record Notation(String emptyWord, String union) {
  public Voice voice(Lang lang) {
    return new Voice(lang, emptyWord, union);
  }
}
