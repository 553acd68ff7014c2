package dev.nerode.theory.contextfree;

import java.util.List;

/** A derivation tree. A nonterminal without children derives the empty word. */
public record ParseTree(Symbol symbol, List<ParseTree> children) {
  public ParseTree {
    children = List.copyOf(children);
  }
}
