package dev.nerode.text;

/**
 * A reader's language, with the notation of their course.
 *
 * @param emptyWord {@code ε} or {@code λ}
 * @param union {@code +} or {@code |}
 */
public record Voice(Lang lang, String emptyWord, String union) {
  public static final Voice ENGLISH = of(Lang.EN);
  public static final Voice SPANISH = of(Lang.ES);

  /** That language with the default notation. */
  public static Voice of(Lang lang) {
    return new Voice(lang, "ε", "+");
  }

  /** The word itself, or the sign for the empty word. */
  public String word(String word) {
    return word.isEmpty() ? emptyWord : word;
  }
}
