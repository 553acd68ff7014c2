package dev.nerode.store.internal;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;

/** Tells the operator that the database has no room, without filling the log with it. */
public final class FullDisk {
  private static final System.Logger LOG = System.getLogger(FullDisk.class.getName());
  private static final Duration QUIET = Duration.ofMinutes(1);

  private static Instant toldAt = Instant.EPOCH;

  private FullDisk() {}

  public static boolean caused(SQLException failure) {
    return "53100".equals(failure.getSQLState());
  }

  public static synchronized void report() {
    Instant now = Instant.now();
    if (now.isAfter(toldAt.plus(QUIET))) {
      toldAt = now;
      LOG.log(
          System.Logger.Level.ERROR,
          "The database's disk is full. Answers cannot be stored until there is room on it.");
    }
  }
}
