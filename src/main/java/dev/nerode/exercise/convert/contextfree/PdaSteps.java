package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.contextfree.Quoted;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pdas;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;

/** The ways to a pushdown automaton, step by step. */
final class PdaSteps {
  private PdaSteps() {}

  static Conversion topDown(Grammar grammar) {
    Pda pda = Pdas.topDown(grammar);
    List<List<Text>> rows = new ArrayList<>();
    for (int at = 0; at < grammar.rules().size(); at++) {
      rows.add(
          List.of(Quoted.rule(grammar.rules().get(at)), Quoted.move(pda, pda.moves().get(at))));
    }
    return Steps.titled(
        "cfsteps.top-down",
        pda,
        Block.paragraph("cfsteps.top-down-how", pda.bottom()),
        Block.table(rows, "cfsteps.rule", "cfsteps.move"),
        Block.paragraph("cfsteps.top-down-matching"));
  }

  static Conversion idleStack(Nfa nfa) {
    return Steps.titled(
        "cfsteps.idle-stack", Pdas.withIdleStack(nfa), Block.paragraph("cfsteps.idle-stack-how"));
  }

  static Conversion otherAcceptance(Pda pda) {
    Pda other = Pdas.withOtherAcceptance(pda);
    String name =
        other.by() == Acceptance.EMPTY_STACK ? "cfsteps.to-empty-stack" : "cfsteps.to-final-state";
    return Steps.titled(
        name,
        other,
        Block.paragraph(
            name + "-how",
            other.bottom(),
            other.states().get(other.start()),
            other.states().get(other.states().size() - 1)));
  }
}
