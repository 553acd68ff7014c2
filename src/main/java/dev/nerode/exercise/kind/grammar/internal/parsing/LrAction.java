package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Text;
import dev.nerode.theory.parsing.LrAutomaton;
import dev.nerode.theory.parsing.LrItem;
import dev.nerode.theory.parsing.Move;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An entry of an LR table. A goto is a shift of a nonterminal.
 *
 * @param target the name of the state that a shift leads to; empty if there is none or it is unsaid
 */
record LrAction(Move move, String target) {
  private static final Pattern REDUCE =
      Pattern.compile(
          "(?iu)(?:reduc(?:e|ir|ción|cion)|red|r)[\\s_.:]*+(?:(?:by|por|con|rule|regla|production|producci[oó]n|the|la)\\s++)*+(.+)");
  private static final Pattern ORDINAL =
      Pattern.compile(
          "(?iu)(\\d++)\\.?(?:a|st|nd|rd|th)\\s++(?:rule|regla|production|producci[oó]n)[\\s:,]*+(.*)");
  private static final Pattern CLOSING_REMARK =
      Pattern.compile("(?iu)\\s\\((?:fin (?:del? )?proceso|aceptar|accept)\\)$");
  private static final Pattern SHIFT =
      Pattern.compile(
          "(?iu)(?:shift|desplaza(?:r|miento)?|desp|goto|go|ir|sh|[sdg])[\\s_.]*+(?:(?:to|a)\\s++)?([\\p{L}\\p{N}_]*+)");
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}*+_?(\\d++)");
  private static final Pattern SEPARATOR = Pattern.compile("[,;/|]|(?<=\\d)\\s++(?=\\p{L})");

  /** What a set of items puts in a column, if its shift there leads to that state. */
  static Set<LrAction> calledFor(
      LrAutomaton automaton, Set<LrItem> items, String column, String target) {
    Set<LrAction> actions = new LinkedHashSet<>();
    if (items.stream()
        .flatMap(item -> item.next().stream())
        .anyMatch(next -> next.name().equals(column))) {
      actions.add(new LrAction(Move.Plain.READ, target));
    }
    automaton.moves(items, column).stream()
        .filter(move -> move != Move.Plain.READ)
        .forEach(move -> actions.add(new LrAction(move, "")));
    return actions;
  }

  /** {@code I3}, {@code q₃} and {@code 3} are one state, as {@code s3} leads to any of them. */
  static String stateName(String typed) {
    String name = SymbolReader.plain(typed).strip();
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches() ? numbered.group(1) : name;
  }

  /** The actions in a cell of the table. */
  static Set<LrAction> several(
      Entry cell, LrAutomaton automaton, RuleReader rules, Set<String> states) {
    String text = SymbolReader.plain(cell.text());
    Set<LrAction> actions = new LinkedHashSet<>();
    for (String piece : SEPARATOR.split(text, -1)) {
      if (!Entry.isSignForNothing(piece.strip())) {
        actions.add(one(new Entry(piece.strip(), cell.line()), automaton, rules, states));
      }
    }
    actions.removeIf(action -> action.move() == Move.Plain.ERROR);
    return actions;
  }

  static LrAction one(Entry entry, LrAutomaton automaton, RuleReader rules, Set<String> states) {
    String text = CLOSING_REMARK.matcher(SymbolReader.plain(entry.text())).replaceFirst("").strip();
    Matcher reduce = REDUCE.matcher(text);
    Matcher shift = SHIFT.matcher(text);
    if (states.contains(text)) {
      return new LrAction(Move.Plain.READ, text);
    }
    Optional<Move> ending = ParseMarker.ending(text);
    if (ending.isPresent()) {
      return new LrAction(ending.get(), "");
    }
    if (reduce.matches()) {
      Entry rule = new Entry(withoutOrdinal(reduce.group(1)), entry.line());
      return new LrAction(automaton.reduction(rules.one(rule, List.of())), "");
    }
    if (shift.matches() || NUMBERED.matcher(text).matches()) {
      return new LrAction(Move.Plain.READ, stateName(shift.matches() ? shift.group(1) : text));
    }
    if (rules.symbols().tokens(entry).stream().anyMatch(token -> token.isAny(Token.ARROW))) {
      return new LrAction(
          automaton.reduction(rules.one(new Entry(text, entry.line()), List.of())), "");
    }
    throw entry.unreadable(Text.of("lr.bad-action", entry.text()));
  }

  Text written(RuleReader rules, boolean isGoto) {
    if (move instanceof Move.Apply apply) {
      return Text.literal("r" + rules.numberOf(apply.rule()));
    }
    if (move == Move.Plain.READ) {
      return isGoto ? Text.literal(target) : Text.of("lr.shift", target);
    }
    return Text.of("lr.accept");
  }

  /** Of "3rd rule A → a", the rule; of "3rd rule", the number. */
  private static String withoutOrdinal(String mention) {
    Matcher ordinal = ORDINAL.matcher(mention);
    return ordinal.matches() ? ordinal.group(ordinal.group(2).isEmpty() ? 1 : 2) : mention;
  }
}
