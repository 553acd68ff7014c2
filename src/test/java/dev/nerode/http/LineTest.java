package dev.nerode.http;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineTest {
  private static final Duration LOAN = Duration.ofSeconds(2);

  private final List<String> told = new ArrayList<>();
  private Instant now = Instant.EPOCH;
  private final Line line = new Line(1, 3, LOAN, () -> now);

  @Test
  void whoeverBeganToWaitFirstGoesFirst() {
    Line.Ticket ann = join("ann", now);
    join("bo", now);
    Line.Ticket cy = join("cy", now.minusSeconds(9));
    assertEquals(2, line.length());

    ann.leave();
    ann.leave();
    assertEquals(List.of("ann ADMITTED", "cy ADMITTED"), told);
    cy.leave();
    assertEquals(List.of("ann ADMITTED", "cy ADMITTED", "bo ADMITTED"), told);
  }

  @Test
  void oneWhoNeverLeavesHoldsUpTheNextOnlyForTheLoan() {
    join("ann", now);
    join("gone", now).leave();
    join("bo", now);
    pass(LOAN);
    assertEquals(List.of("ann ADMITTED"), told);
    pass(Duration.ofMillis(1));
    assertEquals(List.of("ann ADMITTED", "bo ADMITTED"), told);
  }

  @Test
  void bothTheLineAndTheWaitAreBounded() {
    Stream.of("ann", "bo", "cy", "di", "ed").forEach(name -> join(name, now));
    pass(Duration.ofSeconds(6));
    assertEquals(
        List.of(
            "ann ADMITTED", "ed NO_ROOM", "bo ADMITTED", "cy WAITED_IN_VAIN", "di WAITED_IN_VAIN"),
        told);
    assertEquals(0, line.length());
  }

  private Line.Ticket join(String name, Instant since) {
    return line.join(since, Duration.ofSeconds(5), outcome -> told.add(name + " " + outcome));
  }

  private void pass(Duration time) {
    now = now.plus(time);
    line.sweep();
  }
}
