package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.notation.Spelling;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.Move;
import dev.nerode.theory.parsing.Parser.Moment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a bottom-up parse whose stacks hold symbols, states, or both in turn. */
record LrParseReader(LrAutomaton truth, RuleReader rules, OwnStates own)
    implements ParserTask.OwnParser {
  private static final int LONGEST_STACK = 1_000;

  /** A stack as read. It has no states, or one before each symbol and perhaps one on top. */
  private record Stack(List<Symbol> symbols, List<String> states) {
    boolean awaitsGoto() {
      return !states.isEmpty()
          && states.size() == symbols.size()
          && symbols.get(symbols.size() - 1) instanceof Symbol.Nonterminal;
    }
  }

  @Override
  public Optional<Boolean> isConflictFree() {
    return own.hasTable() ? Optional.of(!own.hasConflict()) : Optional.empty();
  }

  @Override
  public List<ParseMarker.Typed> read(List<Row> rows) {
    String first = rows.isEmpty() ? "" : bare(rows.get(0).name());
    boolean withStates = !Entry.isSignForNothing(first) && !Spelling.isEmptyWord(first);
    List<ParseMarker.Typed> steps = new ArrayList<>();
    for (Row row : rows) {
      Stack stack = stack(row.name(), withStates);
      LrAction action = LrAction.one(row.cells().get(1), truth, rules, own.allNames());
      Moment moment = new Moment(stack.symbols(), rules.symbols().input(row.cells().get(0)));
      // Some courses give the goto after a reduction a row of its own.
      if (!stack.awaitsGoto() || action.move() != Move.Plain.READ) {
        steps.add(new ParseMarker.Typed(moment, action.move(), fault(stack, moment, action)));
      }
    }
    return steps;
  }

  @Override
  public boolean tableSays(Moment moment, Move move) {
    String state = own.nameOf(0).orElse("");
    for (Symbol symbol : moment.stack()) {
      state =
          own.cell(state, symbol.name()).stream()
              .map(LrAction::target)
              .filter(target -> !target.isEmpty())
              .findFirst()
              .orElse("");
    }
    Set<LrAction> cell = own.cell(state, moment.lookahead());
    return own.hasTable()
        && (move == Move.Plain.ERROR
            ? cell.isEmpty()
            : cell.stream().anyMatch(action -> action.move().equals(move)));
  }

  private Optional<Text> fault(Stack stack, Moment moment, LrAction action) {
    if (!statesFit(stack)) {
      return Optional.of(Text.of("lr.wrong-states"));
    }
    if (action.target().isEmpty() || moment.input().isEmpty()) {
      return Optional.empty();
    }
    int top = truth.path(stack.symbols()).get(stack.symbols().size());
    String name =
        stack.states().isEmpty()
            ? own.nameOf(top).orElse("")
            : stack.states().get(stack.states().size() - 1);
    Symbol next = new Symbol.Terminal(moment.input().charAt(0));
    return leadsTo(name, next, action.target(), truth.target(top, next))
        ? Optional.empty()
        : Optional.of(Text.of("lr.wrong-target", own.spelling(action.target())));
  }

  private boolean statesFit(Stack stack) {
    List<String> states = stack.states();
    List<Integer> path = truth.path(stack.symbols());
    return states.isEmpty()
        || (own.nameOf(0).map(states.get(0)::equals).orElse(true)
            && IntStream.range(1, states.size())
                .allMatch(
                    at ->
                        leadsTo(
                            states.get(at - 1),
                            stack.symbols().get(at - 1),
                            states.get(at),
                            path.get(at))));
  }

  private boolean leadsTo(String from, Symbol symbol, String to, int trueState) {
    return own.nameOf(trueState).map(to::equals).orElse(true)
        || own.cell(from, symbol.name()).contains(new LrAction(Move.Plain.READ, to));
  }

  private Stack stack(Entry entry, boolean withStates) {
    String text = bare(entry);
    if (text.length() > LONGEST_STACK) {
      throw SymbolReader.tooLarge(entry, LONGEST_STACK);
    }
    if (!withStates) {
      boolean blank = Entry.isSignForNothing(text) && rules.symbols().symbol(text).isEmpty();
      return new Stack(
          blank
              ? List.of()
              : rules.symbols().form(rules.symbols().tokens(new Entry(text, entry.line())), entry),
          List.of());
    }
    // Where digits are terminals both readings may be possible, and the one that fits is meant.
    List<Stack> readings =
        Stream.of(inTurn(text), statesAlone(text)).flatMap(Optional::stream).toList();
    return readings.stream()
        .filter(
            stack ->
                statesFit(stack)
                    && !truth.path(stack.symbols()).contains(LrAutomaton.NONE)
                    && stack.states().size() > stack.symbols().size())
        .findFirst()
        .or(() -> readings.stream().findFirst())
        .orElseThrow(() -> entry.unreadable(Text.of("lr.bad-stack", entry.text())));
  }

  private Optional<Stack> inTurn(String text) {
    Matcher state =
        Pattern.compile("\\s*+(\\p{L}?_?\\d++|" + anyOf(own.allNames()) + ")").matcher(text);
    Matcher symbol =
        Pattern.compile("\\s*+(" + anyOf(LrSteps.columns(truth.grammar())) + ")").matcher(text);
    List<Symbol> symbols = new ArrayList<>();
    List<String> states = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      Matcher next = states.size() == symbols.size() ? state : symbol;
      if (!next.region(at, text.length()).lookingAt() || next.group(1).equals(FirstFollow.END)) {
        return Optional.empty();
      }
      if (states.size() == symbols.size()) {
        states.add(LrAction.stateName(next.group(1)));
      } else {
        symbols.addAll(
            rules
                .symbols()
                .form(rules.symbols().tokens(new Entry(next.group(1), 0)), new Entry(text, 0)));
      }
      at = next.end();
    }
    return Optional.of(new Stack(symbols, states))
        .filter(stack -> stack.awaitsGoto() || states.size() > symbols.size());
  }

  /** Every state but the first is entered on one symbol only, so the states tell the symbols. */
  private Optional<Stack> statesAlone(String text) {
    List<String> states = Stream.of(text.split("[\\s,]+", -1)).map(LrAction::stateName).toList();
    List<Symbol> symbols = new ArrayList<>();
    for (String name : states.subList(1, states.size())) {
      Optional<Symbol> entering =
          own.itemsOf(name).stream()
              .flatMap(Set::stream)
              .filter(item -> item.dot() > 0)
              .map(item -> item.rule().right().get(item.dot() - 1))
              .findFirst();
      if (entering.isEmpty()) {
        return Optional.empty();
      }
      symbols.add(entering.get());
    }
    return Optional.of(new Stack(symbols, states))
        .filter(stack -> own.allNames().contains(states.get(0)));
  }

  private static String anyOf(Collection<String> names) {
    return names.stream()
        .map(SymbolReader::plain)
        .sorted(Comparator.comparing(String::length).reversed())
        .map(name -> Pattern.quote(name) + "|")
        .collect(Collectors.joining("", "", "(?!)"));
  }

  /** Without the marker at its bottom. */
  private static String bare(Entry stack) {
    return SymbolReader.plain(stack.text()).replaceFirst("^\\$", "").strip();
  }
}
