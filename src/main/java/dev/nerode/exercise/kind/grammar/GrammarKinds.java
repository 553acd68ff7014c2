package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Kind;
import java.util.List;

/** The kinds about words, grammars and parsing. */
public final class GrammarKinds {
  private GrammarKinds() {}

  public static List<Kind> all() {
    return List.of(
        new WordsKind(),
        new ClassifyKind(),
        new DeriveKind(),
        new CykKind(),
        new LlKind(),
        new LrKind());
  }
}
