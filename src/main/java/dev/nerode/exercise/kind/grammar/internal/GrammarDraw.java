package dev.nerode.exercise.kind.grammar.internal;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.WordTable;
import java.util.Optional;

/** Draws the grammars and words that exercises are set on. */
public record GrammarDraw(Draw draw) {
  private static final String NAMES = "SABCDEFG";

  /** A member of about that length, or a word that is one slip away from one and no member. */
  public Optional<String> word(Grammar grammar, Fields.Range lengths, boolean member) {
    Optional<String> sample =
        WordTable.of(grammar, draw.budget()).sample(lengths.pick(draw.random()), draw.random());
    if (member || sample.isEmpty()) {
      return sample;
    }
    Recognizer recognizer = Recognizer.of(grammar, draw.budget());
    return draw.random().shuffled(Words.nearMisses(sample.get(), grammar.alphabet())).stream()
        .filter(word -> lengths.contains(word.length()) && !recognizer.accepts(word, draw.budget()))
        .filter(word -> 2 * recognizer.viablePrefix(word, draw.budget()) >= word.length())
        .findFirst();
  }

  public static Nonterminal name(int index) {
    return new Nonterminal(NAMES.substring(index, index + 1));
  }

  public Symbol terminal(Alphabet alphabet) {
    return new Symbol.Terminal(draw.random().pick(alphabet.asList()));
  }
}
