package dev.nerode.exercise.kind.grammar;

import static dev.nerode.exercise.kind.grammar.Graded.refused;
import static dev.nerode.exercise.kind.grammar.Graded.right;
import static dev.nerode.exercise.kind.grammar.Graded.unreadable;
import static dev.nerode.exercise.kind.grammar.Graded.variant;
import static dev.nerode.exercise.kind.grammar.Graded.wrong;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class LlKindTest {
  private static final String SUMS = "E -> T R\nR -> + T R | ε\nT -> ( E ) | n";
  private static final String SETS = "sets:\n|E|(, n|), $|\n|R|+, ε|), $|\n|T|(, n|+, ), $|\n";
  private static final String TABLE =
      "table:\n||n|+|(|)|$|\n|E|E->TR||1|||\n|R||+TR||λ|R ::= ε|\n|T|n||(E)|||\n";
  private static final String PARSE =
      "|E$|n$|1|\n|TR$|n$|T -> n|\n|nR$|n$|match n|\n|R$|$|ε|\n|$|$|accept|\n";

  private final Variant analysis = variant("kind: ll1", SUMS);
  private final Variant parse = variant("kind: ll1\nask: parse\nword: n", SUMS);

  @Test
  void takesRulesInFullByRightSideOrByNumber() {
    right(analysis, SETS + TABLE + "ll1: yes");
  }

  @Test
  void aMistakeInFollowIsChargedOnceThoughItSpreadsToOtherSetsAndTheTable() {
    String answer = SETS.replace("), $", "$") + TABLE.replace("λ", "") + "ll1: yes";
    wrong(analysis, answer, 12 / 13.0, "the FOLLOW set of `E`", "`)` is missing", "2 more follow");
  }

  @Test
  void setsThatOnlySupportEachOtherAreCharged() {
    Variant circular = variant("kind: ll1\nask: first", "S -> A b | a\nA -> S c");
    right(circular, "|S|a|\n|A|a|");
    Variant longer = variant("kind: ll1\nask: first", "S -> A b | a B\nA -> S c\nB -> c");
    wrong(longer, "|S|a b|\n|A|a b|\n|B|c|", 2 / 3.0, "`b` does not belong");
    wrong(circular, "|S|a b|\n|A|a b|", 0, "`b` does not belong");
  }

  @Test
  void aConflictNeedsAllItsRules() {
    Variant conflict = variant("kind: ll1\nask: table", "S -> a S | a");
    right(conflict, "table:\n|S|2, S -> aS||\nll1: no");
    wrong(conflict, "table:\n|S|1||\nll1: yes", 0, "row `S`, column `a`");
    wrong(conflict, "ll1: no", 0, "Not answered: Table");
    wrong(conflict, "ll1: yes", 0);
  }

  @Test
  void theStackMayFaceEitherWay() {
    right(parse, PARSE);
    right(parse, "|$E|n$|1|\n|$RT|n$|5|\n|$Rn|n$|emparejar|\n|$R|$|3|\n|$|$|aceptar|");
    right(parse, "|E|n|1|\n|RT|n|5|\n|Rn|n|match|\n|R|ε|3|\n|ε|ε|accept|");
    right(variant("kind: ll1\nask: parse\nword: +", SUMS), "|E$|+$|error|");
  }

  @Test
  void theInputColumnMayComeFirst() {
    String rows = "|n$|E$|1|\n|n$|TR$|T -> n|\n|n$|nR$|match n|\n|$|R$|ε|\n|$|$|accept|\n";
    right(parse, "|Input|Stack|Action|\n" + rows);
    right(parse, rows);
    wrong(parse, rows.replace("|TR$|", "|T$|"), 0.8, "row 2");
  }

  @Test
  void pointsToTheFirstWrongRowOfAParse() {
    wrong(parse, PARSE.replace("|TR$|", "|T$|"), 0.8, "row 2");
    wrong(parse, PARSE.replace("match n", "match +"), 0.8, "row 3");
    wrong(parse, "|E$|n$|1|", 0.2, "unfinished");
    wrong(parse, "|$|$|accept|", 0, "initial stack");
    wrong(parse, PARSE + "|$|$|accept|", 5 / 6.0, "row 6");
  }

  @Test
  void namesWhatCannotBeReadOrSet() {
    unreadable(parse, "|E$|n$|E -> n|", "is not an action");
    refused("kind: ll1\nword: a", "S -> a S | a", "not LL(1)");
    refused("kind: ll1", "S -> a\nA -> b", "useless");
    refused("kind: ll1\nask: last", "S -> a", "first, follow, table, parse");
  }
}
