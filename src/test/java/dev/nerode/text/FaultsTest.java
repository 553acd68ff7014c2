package dev.nerode.text;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest {
  @Test
  void aRedactedFailureSaysWhatAndWhereAndQuotesNoInput() {
    Exception failure =
        new IllegalStateException("the answer", new IllegalArgumentException("the password"));
    failure.addSuppressed(new NumberFormatException("the seed"));

    StringWriter trace = new StringWriter();
    Faults.redacted(failure).printStackTrace(new PrintWriter(trace));

    for (String kept :
        List.of("IllegalStateException", "IllegalArgumentException", "FaultsTest.java")) {
      assertTrue(trace.toString().contains(kept), kept);
    }
    assertFalse(trace.toString().contains("the "), trace::toString);
  }
}
