package dev.nerode.exercise.kind.grammar;

import static dev.nerode.exercise.kind.grammar.Graded.refused;
import static dev.nerode.exercise.kind.grammar.Graded.right;
import static dev.nerode.exercise.kind.grammar.Graded.unreadable;
import static dev.nerode.exercise.kind.grammar.Graded.variant;
import static dev.nerode.exercise.kind.grammar.Graded.wrong;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class CykKindTest {
  private final Variant aabb =
      variant("kind: cyk\nword: aabb", "S -> A B | A T\nT -> S B\nA -> a\nB -> b");

  @Test
  void takesTheTableInAnyOrderAndSpelling() {
    right(aabb, "table:\n|4|S|\n|3|-|T|\n|2|∅|{S}|{}|\n|1|A|A|B|B|\nmember: yes");
    right(aabb, "Tabla:\n1;A;A;B;B\n2;;S;\n3;;T\n4;S\nmember: Sí");
  }

  @Test
  void chargesAMissedNonterminalOnceThoughAllAboveItIsLost() {
    wrong(
        aabb,
        "table:\n|4|-|\n|3|-|-|\n|2|-|-|-|\n|1|A|A|B|B|\nmember: no",
        0.81,
        "length 2 at position 2",
        "`S` is missing");
  }

  @Test
  void rowsThatWereNeverFilledAreAllCharged() {
    wrong(aabb, "table:\n|1|A|A|B|B|\nmember: no", 0.43);
    wrong(aabb, "member: no", 0);
  }

  @Test
  void namesWhatCannotBeReadOrSet() {
    unreadable(aabb, "table:\n|4|X|", "`X` is not a symbol");
    unreadable(aabb, "table:\n|4|-|S|", "has only 1 cell");
    refused("kind: cyk\nword: ab", "S -> a S b | a b", "`S → a S b` is not");
    refused("kind: cyk\nword: ac", "S -> S S | a", "all from `{a}`");
  }
}
