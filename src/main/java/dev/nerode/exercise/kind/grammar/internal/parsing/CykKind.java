package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.generate.contextfree.RandomGrammars;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.parsing.CykTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Fill the CYK table of a word. */
public final class CykKind {
  private static final int LONGEST_WORD = 12;
  private static final Pattern RUN_OF_THREE = Pattern.compile("(.)\\1\\1");

  private CykKind() {}

  public static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("nonterminals", "length", "member");
    int size = draw.count("nonterminals", 2, 6, "3", "4", "4..5");
    Fields.Range lengths = draw.range("length", 2, LONGEST_WORD, "4", "5", "6");
    boolean member = draw.wish("member", "maybe");
    Optional<Grammar> fixed =
        exercise.has("given") ? Optional.of(grammar(exercise)) : Optional.empty();
    return draw.until(
        () -> {
          Grammar grammar = fixed.orElseGet(() -> randomGrammar(size, draw));
          return GivenGrammars.drawnWord(draw, grammar, lengths, member)
              .filter(word -> fixed.isPresent() || isWorthFilling(grammar, word, draw.budget()))
              .map(word -> Fields.NONE.with("given", grammar).with("word", word));
        });
  }

  public static Task read(Fields exercise) {
    Grammar grammar = grammar(exercise);
    String word = GivenGrammars.word(exercise, grammar.alphabet(), LONGEST_WORD);
    if (word.isEmpty()) {
      throw exercise.fault("word", Text.of("cyk.empty-word"));
    }
    return new CykTask(grammar, word);
  }

  private static Grammar grammar(Fields exercise) {
    Grammar grammar = GivenGrammars.contextFree(exercise);
    List<Rule> offenders = GrammarForms.offenders(grammar, GrammarForms::isChomsky);
    if (!offenders.isEmpty()) {
      throw exercise.fault("given", Text.of("cyk.not-chomsky", GrammarText.rule(offenders.get(0))));
    }
    return grammar;
  }

  private static Grammar randomGrammar(int size, Draw draw) {
    SeededRandom random = draw.random();
    Alphabet alphabet = Alphabet.of(random.pick(List.of("ab", "ab", "01", "xy")));
    return draw.until(
        () -> {
          List<Rule> rules = new ArrayList<>();
          for (int left = 0; left < size; left++) {
            for (int rule = left == 0 ? 2 : random.between(1, 2); rule > 0; rule--) {
              rules.add(
                  Rule.of(
                      RandomGrammars.name(left),
                      RandomGrammars.name(random.below(size)),
                      RandomGrammars.name(random.below(size))));
            }
            if (left > 0 && random.percent(80)) {
              rules.add(
                  Rule.of(
                      RandomGrammars.name(left), RandomGrammars.terminal(alphabet, draw.random())));
            }
          }
          return new Grammar(alphabet, RandomGrammars.name(0), rules);
        },
        grammar ->
            grammar.rules().size() <= 2 * size + 1 && GrammarForms.isClean(grammar, draw.budget()));
  }

  /** Not bare, crowded or repetitive, and with a cell that takes two nonterminals. */
  private static boolean isWorthFilling(Grammar grammar, String word, Budget budget) {
    CykTable table = new CykTable(grammar, word, budget);
    List<Integer> sizes = table.spans().stream().map(span -> table.cell(span).size()).toList();
    int empty = Collections.frequency(sizes, 0);
    return word.length() < 4
        || (!RUN_OF_THREE.matcher(word).find()
            && !sizes.subList(0, word.length()).contains(0)
            && empty > 0
            && 3 * empty <= sizes.size()
            && Collections.max(sizes) >= 2
            && sizes.stream().mapToInt(Integer::intValue).sum() <= 2 * sizes.size() - empty);
  }
}
