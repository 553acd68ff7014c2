package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tests a {@link Claim} on the short words of its form. That only guides the search for a proof: a
 * false claim that passes wastes work, and can never be proved.
 */
class ClaimTester {
  private static final int UNKNOWN = -1;
  private static final int LEAST_SPAN = 6;
  private static final int MOST_SPAN = 14;
  private static final int LEAST_LENGTHS = 3;
  private static final int LONGEST = 60;

  /** A form, as its first symbol and the rest, with those sets of its words that are known. */
  private record Form(int head, @Nullable Form tail, int shortest, IntList words) {}

  private final IndexedGrammar grammar;
  private final WordSets sets;
  private final GrammarSlices slices;
  private final Budget budget;
  private final Map<String, Form> forms = new HashMap<>();

  ClaimTester(IndexedGrammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    this.sets = new WordSets(grammar.alphabet(), budget);
    this.slices = new GrammarSlices(grammar, false, sets, budget);
  }

  boolean passes(String form, String bound) {
    return passes(form, List.of(bound));
  }

  boolean passes(String text, List<String> bounds) {
    Form form = form(text);
    List<Form> others = new ArrayList<>(bounds.size());
    bounds.forEach(bound -> others.add(form(bound)));
    int lengths = 0;
    for (int span = 0;
        span <= LEAST_SPAN || (lengths < LEAST_LENGTHS && span <= MOST_SPAN);
        span++) {
      int length = form.shortest() + span;
      if (length > LONGEST) {
        return span > 0;
      }
      int left = words(form, length);
      lengths += left == WordSets.NOTHING ? 0 : 1;
      for (int other = 0; other < others.size() && left != WordSets.NOTHING; other++) {
        left = sets.minus(left, words(others.get(other), length));
      }
      if (left != WordSets.NOTHING) {
        return false;
      }
    }
    return true;
  }

  /** Exact, unlike the tests. */
  boolean isNullable(String form) {
    return form(form).shortest() == 0;
  }

  private Form form(String text) {
    budget.spend(10 + text.length());
    Form form = forms.get(text);
    if (form == null) {
      budget.spend(60);
      Form tail = text.isEmpty() ? null : form(text.substring(1));
      form =
          tail == null
              ? new Form(UNKNOWN, null, 0, new IntList())
              : new Form(
                  text.charAt(0),
                  tail,
                  (int)
                      Math.min(
                          IndexedGrammar.HUGE,
                          (long) grammar.shortest(text.charAt(0)) + tail.shortest()),
                  new IntList());
      forms.put(text, form);
    }
    return form;
  }

  private int words(Form form, int length) {
    Form tail = form.tail();
    int index = length - form.shortest();
    if (index < 0 || tail == null) {
      return index == 0 ? WordSets.EMPTY_WORD : WordSets.NOTHING;
    }
    budget.spend(2);
    while (form.words().size() <= index) {
      form.words().add(UNKNOWN);
    }
    if (form.words().get(index) == UNKNOWN) {
      int all = WordSets.NOTHING;
      int most = grammar.isTerminal(form.head()) ? 1 : length - tail.shortest();
      for (int split = grammar.shortest(form.head()); split <= most; split++) {
        int rest = words(tail, length - split);
        budget.spend(4);
        all =
            rest == WordSets.NOTHING
                ? all
                : sets.union(all, sets.concat(slices.at(form.head(), split), rest));
      }
      form.words().set(index, all);
    }
    return form.words().get(index);
  }
}
