package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.LrItem;
import dev.nerode.theory.parsing.Move;
import dev.nerode.theory.parsing.Parser.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LR(1) analysis as it is worked on a blackboard. */
record LrSteps(LrAutomaton automaton, RuleReader rules) {
  /** The columns of the table after the first: the lookaheads, then the nonterminals. */
  static List<String> columns(Grammar grammar) {
    return Stream.concat(
            FirstFollow.lookaheads(grammar.alphabet()).stream(),
            grammar.nonterminals().stream().skip(1).map(Symbol::name))
        .toList();
  }

  static Text item(LrItem item) {
    return items(List.of(item));
  }

  List<Text> itemLines() {
    return IntStream.range(0, automaton.states().size())
        .<Text>mapToObj(
            state -> voice -> "I" + state + ": " + items(automaton.states().get(state)).in(voice))
        .toList();
  }

  List<Block> collecting() {
    List<List<Text>> rows = new ArrayList<>();
    for (int state = 0; state < automaton.states().size(); state++) {
      Map<Boolean, List<LrItem>> inKernel =
          automaton.states().get(state).stream()
              .collect(
                  Collectors.partitioningBy(
                      item -> item.dot() > 0 || item.rule().equals(automaton.goal())));
      String moves =
          automaton.transitions(state).entrySet().stream()
              .map(move -> move.getKey().name() + ": I" + move.getValue())
              .collect(Collectors.joining(", "));
      rows.add(
          TableRow.of(
              "I" + state,
              items(inKernel.getOrDefault(true, List.of())),
              items(inKernel.getOrDefault(false, List.of())),
              moves));
    }
    return List.of(
        Block.heading("lr.items"),
        Block.paragraph(
            "lr.closure-method", item(new LrItem(automaton.goal(), 0, FirstFollow.END))),
        Block.paragraph("lr.goto-method"),
        Block.table(rows, "lr.state", "lr.kernel", "lr.closure", "lr.transitions"));
  }

  List<Block> filling() {
    Block verdict =
        automaton.conflicts().stream()
            .findFirst()
            .map(
                cell ->
                    Block.paragraph(
                        automaton
                                .moves(automaton.states().get(cell.state()), cell.lookahead())
                                .contains(Move.Plain.READ)
                            ? "lr.shift-reduce"
                            : "lr.reduce-reduce",
                        cell.state(),
                        cell.lookahead()))
            .orElse(Block.paragraph("lr.no-conflict"));
    return List.of(
        Block.heading("lr.table-heading"), Block.paragraph("lr.table-method"), table(), verdict);
  }

  Block.Table table() {
    List<String> columns = columns(automaton.grammar());
    return new Block.Table(
        TableRow.of(Text.of("lr.state"), columns),
        IntStream.range(0, automaton.states().size())
            .mapToObj(
                state ->
                    TableRow.of(
                        state, columns.stream().map(column -> cell(state, column)).toList()))
            .toList());
  }

  List<List<Text>> rows(List<Step> steps) {
    List<List<Text>> rows = new ArrayList<>();
    for (Step step : steps) {
      List<Symbol> stack = step.moment().stack();
      List<Integer> path = automaton.path(stack);
      String written =
          IntStream.range(0, stack.size())
              .mapToObj(at -> " " + stack.get(at).name() + " q" + path.get(at + 1))
              .collect(Collectors.joining("", "q0", ""));
      rows.add(
          TableRow.of(
              written, ParseMarker.input(step.moment()), action(step, path.get(stack.size()))));
    }
    return rows;
  }

  private Text action(Step step, int state) {
    if (step.move() instanceof Move.Apply apply) {
      return Text.of("lr.reduce-by", GrammarText.rule(apply.rule()));
    }
    if (step.move() == Move.Plain.READ) {
      return Text.of(
          "lr.shift-to",
          automaton.target(state, new Symbol.Terminal(step.moment().input().charAt(0))));
    }
    return Text.of(step.move() == Move.Plain.ACCEPT ? "symbols.accept" : "symbols.error");
  }

  private Text cell(int state, String column) {
    Optional<Symbol> symbol = rules.symbols().symbol(column);
    String target =
        String.valueOf(
            symbol.map(found -> automaton.target(state, found)).orElse(LrAutomaton.NONE));
    boolean isGoto = symbol.orElse(null) instanceof Symbol.Nonterminal;
    return Text.join(
        "/",
        LrAction.calledFor(automaton, automaton.states().get(state), column, target).stream()
            .map(action -> action.written(rules, isGoto))
            .toList());
  }

  /** Items that differ only in their lookaheads are written as one. */
  private static Text items(Collection<LrItem> items) {
    Map<LrItem, List<String>> cores = new LinkedHashMap<>();
    items.forEach(
        item ->
            cores
                .computeIfAbsent(
                    new LrItem(item.rule(), item.dot(), ""), unseen -> new ArrayList<>())
                .add(item.lookahead()));
    List<Text> written = new ArrayList<>();
    cores.forEach(
        (core, lookaheads) -> {
          List<String> right =
              new ArrayList<>(core.rule().right().stream().map(Symbol::name).toList());
          right.add(core.dot(), Token.DOT);
          written.add(
              voice ->
                  "["
                      + core.rule().left().name()
                      + " → "
                      + String.join(" ", right)
                      + ", "
                      + GrammarText.members(lookaheads, "/").in(voice)
                      + "]");
        });
    return Text.join(" ", written);
  }
}
