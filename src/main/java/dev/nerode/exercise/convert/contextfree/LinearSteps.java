package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.GrammarToNfa;
import dev.nerode.theory.contextfree.LinearGrammars;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Between finite automata and regular grammars, step by step. */
final class LinearSteps {
  private LinearSteps() {}

  /** Empty if the grammar's form does not show its language to be regular. */
  static Optional<Conversion> automaton(Grammar grammar, Budget budget) {
    String form =
        GrammarForms.isRightLinear(grammar)
            ? "right"
            : GrammarForms.isLeftLinear(grammar) ? "left" : "layers";
    return GrammarToNfa.convert(grammar, budget)
        .map(
            nfa ->
                Steps.titled(
                    "cfsteps.automaton", nfa, Block.paragraph("cfsteps.automaton-" + form)));
  }

  static Conversion grammar(Nfa nfa, boolean right, Budget budget) {
    List<Nonterminal> names =
        right ? LinearGrammars.namesForRight(nfa) : LinearGrammars.namesForLeft(nfa);
    Grammar whole = right ? LinearGrammars.rightLinear(nfa) : LinearGrammars.leftLinear(nfa);
    Grammar useful = Cleaning.withoutUseless(whole, budget);
    String name = right ? "cfsteps.right-linear" : "cfsteps.left-linear";
    List<Text> sentences = new ArrayList<>(List.of(Text.of(name + "-how")));
    if (!names.contains(whole.start())) {
      sentences.add(Text.of(name + "-start", whole.start().name()));
    }
    if (useful.rules().size() < whole.rules().size()) {
      sentences.add(Text.of("cfsteps.linear-useless"));
    }
    List<List<Text>> rows =
        IntStream.range(0, names.size())
            .mapToObj(state -> Written.row(nfa.states().get(state), names.get(state).name()))
            .toList();
    return Steps.titled(
        name,
        useful,
        new Block.Paragraph(Text.join(" ", sentences)),
        Block.table(rows, "cfsteps.state", "cfsteps.nonterminal"));
  }
}
