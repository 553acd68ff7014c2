package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.parsing.Derivations.Order;
import dev.nerode.theory.parsing.ParseTrees;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.List;
import java.util.Optional;

/** Give a derivation or a parse tree of a word, or two that show an ambiguity. */
public final class DeriveKind {
  /** The form of the answer. */
  enum Ask {
    LEFTMOST(Order.LEFTMOST),
    RIGHTMOST(Order.RIGHTMOST),
    ANY(Order.ANY),
    TREE(Order.LEFTMOST);

    final Order order;

    Ask(Order order) {
      this.order = order;
    }
  }

  private DeriveKind() {}

  public static Fields generate(Fields exercise, Draw draw) {
    DeriveDraw words = new DeriveDraw(exercise, draw);
    return exercise.flag("ambiguity", false) ? words.ambiguous() : words.plain();
  }

  public static Task read(Fields exercise) {
    UnrestrictedGrammar grammar = GivenGrammars.anyGrammar(exercise);
    boolean ambiguity = exercise.flag("ambiguity", false);
    Ask ask =
        exercise.choice(
            "ask",
            ambiguity || exercise.machine("given") instanceof Grammar ? Ask.LEFTMOST : Ask.ANY);
    if (ambiguity && ask == Ask.ANY) {
      throw exercise.fault("ask", Text.of("derive.any-shows-nothing"));
    }
    boolean contextFree = ask != Ask.ANY || exercise.machine("given") instanceof Grammar;
    Deriver deriver =
        new Deriver(
            grammar,
            contextFree ? Optional.of(GivenGrammars.contextFree(exercise)) : Optional.empty(),
            ask);
    try {
      return ambiguity ? ambiguityTask(exercise, deriver) : plainTask(exercise, deriver);
    } catch (WorkLimitExceeded e) {
      throw exercise.fault("given", Text.of("derive.not-found"));
    }
  }

  private static Task plainTask(Fields exercise, Deriver deriver) {
    String word =
        GivenGrammars.word(exercise, deriver.grammar().alphabet(), GivenGrammars.LONGEST_WORD);
    List<Deriver.Work> works = deriver.works(word, Budget.standard());
    if (works.isEmpty()) {
      throw exercise.fault("word", Text.of("derive.no-member", Text.word(word)));
    }
    return new DeriveTask(deriver, word, works.get(0));
  }

  private static Task ambiguityTask(Fields exercise, Deriver deriver) {
    Grammar grammar = GivenGrammars.contextFree(exercise);
    String word =
        exercise.has("word")
            ? GivenGrammars.word(exercise, grammar.alphabet(), GivenGrammars.LONGEST_WORD)
            : ParseTrees.shortAmbiguousWord(grammar, Budget.standard())
                .orElseThrow(() -> exercise.fault("given", Text.of("derive.none-ambiguous")));
    List<Deriver.Work> works = deriver.works(word, Budget.standard());
    if (works.size() < 2) {
      throw exercise.fault(
          "word",
          Text.of(works.isEmpty() ? "derive.no-member" : "derive.one-tree", Text.word(word)));
    }
    return new AmbiguityTask(deriver, word, exercise.has("word"), works);
  }
}
