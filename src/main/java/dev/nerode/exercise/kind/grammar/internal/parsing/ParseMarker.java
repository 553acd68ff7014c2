package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.parsing.Move;
import dev.nerode.theory.parsing.Parser;
import dev.nerode.theory.parsing.Parser.Moment;
import dev.nerode.theory.parsing.Parser.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Marks the rows of a parse, top-down or bottom-up, each against the row before it. */
final class ParseMarker {
  /** A row as typed, with any fault in what it says besides the moment and the move. */
  record Typed(Moment moment, Move move, Optional<Text> fault) {}

  private static final Pattern ACCEPT =
      Pattern.compile("(?iu)(?:acc(?:ept(?:ed)?)?|acep(?:tar?|tad[ao]|taci[oó]n)?|ok|fin)\\.?");
  private static final Pattern ERROR = Pattern.compile("(?iu)(?:err(?:or)?|reject|rechazar?)\\.?");

  private final Parser parser;
  private final List<Step> truth;
  private final BiPredicate<Moment, Move> ownTableSays;
  private final Tally tally;

  ParseMarker(
      Parser parser, List<Step> truth, BiPredicate<Moment, Move> ownTableSays, Tally tally) {
    this.parser = parser;
    this.truth = truth;
    this.ownTableSays = ownTableSays;
    this.tally = tally;
  }

  /** The move that ends a parse, if the text names one. */
  static Optional<Move> ending(String text) {
    if (ACCEPT.matcher(text).matches()) {
      return Optional.of(Move.Plain.ACCEPT);
    }
    return ERROR.matcher(text).matches() ? Optional.of(Move.Plain.ERROR) : Optional.empty();
  }

  static Text input(Moment moment) {
    return Text.literal(moment.input() + FirstFollow.END);
  }

  void mark(List<Typed> rows) {
    Optional<Moment> expected = Optional.of(truth.get(0).moment());
    boolean afterMistake = false;
    boolean carriedLast = false;
    Set<Moment> credited = new HashSet<>();
    for (int index = 0; index < rows.size(); index++) {
      Typed row = rows.get(index);
      boolean onTrack = truth.stream().anyMatch(step -> step.moment().equals(row.moment()));
      boolean follows =
          expected.equals(Optional.of(row.moment()))
              || (afterMistake && (onTrack || expected.isEmpty()));
      boolean proper = parser.move(row.moment()).equals(row.move());
      boolean excused =
          tally.hasMistake() && (proper || ownTableSays.test(row.moment(), row.move()));
      afterMistake = !follows || row.fault().isPresent() || !(excused || (proper && onTrack));
      carriedLast = !afterMistake && !(proper && onTrack);
      if (afterMistake) {
        complain(row, index + 1, follows);
      } else if (credited.size() < truth.size() && credited.add(row.moment())) {
        if (carriedLast) {
          tally.carried();
        } else {
          tally.right();
        }
      }
      expected = parser.after(row.moment(), row.move());
    }
    boolean ended = !rows.isEmpty() && rows.get(rows.size() - 1).move().ends();
    int missing = ended && carriedLast ? 0 : Math.max(ended ? 0 : 1, truth.size() - rows.size());
    for (int row = 0; row < missing; row++) {
      tally.wrong(Code.WRONG_STEP.of("symbols.parse-unfinished"));
    }
  }

  private void complain(Typed row, int number, boolean follows) {
    if (!follows) {
      tally.wrong(
          Code.WRONG_STEP.of(number == 1 ? "symbols.parse-start" : "symbols.parse-row", number));
    } else {
      tally.wrong(
          Code.WRONG_STEP.of(
              row.fault().isPresent() ? "symbols.parse-detail" : "symbols.parse-action", number),
          row.fault().orElse(Text.of("symbols.parse-look", row.moment().lookahead())));
    }
  }
}
