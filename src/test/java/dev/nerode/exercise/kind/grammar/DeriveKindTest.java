package dev.nerode.exercise.kind.grammar;

import static dev.nerode.exercise.kind.grammar.Graded.refused;
import static dev.nerode.exercise.kind.grammar.Graded.right;
import static dev.nerode.exercise.kind.grammar.Graded.unreadable;
import static dev.nerode.exercise.kind.grammar.Graded.variant;
import static dev.nerode.exercise.kind.grammar.Graded.wrong;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class DeriveKindTest {
  private static final String SUMS = "E -> E + E | ( E ) | n";
  private static final String LEFT = "E => E+E => E+E+E => n+E+E => n+n+E => n+n+n";
  private static final String OTHER_LEFT = "E => E+E => n+E => n+E+E => n+n+E => n+n+n";

  private final Variant leftmost = variant("kind: derive\nword: n+n+n", SUMS);

  @Test
  void takesEveryLeftmostDerivationHoweverItIsLaidOut() {
    right(leftmost, LEFT);
    right(leftmost, OTHER_LEFT.replace("=>", "\n"));
    right(leftmost, "E + E → n + E →\n→ n + E + E\nn+E+E ⇒ n+n+E -> n+n+n");
  }

  @Test
  void pointsToTheFirstWrongStep() {
    wrong(leftmost, "E => E+E => E+n => E+E+n => n+E+n => n+n+n", 0.8, "Step 2", "leftmost");
    wrong(
        variant("kind: derive\nask: rightmost\nword: n+n", SUMS),
        "E => E+E => n+E => n+n",
        2 / 3.0,
        "rightmost");
    wrong(leftmost, "E => E+E => n+E+E => n+n+E => n+n+n", 0.6, "Step 2: no rule");
    wrong(leftmost, "E => E+E => (E)+E => (n)+E => (n)+n", 0.4, "Step 2", "cannot be derived");
    wrong(leftmost, "E => E+E", 0.2, "ends at `E + E`");
    wrong(leftmost, "n+n+n", 0);
    unreadable(leftmost, "E => E*E", "`*` is not a symbol");
  }

  @Test
  void readsTreesWhoseTerminalsAreBrackets() {
    Variant tree = variant("kind: derive\nask: tree\nword: (n)+n", SUMS);
    right(tree, "E(E('(' E(n) ')') + E(n))");
    right(tree, "E(E((E(n))), +, E(n))");
    right(tree, "E[E[(E[n])]+E[n]]");
    wrong(tree, "E(E((n)) + E(n))", 0.5, "`E → ( n )`, which is not a rule");
    wrong(tree, "E(E((E)) + E(n))", 0.75, "has no children");
    wrong(tree, "E(E(n) + E(n))", 0.38, "spell `n + n`");
    unreadable(tree, "E(E(n) + E(n)", "not closed");
    unreadable(tree, "E(".repeat(500), "too long");
  }

  @Test
  void derivesInGrammarsOfTypes1And0() {
    Variant counts =
        variant("kind: derive\nword: aabbcc", "S -> a S B c | a b c\nc B -> B c\nb B -> b b");
    right(counts, "S => aSBc => aabcBc => aabBcc => aabbcc");
    wrong(counts, "S => aSBc => aabcBc => aabbcc", 0.5, "Step 3");
    right(
        variant("kind: derive\nword: aa", "S -> L a R\nL a -> a a L\nL R -> ε"),
        "S => LaR => aaLR => aa");
  }

  @Test
  void anAmbiguityNeedsTwoDifferentDerivationsOfOneWord() {
    Variant ambiguity = variant("kind: derive\nambiguity: true", SUMS);
    right(ambiguity, "first: " + OTHER_LEFT + "\nsecond: " + LEFT);
    wrong(ambiguity, "first: " + LEFT + "\nsecond: " + LEFT.substring(5), 0.5, "the same");
    wrong(
        ambiguity,
        "first: E => E+E => n+E => n+n\nsecond: E => E+E => E+n => n+n",
        0,
        "leftmost",
        "only one parse tree");
    wrong(ambiguity, "first: " + LEFT + "\nsecond: E => n", 0.5, "Second derivation");
  }

  @Test
  void refusesWhatHasNoAnswer() {
    refused("kind: derive\nword: nn", SUMS, "does not generate");
    refused("kind: derive\nambiguity: true", "S -> a S b | ε", "two parse trees");
    refused("kind: derive\nask: tree\nword: ab", "S -> a B\na B -> a b", "context-free");
  }
}
