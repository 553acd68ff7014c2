package dev.nerode.exercise.grade.contextfree;

import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.Symbol;
import java.util.List;
import java.util.stream.Collectors;

/** Rules, moves and sentential forms as they are quoted within a sentence. */
public final class Quoted {
  private Quoted() {}

  public static Text rule(Rule rule) {
    return voice -> rule.left().name() + " -> " + form(rule.right()).in(voice);
  }

  public static Text form(List<Symbol> symbols) {
    return Text.word(symbols.stream().map(Symbol::name).collect(Collectors.joining(" ")));
  }

  public static Text move(Pda pda, Move move) {
    return voice ->
        String.join(
                ", ",
                pda.states().get(move.from()),
                voice.word(move.read()),
                voice.word(move.pop()))
            + " -> "
            + pda.states().get(move.to())
            + ", "
            + voice.word(String.join(" ", move.push()));
  }
}
