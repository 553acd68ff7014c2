package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import java.util.Optional;

/** A derivation or a tree as a student typed it. Two are equal if they are the same work. */
sealed interface TypedWork permits TypedDerivation, TypedTree {
  /**
   * How far an attempt gets.
   *
   * @param right the steps that are rules of the grammar and may lead to the word
   * @param astray the steps that are rules of the grammar, but lead elsewhere
   * @param needed how many steps it takes in all
   */
  record Progress(int right, int astray, int needed, Optional<Feedback> mistake, Text hint) {
    /** A step that leads elsewhere counts half: it is sound work, but not on this task. */
    double share() {
      return mistake.isEmpty() ? 1 : Math.min(right + astray / 2.0, needed - 1) / needed;
    }

    Text credit() {
      return Text.sentences(
          Text.of("derive.credit", Math.min(right, needed - 1), needed),
          astray == 0 ? Text.NONE : Text.of("derive.credit-astray", astray));
    }
  }

  static TypedWork read(Deriver deriver, SheetAnswer answer, String key) {
    SymbolReader symbols = new SymbolReader(deriver.grammar());
    return deriver.ask() == DeriveKind.Ask.TREE
        ? new TreeReader(symbols, answer.line(key)).read(deriver.grammar().start())
        : TypedDerivation.read(symbols, deriver.grammar().start(), answer.steps(key));
  }

  /** The word that it arrives at, rightly or not; empty if it stops at a nonterminal. */
  Optional<String> word();

  Progress progress(Deriver deriver, String word, int needed, Budget budget);
}
