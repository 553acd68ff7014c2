package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.turing.Program.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Proves that a run on one tape never halts, though it never repeats, as a counter or an ever wider
 * zigzag does. It keeps only a few cells on each side of the head, and for the rest of each side
 * the set of pieces of that width which have ever lain there. If no context that can arise from
 * these halts, the run does not. This is the n-gram closed position set of the Busy Beaver
 * Challenge (2025).
 */
final class ClosedContexts {
  private static final int WIDEST = 4;
  private static final int CONTEXT_COST = 40;

  /** Each side is spelled outwards from the head. */
  private record Context(int state, String left, char head, String right) {}

  private final Program program;
  private final Budget budget;
  private final Set<String> leftPieces = new HashSet<>();
  private final Set<String> rightPieces = new HashSet<>();
  private final Set<Context> seen = new HashSet<>();
  private final List<Context> contexts = new ArrayList<>();

  private ClosedContexts(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
  }

  static boolean proveLoop(Program program, Snapshot now, Budget budget) {
    return now.tapes.length == 1
        && IntStream.rangeClosed(1, WIDEST)
            .anyMatch(width -> new ClosedContexts(program, budget).closes(now, width));
  }

  private boolean closes(Snapshot now, int width) {
    Tape tape = now.tapes[0];
    reach(
        new Context(
            now.state,
            side(tape, -1, width, leftPieces),
            tape.read(),
            side(tape, 1, width, rightPieces)));
    int pieces;
    do {
      pieces = leftPieces.size() + rightPieces.size();
      for (int index = 0; index < contexts.size(); index++) {
        if (!step(contexts.get(index))) {
          return false;
        }
      }
    } while (pieces < leftPieces.size() + rightPieces.size());
    return true;
  }

  /** Gives the piece beside the head, and collects those further out, as far as a blank one. */
  private String side(Tape tape, int direction, int width, Set<String> pieces) {
    int written = direction < 0 ? tape.position() - tape.first() : tape.last() - tape.position();
    budget.spend(8L * (written + width));
    StringBuilder cells = new StringBuilder();
    for (int away = 1; away <= written + width + 1; away++) {
      cells.append(tape.at(tape.position() + direction * away));
    }
    for (int from = 1; from + width <= cells.length(); from++) {
      pieces.add(cells.substring(from, from + width));
    }
    return cells.substring(0, width);
  }

  /** False if the machine halts or has a choice here. */
  private boolean step(Context context) {
    Rule[] rules = program.candidates(context.state(), context.head());
    if (rules.length != 1) {
      return false;
    }
    Rule rule = rules[0];
    if (rule.shift[0] == 0) {
      reach(new Context(rule.to, context.left(), rule.write[0], context.right()));
      return true;
    }
    boolean right = rule.shift[0] > 0;
    String behind = right ? context.left() : context.right();
    String ahead = right ? context.right() : context.left();
    (right ? leftPieces : rightPieces).add(behind);
    String nowBehind = rule.write[0] + behind.substring(0, behind.length() - 1);
    budget.spend(8L * program.width);
    for (int symbol = 0; symbol < program.width; symbol++) {
      String nowAhead = ahead.substring(1) + (char) symbol;
      if ((right ? rightPieces : leftPieces).contains(nowAhead)) {
        reach(
            new Context(
                rule.to,
                right ? nowBehind : nowAhead,
                ahead.charAt(0),
                right ? nowAhead : nowBehind));
      }
    }
    return true;
  }

  private void reach(Context context) {
    budget.spend(CONTEXT_COST);
    if (seen.add(context)) {
      contexts.add(context);
    }
  }
}
