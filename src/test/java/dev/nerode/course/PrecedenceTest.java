package dev.nerode.course;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.course.Precedence.Arrival;
import dev.nerode.exercise.FeedbackLevel;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrecedenceTest {
  private static final Terms ONE_ATTEMPT =
      new Terms(
          null,
          null,
          null,
          0,
          1,
          Terms.Scoring.BEST,
          FeedbackLevel.HINTS,
          Terms.Solutions.NEVER,
          false);

  @Test
  void theFirstOfOneSittingHasTheAttempt() {
    assertEquals(List.of("50"), admitted(List.of(at(52), at(50), at(59)), List.of(), false));
  }

  @Test
  void anAnswerThatWasGivenUpStandsInNobodysWay() {
    assertEquals(List.of("59"), admitted(List.of(at(10), at(59)), List.of(), false));
    assertEquals(List.of("59"), admitted(List.of(at(50), at(59)), List.of(minute(55)), false));
  }

  @Test
  void afterTheSolutionAReceiptAloneIsNotEnough() {
    List<Arrival> byReceipt = List.of(new Arrival("59", minute(59), 0, false));
    assertEquals(List.of("59"), admitted(byReceipt, List.of(), false));
    assertEquals(List.of(), admitted(byReceipt, List.of(), true));
    assertEquals(List.of("59"), admitted(List.of(at(59)), List.of(), true));
  }

  @Test
  void oneSenderCannotFillTheServersMemory() {
    UnstoredAnswers unstored = new UnstoredAnswers();
    for (int answer = 0; answer < 1_000; answer++) {
      unstored.turnAway(unstored.note(1, "n" + answer, minute(0), new Receipt.Sender("eager", 0)));
    }
    unstored.turnAway(unstored.note(1, "n0", minute(1), new Receipt.Sender("owner", 0)));
    assertEquals(UnstoredAnswers.MOST_FROM_ONE + 1, unstored.turnedAway(10_000).size());
  }

  private static List<String> admitted(
      List<Arrival> arrivals, List<Instant> taken, boolean solutionSeen) {
    Precedence precedence = new Precedence(arrivals, taken);
    return arrivals.stream()
        .filter(arrival -> precedence.admits(arrival, ONE_ATTEMPT, 0, solutionSeen))
        .map(Arrival::digest)
        .toList();
  }

  private static Arrival at(int minute) {
    return new Arrival(String.valueOf(minute), minute(minute), null, false);
  }

  private static Instant minute(int minute) {
    return Instant.EPOCH.plusSeconds(60L * minute);
  }
}
