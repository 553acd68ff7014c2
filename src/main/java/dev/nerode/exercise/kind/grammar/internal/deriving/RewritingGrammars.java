package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.generate.contextfree.RandomGrammars;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;

/**
 * Grammars of types 0 and 1. Random rules of these types hardly ever derive anything, so these are
 * the known techniques (swapping, marking, doubling) under random names.
 */
final class RewritingGrammars {
  private static final List<String> NONCONTRACTING =
      List.of(
          "S>aSBC S>aBC CB>BC aB>ab bB>bb bC>bc cC>cc",
          "S>aSBc S>abc cB>Bc bB>bb",
          "S>abc S>aAbc Ab>bA Ac>Bbcc bB>Bb aB>aa aB>aaA",
          "S>ABS S>ABc BA>AB Bc>bc Bb>bb Ab>ab Aa>aa",
          "S>aSA S>bSB S>c cA>ca cB>cb aA>Aa bA>Ab aB>Ba bB>Bb",
          "S>aSBB S>ac cB>Bc aB>ab bB>bb",
          "S>AB A>aAC A>aC B>bBc B>bc Cb>bC Cc>ac Ca>aa");
  private static final List<String> CONTRACTING =
      List.of(
          "S>AaB A>AC Ca>aaC CB>B A> B>",
          "S>AB A>aAC A>bAD CB>aB DB>bB Ca>aC Cb>bC Da>aD Db>bD A>c B>",
          "S>aSBc S>A cB>Bc AB>bA Ac>c",
          "S>AC A>aAB A>D Bb>bB BC>bCc Db>bD DC>",
          "S>ABS S>C BA>AB BC>Cb AC>Da AD>Da D>",
          "S>AbB A>AC Cb>abC Ca>aC CB>Bc A> B>");

  private RewritingGrammars() {}

  static UnrestrictedGrammar draw(int type, SeededRandom random) {
    List<String> terminals =
        random.shuffled(
            random.pick(
                List.of(List.of("a", "b", "c"), List.of("0", "1", "2"), List.of("x", "y", "z"))));
    List<String> names =
        random.shuffled(
            random.pick(List.of(List.of("A", "B", "C", "D"), List.of("T", "U", "V", "W"))));
    boolean mirrored = random.percent(50);
    List<UnrestrictedGrammar.Rule> rules = new ArrayList<>();
    StringBuilder used = new StringBuilder();
    for (String rule : random.pick(type == 1 ? NONCONTRACTING : CONTRACTING).split(" ", -1)) {
      List<List<Symbol>> sides = new ArrayList<>();
      for (String side : rule.split(">", -1)) {
        sides.add(
            (mirrored ? Words.reversed(side) : side)
                .chars()
                .mapToObj(letter -> symbol(letter, terminals, names))
                .toList());
      }
      sides.get(1).stream()
          .filter(Symbol.Terminal.class::isInstance)
          .map(Symbol::name)
          .forEach(used::append);
      rules.add(new UnrestrictedGrammar.Rule(sides.get(0), sides.get(1)));
    }
    return new UnrestrictedGrammar(Alphabet.of(used.toString()), RandomGrammars.name(0), rules);
  }

  private static Symbol symbol(int letter, List<String> terminals, List<String> names) {
    if (Character.isLowerCase(letter)) {
      return new Symbol.Terminal(terminals.get(letter - 'a').charAt(0));
    }
    return letter == 'S' ? RandomGrammars.name(0) : new Symbol.Nonterminal(names.get(letter - 'A'));
  }
}
