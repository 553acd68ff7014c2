package dev.nerode.server;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Counts what the driver sends to PostgreSQL from this thread, whoever asked for it. */
public final class Statements {
  private Statements() {}

  public static int sentBy(Runnable work) {
    Thread caller = Thread.currentThread();
    AtomicInteger sent = new AtomicInteger();
    Handler counter =
        new Handler() {
          @Override
          public void publish(LogRecord line) {
            // The pool's checks of a connection are no statements of ours, and bind nothing.
            if (Thread.currentThread().equals(caller)
                && line.getMessage().matches("(?s) FE=> Bind\\(.*\\$1=.*")) {
              sent.incrementAndGet();
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    Logger driver = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
    driver.setUseParentHandlers(false);
    driver.addHandler(counter);
    driver.setLevel(Level.FINEST);
    try {
      work.run();
    } finally {
      driver.setLevel(null);
      driver.removeHandler(counter);
      driver.setUseParentHandlers(true);
    }
    return sent.get();
  }
}
