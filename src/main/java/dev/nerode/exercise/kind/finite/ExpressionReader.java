package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.sheet.Entry;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.RegexReader;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Regexes;

/** Reads the expressions in an answer. A blank or a dash is ∅. */
record ExpressionReader(Alphabet alphabet) {
  Regex read(Entry entry) {
    if (entry.text().matches("[-–—]?") && (entry.isBlank() || !alphabet.spells(entry.text()))) {
      return Regexes.NOTHING;
    }
    ReadOptions options = ReadOptions.expecting(MachineType.REGEX, alphabet);
    return entry.parsed(text -> RegexReader.read(text, options)).tree();
  }

  RegularExpression language(Regex regex) {
    return new RegularExpression(alphabet, regex);
  }

  boolean same(Regex one, Regex other, Budget budget) {
    return Equivalence.holds(language(one), language(other), budget);
  }

  /** Names a word that is in just one of two different expressions. */
  Text hint(Regex expected, Regex typed, Budget budget) {
    String word =
        Equivalence.shortestDifference(language(expected), language(typed), budget).orElseThrow();
    boolean isMissing = language(expected).run(word, budget) == Outcome.ACCEPT;
    return Text.of(isMissing ? "equations.hint-lacks" : "equations.hint-has", Text.word(word));
  }
}
