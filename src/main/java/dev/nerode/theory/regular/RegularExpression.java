package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;

/** A regular expression over an alphabet, which may hold symbols that it does not use. */
public record RegularExpression(Alphabet alphabet, Regex tree) implements RegularLanguage {
  @Override
  public Nfa toNfa() {
    return RegexToNfa.convert(this);
  }

  @Override
  public Outcome run(String word, Budget budget) {
    return toNfa().run(word, budget);
  }
}
