package dev.nerode.exercise.kind.grammar.internal.words;

import static dev.nerode.exercise.convert.regular.Written.states;

import dev.nerode.exercise.kind.grammar.internal.GrammarText;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.parsing.ParseTrees;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.unrestricted.DerivationSearch;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says why a word is in a language or not, in the terms of the machine that gives it. */
final class Membership {
  private static final long PER_REASON = 2_000_000;
  private static final int MOST_NODES = 2_000;
  private static final int MOST_SHOWN = 16;

  private Membership() {}

  /** The word must be known to be on that side. */
  static Text reason(Machine machine, String word, boolean inside, Budget budget) {
    return budget
        .attempt(
            Math.min(PER_REASON, budget.left() / 10), part -> evidence(machine, word, inside, part))
        .flatMap(found -> found)
        .orElse(Text.of(inside ? "words.member" : "words.no-member", Text.word(word)));
  }

  private static Optional<Text> evidence(
      Machine machine, String word, boolean inside, Budget budget) {
    if (machine instanceof RegularLanguage automaton && machine instanceof StateMachine) {
      return Optional.of(
          Text.of(
              inside ? "words.run-accepts" : "words.run-rejects",
              Text.word(word),
              run(automaton.toNfa(), word, budget)));
    }
    if (machine instanceof StateMachine stepped && (inside || machine instanceof TuringMachine)) {
      RunTree tree = RunTree.of(stepped, word, MOST_NODES, budget);
      Text branch = ConfigurationWriter.branch(stepped, word, tree.mainBranch(), MOST_SHOWN);
      return tree.accepts() || (!inside && tree.isComplete())
          ? Optional.of(
              Text.of(
                  inside ? "words.branch-accepts" : "words.branch-rejects",
                  Text.word(word),
                  branch))
          : Optional.empty();
    }
    if (!inside) {
      return machine instanceof DescribedLanguage
          ? Optional.empty()
          : Grammars.of(machine, budget).map(grammar -> whereItFails(grammar, word, budget));
    }
    if (machine instanceof RegularExpression expression) {
      return Optional.of(
          Text.of(
              "words.matches", Text.word(word), Text.join("; ", pieces(expression, word, budget))));
    }
    return derivation(machine, word, budget)
        .map(forms -> Text.of("words.derives", Text.word(word), GrammarText.derivation(forms)));
  }

  private static Optional<List<List<Symbol>>> derivation(
      Machine machine, String word, Budget budget) {
    if (machine instanceof Grammar grammar) {
      return ParseTrees.of(grammar, word, budget).stream()
          .findFirst()
          .map(tree -> Derivations.of(tree, Derivations.Order.LEFTMOST, budget));
    }
    return machine instanceof UnrestrictedGrammar grammar
        ? DerivationSearch.find(grammar, word, budget)
        : Optional.empty();
  }

  private static String run(Nfa nfa, String word, Budget budget) {
    boolean deterministic = nfa.asDfa().isPresent();
    Function<Set<Integer>, String> named = states -> states(nfa.states(), states, !deterministic);
    Set<Integer> now = nfa.closure(nfa.starts());
    StringBuilder run = new StringBuilder(named.apply(now));
    for (int at = 0; at < word.length() && !now.isEmpty(); at++) {
      budget.spend(10L * nfa.edges().size());
      now = nfa.closure(nfa.move(now, word.charAt(at)));
      run.append(" –").append(word.charAt(at)).append("→ ").append(named.apply(now));
    }
    return run.toString();
  }

  private static Text whereItFails(Grammar grammar, String word, Budget budget) {
    int viable = Recognizer.of(grammar, budget).viablePrefix(word, budget);
    if (word.isEmpty()) {
      return Text.of("words.never-empty");
    }
    return viable < word.length()
        ? Text.of("words.bad-beginning", word, word.substring(0, viable + 1))
        : Text.of("words.only-beginning", word);
  }

  /** Which piece of the word each factor, or each round of a repetition, matches. */
  private static List<Text> pieces(RegularExpression whole, String word, Budget budget) {
    BiPredicate<Regex, String> matches =
        (tree, piece) ->
            new RegularExpression(whole.alphabet(), tree).run(piece, budget) == Outcome.ACCEPT;
    Regex tree =
        whole.tree() instanceof Regex.Union union
            ? union.options().stream()
                .filter(option -> matches.test(option, word))
                .findFirst()
                .orElseThrow()
            : whole.tree();
    List<Text> pieces = new ArrayList<>();
    String unread = word;
    while (true) {
      Optional<List<Regex>> halves = halves(tree, unread);
      if (halves.isEmpty()) {
        break;
      }
      Regex head = halves.get().get(0);
      Regex tail = halves.get().get(1);
      String rest = unread;
      int cut =
          IntStream.iterate(rest.length(), at -> at - 1)
              .filter(
                  at ->
                      matches.test(head, rest.substring(0, at))
                          && matches.test(tail, rest.substring(at)))
              .findFirst()
              .orElseThrow();
      pieces.add(piece(whole, head, rest.substring(0, cut)));
      unread = rest.substring(cut);
      if (unread.isEmpty() && !(tree instanceof Regex.Concat)) {
        return pieces;
      }
      tree = tail;
    }
    pieces.add(piece(whole, tree, unread));
    return pieces;
  }

  private static Optional<List<Regex>> halves(Regex tree, String word) {
    if (tree instanceof Regex.Concat concat) {
      List<Regex> rest = concat.parts().subList(1, concat.parts().size());
      return Optional.of(
          List.of(concat.parts().get(0), rest.size() == 1 ? rest.get(0) : new Regex.Concat(rest)));
    }
    return tree instanceof Regex.Star star && !word.isEmpty()
        ? Optional.of(List.of(star.body(), star))
        : Optional.empty();
  }

  private static Text piece(RegularExpression whole, Regex part, String piece) {
    Text written =
        voice ->
            TextWriter.write(new RegularExpression(whole.alphabet(), part), voice)
                .lines()
                .reduce("", (earlier, last) -> last);
    return Text.of("words.piece", written, Text.word(piece));
  }
}
