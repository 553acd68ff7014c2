package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LlTable;
import dev.nerode.theory.parsing.LlTable.Cell;
import dev.nerode.theory.parsing.Move;
import dev.nerode.theory.parsing.Parser.Moment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Marks one answer about LL(1), each part in the light of the student's earlier parts. */
final class LlMarker implements ParserTask.OwnParser {
  private static final Pattern MATCH =
      Pattern.compile(
          "(?iu)(?:match|pop|read|consum(?:e|ir)|emparejar?|concordar|coincid(?:e|ir)|leer|avanzar|desapilar)(?![\\p{L}])(.*)");
  private static final Pattern EXPAND =
      Pattern.compile("(?iu)^(?:expand(?:ir)?|apply|aplicar|output|predict|rule|regla)\\s+");

  private final LlTable truth;
  private final Grammar grammar;
  private final SymbolReader symbols;
  private final RuleReader rules;
  private final List<Nonterminal> owners;
  private final List<String> lookaheads;
  private final Budget budget;
  private final Tally tally;
  private final Map<Nonterminal, Set<String>> ownFirst = new HashMap<>();
  private final Map<Nonterminal, Set<String>> ownFollow = new HashMap<>();
  private final Map<Cell, Set<Rule>> ownTable = new HashMap<>();

  LlMarker(LlTable truth, Tally tally, Budget budget) {
    this.tally = tally;
    this.truth = truth;
    this.grammar = truth.grammar();
    this.symbols = new SymbolReader(grammar);
    this.rules = new RuleReader(grammar, symbols, 1);
    this.owners = List.copyOf(grammar.rulesByLeft().keySet());
    this.lookaheads = FirstFollow.lookaheads(grammar.alphabet());
    this.budget = budget;
  }

  LlMarker mark(SheetAnswer answer, Set<ParserPart> asked) {
    if (asked.contains(ParserPart.FIRST)) {
      markFirst(column(answer.rows("sets"), 0));
    }
    if (asked.contains(ParserPart.FOLLOW)) {
      markFollow(column(answer.rows("sets"), asked.contains(ParserPart.FIRST) ? 1 : 0));
    }
    if (asked.contains(ParserPart.TABLE)) {
      tally.begin(answer, "table");
      markTable(answer.rows("table"));
    }
    return this;
  }

  @Override
  public Optional<Boolean> isConflictFree() {
    return ownTable.isEmpty()
        ? Optional.empty()
        : Optional.of(ownTable.values().stream().allMatch(cell -> cell.size() == 1));
  }

  private void markFirst(Map<Nonterminal, Set<String>> typed) {
    SetMarker.Method method =
        taken -> {
          FirstFollow sets = FirstFollow.assuming(grammar, taken, Map.of(), budget);
          return owner -> sets.first(List.of(owner));
        };
    ownFirst.putAll(
        SetMarker.mark(
            typed,
            method.assuming(Map.of()),
            method,
            owner -> Text.of("ll.place-first", owner.name()),
            tally));
  }

  private void markFollow(Map<Nonterminal, Set<String>> typed) {
    SetMarker.Method method =
        taken -> FirstFollow.assuming(grammar, ownFirst, taken, budget)::follow;
    ownFollow.putAll(
        SetMarker.mark(
            typed,
            truth.sets()::follow,
            method,
            owner -> Text.of("ll.place-follow", owner.name()),
            tally));
  }

  private Map<Nonterminal, Set<String>> column(List<Row> rows, int column) {
    List<String> allowed = new ArrayList<>(lookaheads);
    allowed.add(FirstFollow.EMPTY);
    Map<Nonterminal, Set<String>> sets = new LinkedHashMap<>();
    for (int row = 0; row < owners.size(); row++) {
      sets.put(owners.get(row), symbols.set(rows.get(row).cells().get(column), allowed));
    }
    return sets;
  }

  private void markTable(List<Row> rows) {
    boolean blank = rows.stream().flatMap(row -> row.cells().stream()).allMatch(Entry::isBlank);
    LlTable follows =
        blank
            ? truth
            : new LlTable(grammar, FirstFollow.assuming(grammar, ownFirst, ownFollow, budget));
    for (Cell cell : truth.cells()) {
      Entry entry =
          rows.get(owners.indexOf(cell.row())).cells().get(lookaheads.indexOf(cell.lookahead()));
      Set<Rule> typed = rules.several(entry, grammar.rulesOf(cell.row()));
      if (!typed.isEmpty()) {
        ownTable.put(cell, typed);
      }
      Text place = Text.of("symbols.place-cell", cell.row().name(), cell.lookahead());
      SetCells.cell(
          tally,
          typed,
          new LinkedHashSet<>(truth.rules(cell)),
          Set.copyOf(follows.rules(cell)),
          place,
          GrammarText::rule);
    }
  }

  @Override
  public boolean tableSays(Moment moment, Move move) {
    if (ownTable.isEmpty()
        || moment.stack().isEmpty()
        || !(moment.stack().get(0) instanceof Nonterminal top)) {
      return false;
    }
    Set<Rule> cell = ownTable.getOrDefault(new Cell(top, moment.lookahead()), Set.of());
    return move instanceof Move.Apply apply
        ? cell.contains(apply.rule())
        : move == Move.Plain.ERROR && cell.isEmpty();
  }

  /** The top of the stack may be on either side: away from the {@code $}, or as fits the moves. */
  @Override
  public List<ParseMarker.Typed> read(List<Row> rows) {
    List<List<Token>> stacks = rows.stream().map(row -> symbols.tokens(row.name())).toList();
    List<List<Token>> telling = stacks.stream().filter(stack -> stack.size() > 1).toList();
    boolean topOnRight = telling.stream().anyMatch(stack -> stack.get(0).isAny(FirstFollow.END));
    if (!topOnRight
        && telling.stream()
            .noneMatch(stack -> stack.get(stack.size() - 1).isAny(FirstFollow.END))) {
      topOnRight =
          fittingRows(steps(rows, stacks, true, false))
              > fittingRows(steps(rows, stacks, false, false));
    }
    return steps(rows, stacks, topOnRight, true);
  }

  private List<ParseMarker.Typed> steps(
      List<Row> rows, List<List<Token>> stacks, boolean topOnRight, boolean withMoves) {
    List<ParseMarker.Typed> steps = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      List<Symbol> stack =
          new ArrayList<>(
              symbols.form(
                  stacks.get(index).stream()
                      .filter(token -> !token.isAny(FirstFollow.END))
                      .toList(),
                  row.name()));
      if (topOnRight) {
        Collections.reverse(stack);
      }
      Moment moment = new Moment(stack, symbols.input(row.cells().get(0)));
      steps.add(
          withMoves
              ? step(moment, row.cells().get(1))
              : new ParseMarker.Typed(moment, truth.move(moment), Optional.empty()));
    }
    return steps;
  }

  private long fittingRows(List<ParseMarker.Typed> steps) {
    return IntStream.range(1, steps.size())
        .filter(
            at ->
                truth
                    .after(steps.get(at - 1).moment(), steps.get(at - 1).move())
                    .equals(Optional.of(steps.get(at).moment())))
        .count();
  }

  private ParseMarker.Typed step(Moment moment, Entry action) {
    Matcher match = MATCH.matcher(action.text());
    if (!match.matches()) {
      return new ParseMarker.Typed(moment, move(moment, action), Optional.empty());
    }
    List<Token> named =
        symbols.tokens(
            new Entry(match.group(1).strip().replaceFirst("^\\((.+)\\)$", "$1"), action.line()));
    boolean fits =
        named.isEmpty() || (named.size() == 1 && named.get(0).text().equals(moment.lookahead()));
    return new ParseMarker.Typed(
        moment,
        Move.Plain.READ,
        fits ? Optional.empty() : Optional.of(Text.of("ll.next-symbol", moment.lookahead())));
  }

  /** A rule is tried first, since a right side may spell {@code acc}. */
  private Move move(Moment moment, Entry action) {
    List<Rule> likely =
        !moment.stack().isEmpty() && moment.stack().get(0) instanceof Nonterminal top
            ? grammar.rulesOf(top)
            : List.of();
    try {
      return new Move.Apply(
          rules.one(
              new Entry(EXPAND.matcher(action.text()).replaceFirst(""), action.line()), likely));
    } catch (UnreadableInput e) {
      return ParseMarker.ending(action.text())
          .orElseThrow(() -> action.unreadable(Text.of("ll.bad-action", action.text())));
    }
  }
}
