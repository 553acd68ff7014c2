package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.kind.grammar.internal.deriving.DeriveKind.Ask;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.parsing.ParseTrees;
import dev.nerode.theory.unrestricted.DerivationSearch;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds and writes derivations or trees in one grammar, in the form that is asked for.
 *
 * @param contextFree the same grammar, if it is context-free
 */
record Deriver(UnrestrictedGrammar grammar, Optional<Grammar> contextFree, Ask ask) {
  private static final Nonterminal ORIGIN = new Nonterminal("");

  /** One derivation, with its tree if the grammar is context-free. */
  record Work(List<List<Symbol>> forms, Optional<ParseTree> tree) {
    int steps() {
      return forms.size() - 1;
    }
  }

  /** None if the word is no member; two if it has several trees. */
  List<Work> works(String word, Budget budget) {
    if (contextFree.isEmpty()) {
      return DerivationSearch.find(grammar, word, budget)
          .map(forms -> new Work(forms, Optional.empty()))
          .stream()
          .toList();
    }
    return ParseTrees.of(contextFree.get(), word, budget).stream()
        .map(tree -> new Work(Derivations.of(tree, ask.order, budget), Optional.of(tree)))
        .sorted(Comparator.comparingInt(Work::steps))
        .toList();
  }

  /** Whether it can be shown that the word does not derive from the form. */
  boolean isDeadEnd(List<Symbol> form, String word, Budget budget) {
    Machine from =
        contextFree
            .<Machine>map(
                free ->
                    new Grammar(
                        free.alphabet(),
                        ORIGIN,
                        plus(free.rules(), new Grammar.Rule(ORIGIN, form))))
            .orElseGet(
                () ->
                    new UnrestrictedGrammar(
                        grammar.alphabet(),
                        ORIGIN,
                        plus(
                            grammar.rules(), new UnrestrictedGrammar.Rule(List.of(ORIGIN), form))));
    return Effort.DEAD_FORM.shows(
        budget.portion(budget.left() / 4), part -> from.run(word, part) == Outcome.REJECT);
  }

  Block figure() {
    return Block.figure(contextFree.<Machine>map(free -> free).orElse(grammar));
  }

  Sheet.Part part(String key, Text label) {
    return ask == Ask.TREE
        ? new Sheet.Tree(
            key,
            label,
            Text.of("derive.tree-hint"),
            typed ->
                new TreeReader(new SymbolReader(grammar), new Entry(typed, 0))
                    .read(grammar.start())
                    .drawn())
        : new Sheet.Steps(key, label, Text.of("derive.steps-hint"));
  }

  SheetText filled(SheetText sheet, String key, Work work) {
    return ask == Ask.TREE
        ? sheet.line(key, GrammarText.tree(work.tree().orElseThrow()))
        : sheet.steps(
            key,
            IntStream.rangeClosed(0, work.steps()).mapToObj(step -> line(work, step)).toList());
  }

  /** A work that stops one step short, or whose tree has one more leaf. */
  Work spoiled(Work work) {
    Symbol extra =
        grammar.alphabet().size() == 0
            ? grammar.start()
            : new Symbol.Terminal(grammar.alphabet().symbol(0));
    return new Work(
        work.forms().subList(0, work.steps()),
        work.tree()
            .map(
                tree ->
                    new ParseTree(
                        tree.symbol(), plus(tree.children(), new ParseTree(extra, List.of())))));
  }

  /** Each step with its rule and the symbols that it rewrites, then the tree. */
  List<Block> shown(Work work, Budget budget) {
    List<List<Text>> rows = new ArrayList<>();
    for (int step = 1; step <= work.steps(); step++) {
      List<Symbol> before = work.forms().get(step - 1);
      Derivations.Use use =
          Derivations.between(grammar, before, work.forms().get(step), ask.order, budget)
              .orElseThrow();
      List<String> names = new ArrayList<>(before.stream().map(Symbol::name).toList());
      int last = use.at() + use.rule().left().size() - 1;
      names.set(use.at(), "⟨" + names.get(use.at()));
      names.set(last, names.get(last) + "⟩");
      rows.add(
          TableRow.of(
              step,
              String.join(" ", names),
              GrammarText.rule(use.rule()),
              GrammarText.form(work.forms().get(step))));
    }
    Block table = Block.table(rows, "derive.step", "derive.before", "symbols.rule", "derive.after");
    return Stream.concat(Stream.of(table), work.tree().map(Block.Tree::new).stream()).toList();
  }

  private static Text line(Work work, int step) {
    return voice -> (step == 0 ? "" : "⇒ ") + GrammarText.form(work.forms().get(step)).in(voice);
  }

  private static <T> List<T> plus(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
