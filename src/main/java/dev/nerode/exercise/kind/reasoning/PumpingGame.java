package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.pumping.Split;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One play of the pumping game, as far as the student's sheet goes. */
final class PumpingGame {
  /**
   * The server's word or split against a wrong claim is a winning move for the other side. So for a
   * mark it moves only against a right claim, and only once that is submitted, since whether it
   * moves tells whether the claim is right.
   */
  enum Stakes {
    PRACTICE,
    DRAFT,
    ATTEMPT
  }

  /** Where the play stands. */
  sealed interface State {}

  /** The student is to move. */
  record Waiting(Task.Turn turn) implements State {}

  /** All moves are made. */
  record Over(Result result) implements State {}

  private static final double FOR_THE_CLAIM = 0.1;
  private static final double FOR_ALL_BUT_THE_LAST_MOVE = 0.6;

  private final Opponent opponent;
  private final SheetAnswer moves;
  private final Stakes stakes;
  private final Budget budget;

  PumpingGame(Opponent opponent, SheetAnswer moves, Stakes stakes, Budget budget) {
    this.stakes = stakes;
    this.opponent = opponent;
    this.moves = moves;
    this.budget = budget;
  }

  State state() {
    List<String> claim = moves.chosen("claim");
    if (claim.isEmpty()) {
      return waiting(Text.of("pumping.turn-claim"), "claim");
    }
    return claim.contains("regular") ? defence() : attack();
  }

  private State attack() {
    int n = opponent.n();
    if (moves.line("word").isBlank()) {
      return waiting(Text.of("pumping.turn-word", n), "word");
    }
    String word = word("word", n);
    if (word.length() < n || !opponent.contains(word, budget)) {
      return waiting(
          Text.of(
              word.length() < n ? "pumping.word-short" : "pumping.word-outside",
              PowerWord.written(word),
              n),
          "word");
    }
    if (stakes == Stakes.DRAFT) {
      return unsent("i");
    }
    if (stakes == Stakes.ATTEMPT && opponent.lengths().isPresent()) {
      return wrongClaim("pumping.is-regular");
    }
    Split split = opponent.hardestSplit(word, budget);
    if (moves.line("i").isBlank()) {
      return waiting(Text.of("pumping.turn-i", written(split)), "i");
    }
    return new Over(
        judgeAttack(split, moves.line("i").parsed(typed -> PowerWord.number(typed, n))));
  }

  private Result judgeAttack(Split split, int times) {
    boolean hasEscape = opponent.escape(split, budget).isPresent();
    if (opponent.contains(split.pumped(times), budget)) {
      Result lost =
          Result.incorrect(
              0,
              List.of(
                  Code.STILL_INSIDE.of(
                      "pumping.still-inside",
                      written(split),
                      times,
                      PowerWord.written(split.pumped(times)))));
      if (opponent.lengths().isPresent()) {
        return lost.plusHints(hint("pumping.hint-regular"));
      }
      return hasEscape
          ? lost.plusHints(hint("pumping.hint-other-i"))
              .withCredit(FOR_ALL_BUT_THE_LAST_MOVE, Text.of("pumping.credit-word"))
          : lost.plusHints(hint("pumping.hint-other-word"))
              .withCredit(FOR_THE_CLAIM, Text.of("pumping.credit-claim"));
    }
    // The hardest split has an escape only if all have. An i beyond our search must be tried on the
    // rest.
    boolean beatsEverySplit =
        hasEscape
            || Split.all(split.pumped(1), opponent.n()).stream()
                .allMatch(
                    other ->
                        !opponent.contains(other.pumped(times), budget)
                            || opponent.escape(other, budget).isPresent());
    return beatsEverySplit
        ? won("pumping.won-attack", PowerWord.written(split.pumped(times)), opponent.n())
        : Result.undecided(Code.OUT_OF_BUDGET.of("pumping.unsettled"));
  }

  private State defence() {
    if (moves.line("length").isBlank()) {
      return waiting(Text.of("pumping.turn-length", Opponent.LONGEST_CLAIM), "length");
    }
    int n = moves.line("length").parsed(typed -> PowerWord.number(typed, 0));
    if (n < 1 || n > Opponent.LONGEST_CLAIM) {
      return waiting(Text.of("pumping.turn-length", Opponent.LONGEST_CLAIM), "length");
    }
    if (stakes == Stakes.DRAFT) {
      return unsent("x", "y");
    }
    Optional<String> challenge = opponent.hardestWord(n, budget);
    if (challenge.isEmpty()) {
      return new Over(won("pumping.won-finite", n));
    }
    String word = challenge.get();
    if (stakes == Stakes.ATTEMPT && opponent.lengths().isEmpty()) {
      if (!opponent.refutes(word, n, budget)) {
        throw new BadExercise(Text.of("pumping.bad-witness", n), 0);
      }
      return wrongClaim("pumping.is-not-regular");
    }
    Text ask = Text.of("pumping.turn-split", PowerWord.written(word), n);
    if (moves.line("y").isBlank()) {
      return waiting(ask, "x", "y");
    }
    String x = word("x", n);
    String y = word("y", n);
    if (y.isEmpty() || (x + y).length() > n || !word.startsWith(x + y)) {
      return waiting(Text.sentences(Text.of("pumping.not-a-split"), ask), "x", "y");
    }
    return new Over(judgeDefence(new Split(x, y, word.substring((x + y).length())), n));
  }

  private Result judgeDefence(Split split, int n) {
    OptionalInt escape = opponent.escape(split, budget);
    if (escape.isEmpty()) {
      if (opponent.lengths().isEmpty() || !opponent.isPumpingLength(n)) {
        throw new BadExercise(Text.of("pumping.bad-witness", n), 0);
      }
      return won("pumping.won-defence", n);
    }
    Result lost =
        Result.incorrect(
            0,
            List.of(
                Code.PUMPED_OUT.of(
                    "pumping.pumped-out",
                    written(split),
                    escape.getAsInt(),
                    PowerWord.written(split.pumped(escape.getAsInt())))));
    if (opponent.lengths().isEmpty()) {
      return lost.plusHints(hint("pumping.hint-not-regular"));
    }
    return opponent.isPumpingLength(n)
        ? lost.plusHints(hint("pumping.hint-other-split"))
            .withCredit(FOR_ALL_BUT_THE_LAST_MOVE, Text.of("pumping.credit-length"))
        : lost.plusHints(hint("pumping.hint-longer"))
            .withCredit(FOR_THE_CLAIM, Text.of("pumping.credit-claim"));
  }

  /** The last move is asked for, and is not looked at. */
  private State unsent(String... parts) {
    return moves.line(parts[parts.length - 1]).isBlank()
        ? waiting(Text.of("pumping.turn-submit"), parts)
        : waiting(Text.of("editor.game-over"));
  }

  private static Over wrongClaim(String key) {
    return new Over(Result.incorrect(0, List.of(Code.WRONG_CHOICE.of(key))));
  }

  static Text written(Split split) {
    return Text.of(
        "pumping.split",
        PowerWord.written(split.x()),
        PowerWord.written(split.y()),
        PowerWord.written(split.z()));
  }

  private String word(String key, int n) {
    return moves
        .line(key)
        .parsed(typed -> PowerWord.read(typed, opponent.language().alphabet(), n));
  }

  private static Result won(String key, Object... arguments) {
    return Result.correct().plusFeedback(List.of(Code.GAME_WON.of(key, arguments)));
  }

  private static List<Feedback> hint(String key) {
    return List.of(Code.HINT.of(key));
  }

  private static Waiting waiting(Text says, String... parts) {
    return new Waiting(new Task.Turn(says, List.of(parts)));
  }
}
