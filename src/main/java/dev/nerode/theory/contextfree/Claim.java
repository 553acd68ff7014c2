package dev.nerode.theory.contextfree;

import java.util.List;

/**
 * That each word derived from a sentential form is derived from one of some others. A form is a
 * string whose chars are the numbers of symbols.
 */
record Claim(String form, List<String> bounds) {
  /** How a premise's case relates to the case of the claim that it serves, weakest first. */
  enum Progress {
    /** A word and a derivation that are no larger. */
    NONE,
    /** A word that is no longer, by a strictly smaller derivation. */
    SMALLER_DERIVATION,
    /** The same word by some other derivation, which may be larger. */
    OTHER_DERIVATION,
    /** A strictly shorter word. */
    SHORTER_WORD
  }

  /** One of the claims from which another follows. */
  record Premise(Claim claim, Progress progress) {}

  static Claim of(String form, String bound) {
    return new Claim(form, List.of(bound));
  }

  Premise with(Progress progress) {
    return new Premise(this, progress);
  }

  int size() {
    return form.length() + bounds.stream().mapToInt(String::length).sum();
  }
}
