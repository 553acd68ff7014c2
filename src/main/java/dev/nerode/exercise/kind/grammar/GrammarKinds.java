package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Kind;
import dev.nerode.exercise.internal.DrawnKind;
import dev.nerode.exercise.kind.grammar.internal.classifying.ClassifyKind;
import dev.nerode.exercise.kind.grammar.internal.deriving.DeriveKind;
import dev.nerode.exercise.kind.grammar.internal.parsing.CykKind;
import dev.nerode.exercise.kind.grammar.internal.parsing.LlKind;
import dev.nerode.exercise.kind.grammar.internal.parsing.LrKind;
import dev.nerode.exercise.kind.grammar.internal.words.WordsKind;
import java.util.List;
import java.util.Set;

/** The kinds about words, grammars and parsing. */
public final class GrammarKinds {
  private GrammarKinds() {}

  public static List<Kind> all() {
    return List.of(
        new DrawnKind(
            "words",
            Set.of("given", "description", "inside", "outside", "length", "shortest", "plus", "by"),
            WordsKind::generate,
            WordsKind::read),
        new DrawnKind(
            "classify", Set.of("given", "convention"), ClassifyKind::generate, ClassifyKind::read),
        new DrawnKind(
                "derive",
                Set.of("given", "word", "ask", "ambiguity"),
                DeriveKind::generate,
                DeriveKind::read)
            .withAnswerIn("given", "word"),
        new DrawnKind("cyk", Set.of("given", "word"), CykKind::generate, CykKind::read)
            .withAnswerIn("given", "word"),
        new DrawnKind("ll1", Set.of("given", "ask", "word"), LlKind::generate, LlKind::read),
        new DrawnKind(
            "lr1", Set.of("given", "ask", "word", "augment"), LrKind::generate, LrKind::read));
  }
}
