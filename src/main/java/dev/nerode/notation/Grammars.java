package dev.nerode.notation;

import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;

/** Goes between the two kinds of grammar, which are read and written alike. */
public final class Grammars {
  private Grammars() {}

  /** A {@link Grammar} if every left side is one nonterminal, and else the same grammar. */
  public static Machine narrowest(UnrestrictedGrammar grammar) {
    List<Grammar.Rule> rules = new ArrayList<>();
    for (UnrestrictedGrammar.Rule rule : grammar.rules()) {
      if (rule.left().size() != 1 || !(rule.left().get(0) instanceof Nonterminal left)) {
        return grammar;
      }
      rules.add(new Grammar.Rule(left, rule.right()));
    }
    return new Grammar(grammar.alphabet(), grammar.start(), rules);
  }

  public static UnrestrictedGrammar unrestricted(Grammar grammar) {
    return UnrestrictedGrammar.of(grammar);
  }
}
