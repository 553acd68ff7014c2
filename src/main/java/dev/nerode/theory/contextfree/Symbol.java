package dev.nerode.theory.contextfree;

/** A symbol of a grammar. */
public sealed interface Symbol {
  String name();

  /** An input symbol. */
  record Terminal(char symbol) implements Symbol {
    @Override
    public String name() {
      return String.valueOf(symbol);
    }
  }

  /** A variable. */
  record Nonterminal(String name) implements Symbol {}
}
