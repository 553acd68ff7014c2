package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.HashSet;
import java.util.Set;

/** Hands out short names for new nonterminals, none of which is taken or is a terminal. */
final class FreshNames {
  private static final String LETTERS = "ABCDEFGHJKLMNPQRTUVWXY";

  private final Set<String> taken = new HashSet<>();
  private int tried;

  FreshNames(Alphabet alphabet) {
    alphabet.asList().forEach(symbol -> taken.add(symbol.toString()));
  }

  FreshNames(Grammar grammar) {
    this(grammar.alphabet());
    grammar.nonterminals().forEach(nonterminal -> taken.add(nonterminal.name()));
  }

  /** That name if it is free, else the next one. */
  Nonterminal like(String wish) {
    return taken.add(wish) ? new Nonterminal(wish) : next();
  }

  Nonterminal next() {
    while (true) {
      int round = tried / LETTERS.length();
      String name =
          LETTERS.charAt(tried++ % LETTERS.length()) + (round == 0 ? "" : String.valueOf(round));
      if (taken.add(name)) {
        return new Nonterminal(name);
      }
    }
  }
}
