package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A parse tree as typed.
 *
 * @param expanded false for a terminal, and for a nonterminal that was left as a leaf
 */
record TypedTree(Symbol symbol, boolean expanded, List<TypedTree> children) implements TypedWork {
  @Override
  public Optional<String> word() {
    return Derivations.wordOf(leaves());
  }

  @Override
  public Progress progress(Deriver deriver, String word, int needed, Budget budget) {
    List<Feedback> mistakes = new ArrayList<>();
    if (!symbol.equals(deriver.grammar().start())) {
      mistakes.add(Code.WRONG_STEP.of("derive.wrong-root", deriver.grammar().start().name()));
    }
    List<TypedTree> inner =
        nodes().stream().filter(node -> node.symbol() instanceof Symbol.Nonterminal).toList();
    int sound = 0;
    for (TypedTree node : inner) {
      budget.spend(10L * deriver.grammar().rules().size());
      UnrestrictedGrammar.Rule rule =
          new UnrestrictedGrammar.Rule(
              List.of(node.symbol()), node.children().stream().map(TypedTree::symbol).toList());
      if (!node.expanded()) {
        mistakes.add(Code.WRONG_STEP.of("derive.open-leaf", node.symbol().name()));
      } else if (!deriver.grammar().rules().contains(rule)) {
        mistakes.add(
            Code.WRONG_STEP.of("derive.wrong-node", node.symbol().name(), GrammarText.rule(rule)));
      } else {
        sound++;
      }
    }
    boolean arrives = word().equals(Optional.of(word));
    if (!arrives) {
      mistakes.add(
          Code.WRONG_STEP.of("derive.wrong-yield", GrammarText.form(leaves()), Text.word(word)));
    }
    boolean lost = !arrives && deriver.isDeadEnd(leaves(), word, budget);
    return new Progress(
        lost ? 0 : sound,
        lost ? sound : 0,
        Math.max(needed, inner.size()),
        mistakes.stream().findFirst(),
        Text.NONE);
  }

  /** For a page, with an ellipsis below each nonterminal that is still a leaf. */
  ParseTree drawn() {
    return !expanded && symbol instanceof Symbol.Nonterminal
        ? new ParseTree(symbol, List.of(new ParseTree(new Symbol.Terminal('…'), List.of())))
        : new ParseTree(symbol, children.stream().map(TypedTree::drawn).toList());
  }

  private List<Symbol> leaves() {
    return nodes().stream().filter(node -> !node.expanded()).map(TypedTree::symbol).toList();
  }

  /** Parents before their children, and from left to right. */
  private List<TypedTree> nodes() {
    List<TypedTree> nodes = new ArrayList<>(List.of(this));
    children.forEach(child -> nodes.addAll(child.nodes()));
    return nodes;
  }
}
