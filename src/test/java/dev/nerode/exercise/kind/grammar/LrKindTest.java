package dev.nerode.exercise.kind.grammar;

import static dev.nerode.exercise.kind.grammar.Graded.refused;
import static dev.nerode.exercise.kind.grammar.Graded.right;
import static dev.nerode.exercise.kind.grammar.Graded.unreadable;
import static dev.nerode.exercise.kind.grammar.Graded.variant;
import static dev.nerode.exercise.kind.grammar.Graded.wrong;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class LrKindTest {
  private static final String BRACKETED = "S -> A\nA -> a | ( a )";
  private static final String ITEMS =
      """
      items:
      q0 = { [S ::= .A, $], [A ::= .(a), $], [A ::= .a, $] }
      q₁ = { [S ::= A., $] }
      q2: A -> a•, $
      q_3:
        [A → ( · a ), $]
      q5: [A -> (a)., $]
      q4: [A -> (a.), $]
      """;
  private static final String TABLE =
      """
      table:
      |  |$ |a  |( |) |A |
      |q0|  |D_2|D3|  |D1|
      |q1|R1|
      |q2|R2|
      |q3|  |s4 |
      |q4|  |   |  |D5|
      |q5|R3|
      """;
  private static final String PARSE =
      """
      parse:
      |q0|(a)$|Desplazar a q3|
      |q0 ( q3|a)$|Desplazar a q4|
      |q0(q3aq4|)$|d5|
      |q0 ( q3 a q4 ) q5|$|Reducir por A ::= (a)|
      |q0 A|$|Desplazar a q1|
      |q0 A q1|$|Reducir por S ::= A|
      """;

  private final Variant whole = variant("kind: lr1\naugment: false\nword: (a)", BRACKETED);
  private final Variant items = variant("kind: lr1\naugment: false\nask: items", BRACKETED);

  @Test
  void takesAnyNumberingAndSpelling() {
    right(whole, ITEMS + TABLE + PARSE);
    right(whole, (ITEMS + TABLE + PARSE).replace("5", "77"));
    right(
        whole,
        ITEMS + TABLE + "parse:\n|$|(a)$|shift|\n|$(|a)$|s|\n|$(a|)$|s5|\n|$(a)|$|r3|\n|$A|$|acc|");
    right(
        whole,
        ITEMS
            + TABLE
            + "parse:\n|0|(a)$|s3|\n|0 3|a)$|s4|\n|0 3 4|)$|s5|\n|0 3 4 5|$|r3|\n|0 1|$|acc|");
  }

  @Test
  void takesTheInputColumnFirstWithOrWithoutAHeader() {
    String rows =
        """
        (a)\\$\tq_0\tDesplazar a q_3
        a)\\$\t$q_0 (q_3$\tDesplazar a q_4
        )\\$\t$q_0 (q_3 a q_4$\tDesplazar a q_5
        \\$\t$q_0 (q_3 a q_4) q_5$\tReducir por la 3ª producción $A ::= (a)$
        \\$\t$q_0 A$\tDesplazar a q_1
        \\$\t$q_0 A q_1$\tReducir por $S ::= A$ (Fin proceso)
        """;
    String before = ITEMS + TABLE.replace("|  |$ |", "|q_i|\\$|") + "parse:\n";
    right(whole, before + "Entrada\tPila\tAcción\n" + rows);
    right(whole, before + rows);
    right(whole, before + rows.replace(" $A ::= (a)$", ""));
    wrong(whole, before + rows.replace("(q_3$", "(q_2$"), 18 / 19.0, "row 2 of the parse");
  }

  @Test
  void keepsApartStatesThatDifferOnlyInLookaheads() {
    Variant twice = variant("kind: lr1\nask: items", "S -> C C\nC -> c C | d");
    String start =
        """
        0: [S' -> .S, $] [S -> .CC, $] [C -> .cC, c/d] [C -> .d, c/d]
        1: [S' -> S., $]
        2: [S -> C.C, $] [C -> .cC, $] [C -> .d, $]
        5: [S -> CC., $]
        """;
    String three =
        "3%1$s: [C -> c.C, %2$s] [C -> .cC, %2$s] [C -> .d, %2$s]\n4%1$s: [C -> d., %2$s]\n8%1$s: [C -> cC., %2$s]\n";
    right(twice, start + three.formatted(0, "c, d") + three.formatted(1, "$"));
    wrong(twice, start + three.formatted(0, "c/d/$"), (4 + 2) / 10.0, "state `30`");
  }

  @Test
  void aWrongLookaheadIsChargedOnceThroughSetsAndTable() {
    Variant both = variant("kind: lr1\naugment: false\nask: [items, table]", BRACKETED);
    String sets = ITEMS.replace(".a, $", ".a, )").replace("a•, $", "a•, )");
    wrong(
        both,
        sets + TABLE.replace("|q2|R2|", "|q2||||R2|") + "lr1: yes",
        13 / 14.0,
        "state `q0`",
        "`[A → · a, )]` does not belong");
  }

  @Test
  void aMissingOrRepeatedSetIsNamed() {
    wrong(items, ITEMS.replace("q5: [A -> (a)., $]\n", ""), 5 / 6.0, "state `q4` leads on `)`");
    wrong(items, ITEMS + "q6: [A -> a., $]", 6 / 7.0, "same items as state `q2`");
  }

  @Test
  void aWrongCellOrStateIsNamed() {
    wrong(whole, ITEMS + TABLE.replace("R3", "R2") + PARSE, 18 / 19.0, "row `q5`, column `$`");
    wrong(
        whole,
        ITEMS + TABLE + PARSE.replace("q0 ( q3|", "q0 ( q2|"),
        18 / 19.0,
        "row 2 of the parse");
    wrong(whole, ITEMS + TABLE + "|q9|R2|\n" + PARSE, 0.95, "row `q9`");
    wrong(whole, TABLE + PARSE, 13 / 19.0, "Not answered");
  }

  @Test
  void aConflictNeedsBothActions() {
    Variant ambiguous = variant("kind: lr1\nask: table", "S -> S S | a");
    String table = "table:\n|0|s2||1|\n|1|s2|acc|3|\n|2|r2|r2|\n|3|r1/s2|r1|3|\n";
    right(ambiguous, table + "lr1: no");
    wrong(ambiguous, table.replace("r1/", "") + "lr1: yes", 9 / 10.0, "`r1` is missing");
  }

  @Test
  void namesWhatCannotBeReadOrSet() {
    unreadable(items, "q0: [S -> A, $]", "is not an item");
    unreadable(items, "q0: [S -> .A]", "is not an item");
    unreadable(items, "[S -> .A, $]", "its name and a colon");
    refused("kind: lr1\naugment: false", "S -> a S | b", "one rule");
    refused("kind: lr1\nword: a", "S -> S S | a", "not LR(1)");
  }
}
