package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.LlTable;
import java.util.List;
import java.util.Set;

/** Give FIRST and FOLLOW, the LL(1) table, and a top-down parse. */
public final class LlKind {

  private LlKind() {}

  public static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("nonterminals", "conflicts", "length", "member");
    int size = draw.count("nonterminals", 2, 6, 3, 4, 5);
    ParserDraw parser = new ParserDraw(exercise, draw, asked(exercise).contains(ParserPart.PARSE));
    return parser.variant(
        draw.range("length", 1, 12, "3..4", "4..5", "5..7"),
        () -> parser.grammar(size, Math.min(6, size + 1)),
        (grammar, conflicts) -> isWorthWorking(grammar, conflicts, draw.budget()),
        (grammar, word) ->
            LlTable.of(grammar, draw.budget()).parse(word, draw.budget()).size()
                <= 3 * word.length() + 2);
  }

  public static Task read(Fields exercise) {
    LlTable table = LlTable.of(GivenGrammars.forParser(exercise), Budget.standard());
    return new LlTask(exercise, asked(exercise), table);
  }

  private static Set<ParserPart> asked(Fields exercise) {
    return ParserPart.asked(
        exercise, List.of(ParserPart.FIRST, ParserPart.FOLLOW, ParserPart.TABLE, ParserPart.PARSE));
  }

  /** Some FIRST must look past a nonterminal that vanishes, and some FOLLOW must be inherited. */
  private static boolean isWorthWorking(Grammar grammar, boolean conflicts, Budget budget) {
    Set<Symbol.Nonterminal> nullable = Cleaning.nullable(grammar, budget);
    boolean looksPast =
        grammar.rules().stream()
            .anyMatch(rule -> rule.right().size() > 1 && nullable.contains(rule.right().get(0)));
    boolean inherits =
        grammar.rules().stream()
            .anyMatch(
                rule ->
                    !rule.right().isEmpty()
                        && rule.right().get(rule.right().size() - 1)
                            instanceof Symbol.Nonterminal last
                        && !last.equals(rule.left()));
    if (!looksPast || !inherits || 2 * nullable.size() < grammar.nonterminals().size() - 1) {
      return false;
    }
    int found = LlTable.of(grammar, budget).conflicts().size();
    return conflicts ? found == 1 || found == 2 : found == 0;
  }
}
