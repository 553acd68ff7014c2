package dev.nerode.exercise.kind.grammar.internal.symbols;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.notation.Spelling;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the grammar of an exercise and reads or draws its word, and refuses those that cannot be
 * worked.
 */
public final class GivenGrammars {
  public static final int LONGEST_WORD = 30;

  private static final int MOST_RULES = 40;
  private static final int MOST_SYMBOLS = 40;
  private static final int LONGEST_SIDE = 12;
  private static final String RESERVED = " \t'ελ→⇒·•";

  private GivenGrammars() {}

  public static UnrestrictedGrammar anyGrammar(Fields exercise) {
    return anyGrammar(exercise, exercise.machine("given"));
  }

  public static UnrestrictedGrammar anyGrammar(Fields exercise, Machine given) {
    Machine widened = given instanceof Grammar grammar ? UnrestrictedGrammar.of(grammar) : given;
    if (!(widened instanceof UnrestrictedGrammar grammar)) {
      throw exercise.fault("given", Text.of("symbols.needs-grammar"));
    }
    Set<Symbol> symbols = SymbolReader.symbolsOf(grammar);
    if (grammar.rules().isEmpty()
        || exercise.exceeds(grammar.rules().size(), MOST_RULES)
        || exercise.exceeds(symbols.size(), MOST_SYMBOLS)
        || grammar.rules().stream()
            .anyMatch(
                rule ->
                    exercise.exceeds(
                        Math.max(rule.left().size(), rule.right().size()), LONGEST_SIDE))) {
      throw exercise.fault(
          "given", Text.of("symbols.grammar-size", MOST_RULES, LONGEST_SIDE, MOST_SYMBOLS));
    }
    Set<String> names = new HashSet<>();
    for (Symbol symbol : symbols) {
      String name = SymbolReader.plain(symbol.name());
      if (!names.add(name) || (name.length() == 1 && RESERVED.contains(name))) {
        throw exercise.fault("given", Text.of("symbols.reserved", symbol.name()));
      }
    }
    return grammar;
  }

  public static Grammar contextFree(Fields exercise) {
    Machine given = exercise.machine("given");
    anyGrammar(exercise, given);
    if (given instanceof Grammar grammar) {
      return grammar;
    }
    throw exercise.fault("given", Text.of("symbols.needs-context-free"));
  }

  /** Textbooks disagree on the sets and tables of useless symbols, so there must be none. */
  public static Grammar forParser(Fields exercise) {
    Grammar grammar = contextFree(exercise);
    if (grammar.alphabet().spells(FirstFollow.END)) {
      throw exercise.fault("given", Text.of("symbols.reserved", FirstFollow.END));
    }
    List<Grammar.Rule> useless = new ArrayList<>(grammar.rules());
    useless.removeAll(Cleaning.withoutUseless(grammar, Budget.standard()).rules());
    if (!useless.isEmpty()) {
      throw exercise.fault("given", Text.of("symbols.useless", GrammarText.rule(useless.get(0))));
    }
    return grammar;
  }

  public static String word(Fields exercise, Alphabet alphabet, int longest) {
    String typed = exercise.text("word").replaceAll("\\s", "");
    String word = Spelling.word(typed, alphabet);
    if (!alphabet.spells(word) || exercise.exceeds(word.length(), longest)) {
      throw exercise.fault("word", Text.of("symbols.bad-word", longest, alphabet.inBraces()));
    }
    return word;
  }

  /** A member of about that length, or a word that is one slip away from one and no member. */
  public static Optional<String> drawnWord(
      Draw draw, Grammar grammar, Fields.Range lengths, boolean member) {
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
}
