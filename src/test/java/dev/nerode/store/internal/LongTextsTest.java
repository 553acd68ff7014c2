package dev.nerode.store.internal;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class LongTextsTest {
  @Test
  void aLongTextWaitsForRoomAndAShortOneDoesNot() {
    LongTexts texts = new LongTexts();
    try (LongTexts.Share all = texts.take(Integer.MAX_VALUE)) {
      CompletableFuture<String> second = new CompletableFuture<>();
      Thread waiting = new Thread(() -> second.complete(texts.with(3_000_000, () -> "long")));
      waiting.start();
      await().until(() -> waiting.getState() == Thread.State.TIMED_WAITING);
      assertEquals("short", texts.with(LongTexts.SHORT, () -> "short"));
      assertFalse(second.isDone());
      all.keep(3_000_000);
      assertEquals("long", second.join());
    }
  }
}
