package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.generate.internal.Family;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The families of this package. */
public final class ContextFreeGenerators {
  static final List<LanguageFamily> LANGUAGES =
      List.of(
          new LanguageFamily("anbn", TwoBlocks::draw),
          new LanguageFamily("blocks", ManyBlocks::draw),
          new LanguageFamily("palindromes", Palindromes::draw),
          new LanguageFamily("brackets", Brackets::draw),
          new LanguageFamily("counts", SymbolCounts::draw));

  private ContextFreeGenerators() {}

  public static List<Generator> all() {
    return Stream.<Generator>concat(
            LANGUAGES.stream(),
            Stream.of(
                new Family(
                    "grammar",
                    Set.of("shape", "alphabet", "nonterminals"),
                    GrammarFamily::generate),
                new Family(
                    "pda",
                    Set.of("symbols", "deterministic", "by", "moves"),
                    draw -> PdaFamily.generate(LANGUAGES, draw))))
        .toList();
  }
}
