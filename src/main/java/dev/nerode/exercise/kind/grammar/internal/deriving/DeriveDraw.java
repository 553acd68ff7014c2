package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.generate.contextfree.RandomGrammars;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.parsing.Derivations.Order;
import dev.nerode.theory.parsing.ParseTrees;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Draws a grammar and a word whose derivation is of the level's length. */
record DeriveDraw(Fields exercise, Draw draw) {
  private static final int WALKS_PER_GRAMMAR = 40;
  private static final int LONGEST_WORD = 14;
  private static final long PER_SEARCH = 1_000_000;

  Fields plain() {
    draw.allowOnly("type", "nonterminals", "steps");
    int type = draw.settings().integer("type", 2, 0, 2);
    Fields.Range steps =
        type == 2
            ? draw.range("steps", 2, 25, "4..5", "6..8", "9..11")
            : draw.range("steps", 2, 25, "5..8", "8..12", "12..17");
    return draw.until(
        () -> {
          Machine given =
              given(
                  () -> type == 2 ? randomGrammar() : RewritingGrammars.draw(type, draw.random()));
          Deriver deriver = deriver(given);
          return IntStream.range(0, WALKS_PER_GRAMMAR)
              .mapToObj(unused -> walk(deriver, steps))
              .flatMap(Optional::stream)
              .findFirst()
              .filter(
                  word ->
                      draw.budget()
                          .attempt(PER_SEARCH, part -> isWorthDeriving(deriver, word, steps, part))
                          .orElse(false))
              .map(word -> Fields.NONE.with("given", given).with("word", word));
        });
  }

  /** The shortest ambiguous word is neither obvious at a glance nor beyond a patient search. */
  Fields ambiguous() {
    draw.allowOnly("nonterminals", "length", "tell");
    Fields.Range lengths = draw.range("length", 1, 8, "3..4", "4..5", "5..6");
    boolean tell = draw.wish("tell", "yes");
    return draw.until(
        () -> {
          Grammar grammar =
              exercise.has("given") ? GivenGrammars.contextFree(exercise) : randomGrammar();
          Fields made = Fields.NONE.with("given", grammar);
          Optional<String> word =
              exercise.has("given")
                  ? GivenGrammars.drawnWord(draw, grammar, lengths, true)
                      .filter(drawn -> isAmbiguous(grammar, drawn))
                  : WordTable.of(grammar, draw.budget()).shortest(40, lengths.most()).stream()
                      .filter(drawn -> isAmbiguous(grammar, drawn))
                      .findFirst()
                      .filter(drawn -> lengths.contains(drawn.length()));
          return word.map(found -> tell ? made.with("word", found) : made);
        });
  }

  private boolean isAmbiguous(Grammar grammar, String word) {
    return ParseTrees.of(grammar, word, draw.budget()).size() > 1;
  }

  private Machine given(Supplier<Machine> random) {
    return exercise.has("given") ? exercise.machine("given") : random.get();
  }

  private Grammar randomGrammar() {
    Alphabet alphabet = Alphabet.of(draw.random().pick(List.of("ab", "ab", "01", "abc")));
    return RandomGrammars.clean(
        alphabet, draw.count("nonterminals", 1, 6, "2", "3", "3..4"), draw.random(), draw.budget());
  }

  private Deriver deriver(Machine given) {
    return new Deriver(
        GivenGrammars.anyGrammar(exercise, given),
        given instanceof Grammar free ? Optional.of(free) : Optional.empty(),
        DeriveKind.Ask.ANY);
  }

  /** Applies rules at random, and gives the word if one is reached in that many steps. */
  private Optional<String> walk(Deriver deriver, Fields.Range steps) {
    List<Symbol> form = List.of(deriver.grammar().start());
    for (int step = 1; step <= steps.most(); step++) {
      List<Derivations.Use> uses = Derivations.uses(deriver.grammar(), form, draw.budget());
      if (uses.isEmpty()) {
        break;
      }
      form = draw.random().pick(uses).on(form);
      Optional<String> word = Derivations.wordOf(form);
      if (word.isPresent() && steps.contains(step)) {
        return word.filter(found -> found.length() >= 3 && found.length() <= LONGEST_WORD);
      }
    }
    return Optional.empty();
  }

  /** In a random grammar, the order of the steps must matter too. */
  private boolean isWorthDeriving(Deriver deriver, String word, Fields.Range steps, Budget budget) {
    Deriver.Work work = deriver.works(word, budget).get(0);
    return steps.contains(work.steps())
        && (exercise.has("given")
            || work.tree()
                .map(tree -> !Derivations.of(tree, Order.RIGHTMOST, budget).equals(work.forms()))
                .orElse(true));
  }
}
