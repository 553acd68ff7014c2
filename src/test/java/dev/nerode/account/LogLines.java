package dev.nerode.account;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Collects what a log is told while it is open. */
public final class LogLines extends Handler implements AutoCloseable {
  private final Logger log;
  private final List<String> lines = new CopyOnWriteArrayList<>();

  public LogLines(String category) {
    log = Logger.getLogger(category);
    log.addHandler(this);
  }

  public List<String> all() {
    return List.copyOf(lines);
  }

  @Override
  public void publish(LogRecord line) {
    lines.add(new SimpleFormatter().formatMessage(line));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    log.removeHandler(this);
  }
}
