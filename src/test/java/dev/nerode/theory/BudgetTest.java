package dev.nerode.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void workInAPortionIsChargedToTheWhole() {
    Budget whole = Budget.of(100);
    whole.portion(60).portion(50).spend(30);
    assertEquals(70, whole.left());
  }

  @Test
  void aFailedAttemptCostsItsPortionAndNoMore() {
    Budget whole = Budget.of(100);
    Optional<String> outcome =
        whole.attempt(
            40,
            part -> {
              part.spend(1_000);
              return "done";
            });
    assertEquals(Optional.empty(), outcome);
    assertEquals(60, whole.left());
    whole.spend(60);
    assertThrows(WorkLimitExceeded.class, () -> whole.spend(1));
  }

  @Test
  void theCheckpointRunsOnceWhereverTheWorkIsDone() {
    List<Long> leftAtCheckpoint = new ArrayList<>();
    Budget whole = Budget.of(100);
    Budget part = whole.withCheckpoint(10, () -> leftAtCheckpoint.add(whole.left())).portion(50);
    IntStream.range(0, 10).forEach(step -> part.spend(4));
    assertEquals(List.of(88L), leftAtCheckpoint);
  }
}
