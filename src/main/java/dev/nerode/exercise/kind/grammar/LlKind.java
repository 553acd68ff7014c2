package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.LlTable;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Give FIRST and FOLLOW, the LL(1) table, and a top-down parse. */
final class LlKind {
  /** What may be asked for. */
  enum Part {
    FIRST,
    FOLLOW,
    TABLE,
    PARSE
  }

  private LlKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("nonterminals", "conflicts", "length", "member");
    boolean parses = asked(exercise).contains(Part.PARSE);
    int size = draw.count("nonterminals", 2, 6, "3", "4", "5");
    boolean conflicts = draw.wish("conflicts", "no") && !parses;
    boolean member = draw.wish("member", "yes");
    Fields.Range lengths = draw.range("length", 1, 12, "3..4", "4..5", "5..7");
    Optional<Grammar> fixed =
        exercise.has("given") ? Optional.of(Givens.forParser(exercise)) : Optional.empty();
    return draw.until(
        () -> {
          Grammar grammar =
              fixed.orElseGet(
                  () ->
                      draw.until(
                          () -> new GrammarDraw(draw).parserGrammar(size, Math.min(6, size + 1)),
                          drawn -> isWorthWorking(drawn, conflicts, draw.budget())));
          Fields made = Fields.NONE.with("given", grammar);
          return parses
              ? new GrammarDraw(draw)
                  .word(grammar, lengths, member)
                  .filter(
                      word ->
                          fixed.isPresent()
                              || LlTable.of(grammar, draw.budget())
                                      .parse(word, draw.budget())
                                      .size()
                                  <= 3 * word.length() + 2)
                  .map(word -> made.with("word", word))
              : Optional.of(made);
        });
  }

  static Task read(Fields exercise) {
    LlTable table = LlTable.of(Givens.forParser(exercise), Budget.standard());
    Set<Part> asked = asked(exercise);
    if (!asked.contains(Part.PARSE)) {
      return new LlTask(table, asked, "");
    }
    if (!table.conflicts().isEmpty()) {
      throw exercise.fault("given", Text.of("symbols.parse-with-conflict", "LL(1)"));
    }
    return new LlTask(
        table, asked, Givens.word(exercise, table.grammar().alphabet(), Givens.LONGEST_WORD));
  }

  private static Set<Part> asked(Fields exercise) {
    return Givens.asked(
        exercise,
        Part.class,
        EnumSet.range(Part.FIRST, exercise.has("word") ? Part.PARSE : Part.TABLE));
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
