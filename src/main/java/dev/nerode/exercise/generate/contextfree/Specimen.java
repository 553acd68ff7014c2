package dev.nerode.exercise.generate.contextfree;

import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A language with its description, and a grammar and a PDA as a person would write them.
 *
 * @param pda accepts by final state
 */
record Specimen(Text description, Grammar grammar, Pda pda) {
  private static final String PLACEHOLDERS = "abcd";

  /**
   * From sketches in which a, b, c and d stand for the given symbols, each capital is a nonterminal
   * or a stack symbol, and {@code _} is the empty word.
   *
   * @param rules such as {@code S aSb _}: a left side and its right sides
   * @param accepting the names of the accepting states, with spaces between them
   * @param moves such as {@code p a Z q AZ}, the first from the start state; {@code ZA} in place of
   *     the popped symbol gives a move for each, and {@code *} pushes the popped symbol back
   */
  static Specimen sketched(
      Text description, String symbols, List<String> rules, String accepting, List<String> moves) {
    Alphabet alphabet = Alphabet.of(symbols);
    UnaryOperator<String> spelled =
        sketch ->
            sketch
                .replace("_", "")
                .chars()
                .mapToObj(
                    symbol ->
                        PLACEHOLDERS.indexOf(symbol) < 0
                            ? (char) symbol
                            : symbols.charAt(PLACEHOLDERS.indexOf(symbol)))
                .map(String::valueOf)
                .collect(Collectors.joining());
    return new Specimen(
        description, grammar(alphabet, rules, spelled), pda(alphabet, accepting, moves, spelled));
  }

  private static Grammar grammar(
      Alphabet alphabet, List<String> lines, UnaryOperator<String> spelled) {
    List<Rule> rules = new ArrayList<>();
    for (String line : lines) {
      List<String> parts = List.of(line.split(" "));
      for (String right : parts.subList(1, parts.size())) {
        List<Symbol> symbols =
            letters(spelled.apply(right)).stream()
                .<Symbol>map(
                    name ->
                        alphabet.spells(name)
                            ? new Terminal(name.charAt(0))
                            : new Nonterminal(name))
                .toList();
        rules.add(new Rule(new Nonterminal(parts.get(0)), symbols));
      }
    }
    return new Grammar(alphabet, rules.get(0).left(), rules);
  }

  private static Pda pda(
      Alphabet alphabet, String accepting, List<String> lines, UnaryOperator<String> spelled) {
    StateNames states = new StateNames();
    List<Move> moves = new ArrayList<>();
    for (String line : lines) {
      List<String> parts = List.of(line.split(" "));
      for (String top : letters(parts.get(2))) {
        moves.add(
            new Move(
                states.numberOf(parts.get(0)),
                spelled.apply(parts.get(1)),
                top,
                states.numberOf(parts.get(3)),
                letters(spelled.apply(parts.get(4)).replace("*", top))));
      }
    }
    Set<Integer> marked =
        Stream.of(accepting.strip().split(" +")).map(states::numberOf).collect(Collectors.toSet());
    return new Pda(
        alphabet,
        StateNames.numbered("q", states.toList().size()),
        0,
        marked,
        "Z",
        Acceptance.FINAL_STATE,
        moves);
  }

  private static List<String> letters(String word) {
    return word.chars().mapToObj(Character::toString).toList();
  }
}
