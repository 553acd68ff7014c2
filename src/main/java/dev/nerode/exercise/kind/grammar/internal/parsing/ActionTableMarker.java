package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.LrItem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Marks an LR table under the student's own names for the states. */
final class ActionTableMarker {
  private static final String UNNAMED = "?";

  private final LrAutomaton truth;
  private final RuleReader rules;
  private final OwnStates own;
  private final Budget budget;
  private final List<String> columns;

  ActionTableMarker(LrAutomaton truth, RuleReader rules, OwnStates own, Budget budget) {
    this.truth = truth;
    this.rules = rules;
    this.own = own;
    this.budget = budget;
    this.columns = LrSteps.columns(truth.grammar());
  }

  void mark(List<Row> rows, Tally tally) {
    List<Row> named =
        rows.stream()
            .filter(
                row ->
                    !row.name().isBlank() || row.cells().stream().anyMatch(cell -> !cell.isBlank()))
            .toList();
    read(named);
    named.stream()
        .limit(1)
        .forEach(row -> pairIfUnlisted(0, LrAction.stateName(row.name().text())));
    pairByFollowingTheTable();
    own.allNames().forEach(name -> markRow(name, tally));
    for (int state = 0; state < truth.states().size(); state++) {
      if (own.nameOf(state).isEmpty() && !own.isClosed()) {
        for (String column : columns) {
          if (!proper(state, column).isEmpty()) {
            tally.wrong(Code.WRONG_CELL.of("lr.missing-row"));
          }
        }
      }
    }
  }

  private void read(List<Row> rows) {
    Set<String> names = new HashSet<>();
    for (Row row : rows) {
      if (row.name().isBlank() || !names.add(LrAction.stateName(row.name().text()))) {
        throw row.name()
            .unreadable(
                row.name().isBlank()
                    ? Text.of("lr.unnamed-row")
                    : Text.of("sheet.repeated", row.name().text()));
      }
    }
    names.addAll(own.allNames());
    for (Row row : rows) {
      budget.spend(100L * columns.size());
      Map<String, Set<LrAction>> cells = new HashMap<>();
      for (int column = 0; column < columns.size(); column++) {
        cells.put(
            columns.get(column), LrAction.several(row.cells().get(column), truth, rules, names));
      }
      own.setRow(own.named(row.name().text()), cells);
    }
  }

  /** A state whose items were left out is known by the shift that leads to it. */
  private void pairByFollowingTheTable() {
    for (int state = 0; state < truth.states().size(); state++) {
      String name = own.nameOf(state).orElse(UNNAMED);
      truth
          .transitions(state)
          .forEach(
              (symbol, target) ->
                  own.cell(name, symbol.name()).stream()
                      .filter(action -> !action.target().isEmpty())
                      .forEach(action -> pairIfUnlisted(target, action.target())));
    }
  }

  private void pairIfUnlisted(int state, String name) {
    if (own.itemsOf(name).isEmpty()) {
      own.pair(state, name);
    }
  }

  private void markRow(String name, Tally tally) {
    int state = own.stateOf(name).orElse(LrAutomaton.NONE);
    Optional<Set<LrItem>> items = own.itemsOf(name);
    Map<String, String> targets = new HashMap<>();
    truth
        .successors(items.orElse(Set.of()), budget)
        .forEach(
            (symbol, next) ->
                own.listing(next).ifPresent(target -> targets.put(symbol.name(), target)));
    for (String column : columns) {
      Set<LrAction> proper = proper(state, column);
      Set<LrAction> follows =
          items
              .map(
                  listed ->
                      LrAction.calledFor(
                          truth,
                          listed,
                          column,
                          targets.getOrDefault(column, targetName(state, column))))
              .orElse(proper);
      boolean isGoto = rules.symbols().symbol(column).orElse(null) instanceof Symbol.Nonterminal;
      SetCells.cell(
          tally,
          own.cell(name, column),
          proper,
          follows,
          Text.of("symbols.place-cell", own.spelling(name), column),
          action -> action.written(rules, isGoto));
    }
  }

  private Set<LrAction> proper(int state, String column) {
    return state == LrAutomaton.NONE
        ? Set.of()
        : LrAction.calledFor(truth, truth.states().get(state), column, targetName(state, column));
  }

  private String targetName(int state, String column) {
    return rules
        .symbols()
        .symbol(column)
        .flatMap(symbol -> own.nameOf(truth.target(state, symbol)))
        .orElse(UNNAMED);
  }
}
