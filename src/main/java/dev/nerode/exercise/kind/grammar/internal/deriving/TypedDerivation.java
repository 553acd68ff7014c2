package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.parsing.Derivations.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sentential forms as typed, from the start symbol on. Each is judged by the one before it. */
record TypedDerivation(List<List<Symbol>> forms) implements TypedWork {
  private static final int MOST_STEPS = 1_000;

  /** Arrows or line ends part the forms. The start symbol may be left out. */
  static TypedDerivation read(SymbolReader symbols, Symbol start, List<Entry> lines) {
    List<List<Symbol>> forms = new ArrayList<>(List.of(List.of(start)));
    for (Entry line : lines) {
      List<Token> tokens = symbols.tokens(line);
      int from = 0;
      for (int at = 0; at <= tokens.size(); at++) {
        if (at == tokens.size() || tokens.get(at).isAny(Token.ARROW)) {
          List<Symbol> form = symbols.form(tokens.subList(from, at), line);
          // A line may begin by repeating the form with which the last one ended.
          boolean repeats =
              form.equals(forms.get(forms.size() - 1))
                  && ((from == 0 && at < tokens.size()) || (forms.size() == 1 && from == 0));
          if (from < at && !repeats) {
            forms.add(form);
          }
          from = at + 1;
        }
      }
      if (forms.size() > MOST_STEPS) {
        throw SymbolReader.tooLarge(line, MOST_STEPS);
      }
    }
    return new TypedDerivation(forms);
  }

  @Override
  public Optional<String> word() {
    return Derivations.wordOf(forms.get(forms.size() - 1));
  }

  @Override
  public Progress progress(Deriver deriver, String word, int needed, Budget budget) {
    boolean arrives = word().equals(Optional.of(word));
    List<Feedback> mistakes = new ArrayList<>();
    Text hint = Text.NONE;
    int right = 0;
    int astray = 0;
    boolean lost = false;
    for (int step = 1; step < forms.size(); step++) {
      List<Symbol> from = forms.get(step - 1);
      List<Symbol> to = forms.get(step);
      if (Derivations.between(deriver.grammar(), from, to, deriver.ask().order, budget).isEmpty()) {
        boolean misplaced =
            Derivations.between(deriver.grammar(), from, to, Order.ANY, budget).isPresent();
        String key = misplaced ? "derive.not-" + Keywords.of(deriver.ask()) : "derive.no-rule";
        if (mistakes.isEmpty() && !misplaced) {
          hint = Text.of("derive.one-at-a-time");
        }
        mistakes.add(Code.WRONG_STEP.of(key, step, GrammarText.form(from), GrammarText.form(to)));
        lost = !arrives && deriver.isDeadEnd(to, word, budget);
      } else if (lost) {
        astray++;
      } else if (!arrives && deriver.isDeadEnd(to, word, budget)) {
        mistakes.add(
            Code.WRONG_STEP.of("derive.dead-end", step, GrammarText.form(to), Text.word(word)));
        lost = true;
      } else {
        right++;
      }
    }
    if (!arrives) {
      mistakes.add(
          Code.WRONG_STEP.of(
              "derive.stops", GrammarText.form(forms.get(forms.size() - 1)), Text.word(word)));
    }
    return new Progress(
        right, astray, Math.max(needed, forms.size() - 1), mistakes.stream().findFirst(), hint);
  }
}
