package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Claim.Premise;
import dev.nerode.theory.contextfree.Claim.Progress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rules of inference for a {@link Claim}. Each step is a list of premises that together imply
 * the claim, whatever the tests say: tests only choose which steps are worth offering.
 */
final class ProofSteps {
  private static final int LONGEST_FORM = 40;
  private static final int MOST_BOUNDS = 40;
  private static final int MOST_CHOICES = 3;
  private static final int LONGEST_FOLD = 5;
  private static final Comparator<String> SHORT_FIRST = Words.SHORTLEX;

  private final IndexedGrammar grammar;
  private final ClaimTester tester;
  private final Budget budget;

  /** For a piece of a form, what seems to derive all of its words. */
  private final Map<String, Set<String>> ties = new HashMap<>();

  /** The symbols from which bounds are made: those of the grammar that must derive more. */
  private final BitSet own;

  ProofSteps(IndexedGrammar grammar, BitSet own, ClaimTester tester, Budget budget) {
    this.own = own;
    this.grammar = grammar;
    this.tester = tester;
    this.budget = budget;
  }

  /** The ways to prove the claim. A step without premises proves it outright. */
  List<List<Premise>> of(Claim claim) {
    String form = claim.form();
    if (claim.bounds().contains(form)
        || (form.isEmpty() && claim.bounds().stream().anyMatch(tester::isNullable))) {
      return List.of(List.of());
    }
    List<List<Premise>> steps = new ArrayList<>();
    if (form.isEmpty() || form.length() > LONGEST_FORM) {
      return steps;
    }
    // A step that only makes a claim smaller loses little, so nothing is tried beside it.
    cancel(claim, steps);
    if (steps.isEmpty() && grammar.isTerminal(form.charAt(0))) {
      peel(claim, true, steps);
    }
    if (steps.isEmpty() && claim.bounds().size() == 1) {
      split(form, claim.bounds().get(0), steps);
    }
    if (steps.isEmpty() && form.length() > 1) {
      translate(claim, steps);
    }
    if (steps.isEmpty()) {
      unfoldForm(claim, steps);
      peel(claim, true, steps);
      peel(claim, false, steps);
      if (claim.bounds().size() == 1) {
        unfoldBound(form, claim.bounds().get(0), steps);
      }
      rewrite(claim, steps);
    }
    return steps;
  }

  /** Takes off a first or last symbol that the form shares with each bound. */
  private void cancel(Claim claim, List<List<Premise>> steps) {
    String form = claim.form();
    for (boolean front : List.of(true, false)) {
      String end = front ? form.substring(0, 1) : form.substring(form.length() - 1);
      if (steps.isEmpty()
          && claim.bounds().stream()
              .allMatch(bound -> front ? bound.startsWith(end) : bound.endsWith(end))) {
        narrowed(
                peeled(form, front),
                claim.bounds().stream().map(bound -> peeled(bound, front)).toList())
            .forEach(rest -> steps.add(List.of(rest.with(progressWithout(end)))));
      }
    }
  }

  private static String peeled(String form, boolean front) {
    return front ? form.substring(1) : form.substring(0, form.length() - 1);
  }

  /** Replaces all nonterminals of the other grammar at once with what they are tied to. */
  private void translate(Claim claim, List<List<Premise>> steps) {
    String form = claim.form();
    List<Premise> premises = new ArrayList<>();
    StringBuilder translated = new StringBuilder();
    for (int at = 0; at < form.length(); at++) {
      String symbol = form.substring(at, at + 1);
      Optional<String> tie = own.get(form.charAt(at)) ? Optional.empty() : tightest(tiesOf(symbol));
      String around = form.substring(0, at) + form.substring(at + 1);
      tie.ifPresent(bound -> premises.add(Claim.of(symbol, bound).with(progressWithout(around))));
      translated.append(tie.orElse(symbol));
    }
    if (!premises.isEmpty() && tester.passes(translated.toString(), claim.bounds())) {
      premises.add(
          new Claim(translated.toString(), claim.bounds()).with(Progress.OTHER_DERIVATION));
      steps.add(premises);
    }
  }

  private Optional<String> tightest(Set<String> ties) {
    return ties.stream().reduce((best, next) -> tester.passes(best, next) ? best : next);
  }

  /** A case for each rule of the form's first nonterminal. */
  private void unfoldForm(Claim claim, List<List<Premise>> steps) {
    OptionalInt first =
        IntStream.range(0, claim.form().length())
            .filter(at -> !grammar.isTerminal(claim.form().charAt(at)))
            .findFirst();
    if (first.isEmpty()) {
      return;
    }
    List<Premise> cases = new ArrayList<>();
    for (String unfolded : unfolded(claim.form(), first.getAsInt())) {
      List<Claim> narrowed = narrowed(unfolded, claim.bounds());
      if (narrowed.isEmpty()) {
        return;
      }
      cases.add(narrowed.get(0).with(Progress.SMALLER_DERIVATION));
    }
    steps.add(cases);
  }

  /** Takes the first or last symbol off the form, and off those bounds that unfold to have it. */
  private void peel(Claim claim, boolean front, List<List<Premise>> steps) {
    String form = claim.form();
    char symbol = form.charAt(front ? 0 : form.length() - 1);
    Set<String> seen = new HashSet<>(claim.bounds());
    Deque<String> pending = new ArrayDeque<>(claim.bounds());
    List<String> rests = new ArrayList<>();
    while (!pending.isEmpty() && seen.size() < MOST_BOUNDS) {
      String bound = pending.remove();
      int end = front ? 0 : bound.length() - 1;
      if (!bound.isEmpty() && bound.charAt(end) == symbol) {
        rests.add(peeled(bound, front));
      } else if (!bound.isEmpty()) {
        unfolded(bound, end).stream().filter(seen::add).forEach(pending::add);
      }
    }
    Progress progress = progressWithout(String.valueOf(symbol));
    narrowed(peeled(form, front), rests).forEach(rest -> steps.add(List.of(rest.with(progress))));
  }

  /** Cuts both sides in two, and compares the halves. */
  private void split(String form, String bound, List<List<Premise>> steps) {
    for (int cut = 1; cut < form.length(); cut++) {
      String head = form.substring(0, cut);
      String tail = form.substring(cut);
      for (int other = 1; other < bound.length(); other++) {
        if (tester.passes(head, bound.substring(0, other))
            && tester.passes(tail, bound.substring(other))) {
          steps.add(
              List.of(
                  Claim.of(head, bound.substring(0, other)).with(progressWithout(tail)),
                  Claim.of(tail, bound.substring(other)).with(progressWithout(head))));
        }
      }
    }
  }

  /** Applies rules to one nonterminal of the bound. */
  private void unfoldBound(String form, String bound, List<List<Premise>> steps) {
    for (int at = 0; at < bound.length(); at++) {
      narrowed(form, unfolded(bound, at))
          .forEach(claim -> steps.add(List.of(claim.with(Progress.NONE))));
    }
  }

  /** Replaces a piece of the form with what it is tied to, and owes the proof of that tie. */
  private void rewrite(Claim claim, List<List<Premise>> steps) {
    String form = claim.form();
    if (form.length() == 1
        && claim.bounds().size() == 1
        && claim.bounds().get(0).length() <= LONGEST_FOLD) {
      tiesOf(form).add(claim.bounds().get(0));
    }
    for (int from = 0; from < form.length(); from++) {
      for (int to = from + 1; to <= Math.min(form.length(), from + LONGEST_FOLD); to++) {
        String piece = form.substring(from, to);
        String around = form.substring(0, from) + form.substring(to);
        for (String tie : tiesOf(piece)) {
          String rewritten = form.substring(0, from) + tie + form.substring(to);
          if (!claim.bounds().equals(List.of(tie)) || !around.isEmpty()) {
            if (tester.passes(rewritten, claim.bounds())) {
              steps.add(
                  List.of(
                      Claim.of(piece, tie).with(progressWithout(around)),
                      new Claim(rewritten, claim.bounds()).with(Progress.OTHER_DERIVATION)));
            }
          }
        }
      }
    }
  }

  private Set<String> tiesOf(String piece) {
    budget.spend(30);
    return ties.computeIfAbsent(
        piece,
        unseen -> {
          Set<String> found = new LinkedHashSet<>();
          for (int symbol = grammar.start(); symbol < grammar.symbols(); symbol++) {
            String tie = String.valueOf((char) symbol);
            if (own.get(symbol) && !tie.equals(piece) && tester.passes(piece, tie)) {
              found.add(tie);
            }
          }
          return found;
        });
  }

  /** What is gained by going on with a form from which these symbols were taken. */
  private Progress progressWithout(String taken) {
    if (taken.isEmpty()) {
      return Progress.NONE;
    }
    return tester.isNullable(taken) ? Progress.SMALLER_DERIVATION : Progress.SHORTER_WORD;
  }

  /** Claims with as few of these bounds as seem to be enough; none if all of them are too few. */
  private List<Claim> narrowed(String form, List<String> bounds) {
    if (bounds.contains(form)) {
      return List.of(Claim.of(form, form));
    }
    List<String> kept =
        new ArrayList<>(
            bounds.stream()
                .filter(bound -> bound.length() <= LONGEST_FORM)
                .distinct()
                .sorted(SHORT_FIRST)
                .toList());
    if (!tester.passes(form, kept)) {
      return List.of();
    }
    List<Claim> alone =
        kept.stream()
            .filter(bound -> tester.passes(form, bound))
            .limit(MOST_CHOICES)
            .map(bound -> Claim.of(form, bound))
            .toList();
    if (!alone.isEmpty()) {
      return alone;
    }
    for (int at = kept.size() - 1; at >= 0; at--) {
      String dropped = kept.remove(at);
      if (!tester.passes(form, kept)) {
        kept.add(at, dropped);
      }
    }
    return List.of(new Claim(form, List.copyOf(kept)));
  }

  /** The form with each rule applied at that position; nothing for a terminal. */
  private List<String> unfolded(String form, int at) {
    List<String> forms = new ArrayList<>();
    for (int rule : grammar.rulesOf(form.charAt(at))) {
      StringBuilder next = new StringBuilder().append(form, 0, at);
      for (int symbol : grammar.right(rule)) {
        next.append((char) symbol);
      }
      budget.spend(40 + next.length());
      forms.add(next.append(form, at + 1, form.length()).toString());
    }
    return forms;
  }
}
