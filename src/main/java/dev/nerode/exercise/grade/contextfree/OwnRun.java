package dev.nerode.exercise.grade.contextfree;

import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.run.RunTree;
import java.util.ArrayList;
import java.util.List;

/** Shows what the student's own machine or grammar does with a counterexample. */
final class OwnRun {
  private static final int MOST_SHOWN = 12;
  private static final int MOST_NODES = 2_000;
  private static final int LONGEST_WORD = 80;

  private OwnRun() {}

  static List<Feedback> on(Difference difference, Machine answer, Budget budget) {
    String word = difference.word();
    if (word.length() > LONGEST_WORD) {
      return List.of();
    }
    if (answer instanceof Grammar grammar) {
      Recognizer recognizer = Recognizer.of(grammar, budget);
      return List.of(
          recognizer
              .leftmostRules(word, budget)
              .map(
                  rules ->
                      Code.YOUR_RUN.of(
                          "cfjudge.derivation",
                          derivation(grammar, rules, budget),
                          Text.word(word)))
              .orElseGet(() -> noDerivation(word, recognizer.viablePrefix(word, budget))));
    }
    if (answer instanceof StateMachine machine) {
      RunTree tree = RunTree.of(machine, word, MOST_NODES, budget);
      if (tree.accepts() || tree.isComplete()) {
        Text branch = ConfigurationWriter.branch(machine, word, tree.mainBranch(), MOST_SHOWN);
        return List.of(
            Code.YOUR_RUN.of(
                tree.accepts() ? "cfjudge.accepting-run" : "cfjudge.furthest-run",
                branch,
                Text.word(word)));
      }
    }
    return List.of();
  }

  private static Feedback noDerivation(String word, int viable) {
    return viable < word.length()
        ? Code.YOUR_RUN.of("cfjudge.no-word-begins", word.substring(0, viable + 1))
        : Code.YOUR_RUN.of(word.isEmpty() ? "cfjudge.start-stays" : "cfjudge.only-longer", word);
  }

  private static Text derivation(Grammar grammar, List<Rule> rules, Budget budget) {
    Rule form = Rule.of(grammar.start(), grammar.start());
    List<Text> shown = new ArrayList<>(List.of(Quoted.form(form.right())));
    for (int step = 0; step < rules.size(); step++) {
      budget.spend(10L * form.right().size());
      form = form.replacing(form.right().indexOf(rules.get(step).left()), rules.get(step).right());
      if (step < MOST_SHOWN / 2 || step >= rules.size() - MOST_SHOWN / 2) {
        shown.add(Quoted.form(form.right()));
      } else if (step == MOST_SHOWN / 2) {
        shown.add(Text.literal("…"));
      }
    }
    return Text.join(" ⇒ ", shown);
  }
}
