package dev.nerode.theory.parsing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.List;
import java.util.Optional;

/** The predictive table of a grammar, and the top-down parser that it drives. */
public record LlTable(Grammar grammar, FirstFollow sets) implements Parser {
  /** A place in the table. */
  public record Cell(Nonterminal row, String lookahead) {}

  public static LlTable of(Grammar grammar, Budget budget) {
    return new LlTable(grammar, FirstFollow.of(grammar, budget));
  }

  /** Every place, row by row. */
  public List<Cell> cells() {
    return grammar.rulesByLeft().keySet().stream()
        .flatMap(
            row ->
                FirstFollow.lookaheads(grammar.alphabet()).stream()
                    .map(next -> new Cell(row, next)))
        .toList();
  }

  public List<Rule> rules(Cell cell) {
    return grammar.rulesOf(cell.row()).stream()
        .filter(rule -> sets.lookaheads(rule, 0).contains(cell.lookahead()))
        .toList();
  }

  /** The places with several rules. The grammar is LL(1) exactly if there is none. */
  public List<Cell> conflicts() {
    return cells().stream().filter(cell -> rules(cell).size() > 1).toList();
  }

  @Override
  public Moment start(String word) {
    return new Moment(List.of(grammar.start()), word);
  }

  @Override
  public Move move(Moment moment) {
    if (moment.stack().isEmpty()) {
      return moment.input().isEmpty() ? Move.Plain.ACCEPT : Move.Plain.ERROR;
    }
    if (moment.stack().get(0) instanceof Nonterminal top) {
      List<Rule> rules = rules(new Cell(top, moment.lookahead()));
      return rules.isEmpty() ? Move.Plain.ERROR : new Move.Apply(rules.get(0));
    }
    return moment.stack().get(0).name().equals(moment.lookahead())
        ? Move.Plain.READ
        : Move.Plain.ERROR;
  }

  @Override
  public Optional<Moment> after(Moment moment, Move move) {
    List<Symbol> stack = moment.stack();
    if (stack.isEmpty()) {
      return Optional.empty();
    }
    if (move instanceof Move.Apply apply && apply.rule().left().equals(stack.get(0))) {
      return Optional.of(
          new Moment(Derivations.replaced(stack, 0, 1, apply.rule().right()), moment.input()));
    }
    return move == Move.Plain.READ && !moment.input().isEmpty()
        ? Optional.of(new Moment(stack.subList(1, stack.size()), moment.input().substring(1)))
        : Optional.empty();
  }
}
