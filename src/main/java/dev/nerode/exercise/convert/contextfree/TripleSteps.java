package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.grade.contextfree.Quoted;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.PdaToGrammar;
import dev.nerode.theory.contextfree.Pdas;
import dev.nerode.theory.contextfree.Simplification;
import dev.nerode.theory.contextfree.Triples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** From a pushdown automaton to a grammar, step by step. */
final class TripleSteps {
  private static final long BY_HAND = 8_000_000;

  private TripleSteps() {}

  static Conversion of(Pda pda, Budget budget) {
    return budget
        .attempt(
            BY_HAND,
            part ->
                emptying(pda)
                    .then(next -> alwaysPopping((Pda) next))
                    .then(next -> triples((Pda) next, part)))
        .orElseGet(
            () ->
                new Conversion(
                    PdaToGrammar.convert(pda, budget),
                    List.of(Block.paragraph("cfsteps.triples-too-many"))))
        .then(grammar -> shortened((Grammar) grammar, budget));
  }

  /** Accepting by empty stack, with a stack that is empty only once the automaton has stopped. */
  private static Conversion emptying(Pda pda) {
    if (pda.by() == Acceptance.FINAL_STATE) {
      return PdaSteps.otherAcceptance(pda);
    }
    if (!pda.bottom().isEmpty() && pda.moves().stream().noneMatch(move -> move.pop().isEmpty())) {
      return Steps.none(pda);
    }
    Pda guarded = Pdas.withOtherAcceptance(pda).acceptingBy(Acceptance.EMPTY_STACK);
    return Steps.titled(
        "cfsteps.floor", guarded, Block.paragraph("cfsteps.floor-how", guarded.bottom()));
  }

  private static Conversion alwaysPopping(Pda pda) {
    List<Move> moves = new ArrayList<>();
    for (Move move : pda.moves()) {
      if (move.pop().isEmpty()) {
        pda.stackSymbols()
            .forEach(
                top ->
                    moves.add(
                        new Move(
                            move.from(),
                            move.read(),
                            top,
                            move.to(),
                            Stream.concat(move.push().stream(), Stream.of(top)).toList())));
      } else {
        moves.add(move);
      }
    }
    return moves.equals(pda.moves())
        ? Steps.none(pda)
        : Steps.titled(
            "cfsteps.popping", pda.withMoves(moves), Block.paragraph("cfsteps.popping-how"));
  }

  private static Conversion triples(Pda pda, Budget budget) {
    Triples triples = Triples.of(pda, budget);
    List<List<Text>> rows = new ArrayList<>();
    triples
        .origins()
        .forEach(
            (move, rules) ->
                rules.forEach(
                    rule -> rows.add(List.of(Quoted.move(pda, move), Quoted.rule(rule)))));
    return Steps.titled(
        "cfsteps.triples",
        triples.grammar(),
        Block.paragraph(
            "cfsteps.triples-meaning",
            triples.grammar().start().name(),
            pda.states().get(pda.start()),
            pda.bottom()),
        Block.paragraph("cfsteps.triples-how"),
        Block.table(rows, "cfsteps.move", "cfsteps.rule"));
  }

  private static Conversion shortened(Grammar grammar, Budget budget) {
    Grammar small = Simplification.simplify(grammar, budget);
    List<List<Text>> rows = new ArrayList<>();
    Grammars.letters(small)
        .forEach((old, letter) -> rows.add(Written.row(old.name(), letter.name())));
    return Steps.titled(
        "cfsteps.shortened",
        Grammars.lettered(small),
        Block.paragraph("cfsteps.shortened-how"),
        Block.table(rows, "cfsteps.nonterminal", "cfsteps.new-name"));
  }
}
