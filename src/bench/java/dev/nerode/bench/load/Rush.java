package dev.nerode.bench.load;

import dev.nerode.bench.load.Cohort.Desk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A spell of submitting on 32 connections. Any answer that is not accepted ends the benchmark.
 *
 * @param costly where every twentieth answer goes; empty for none
 * @param perSecond the pace, or 0 for each connection to send as soon as it has its reply
 */
record Rush(Rig rig, List<Desk> desks, List<Desk> costly, int perSecond) {
  static final int CONNECTIONS = 32;
  private static final int COSTLY_ONE_IN = 20;

  /** How many answers were accepted in how long, and the times of the ordinary ones. */
  record Outcome(long accepted, double seconds, List<Double> millis) {
    double rate() {
      return accepted / seconds;
    }

    double percentile(int rank) {
      return Report.percentile(millis, rank);
    }
  }

  Outcome run(int seconds) throws InterruptedException, ExecutionException {
    long start = System.nanoTime();
    long end = start + TimeUnit.SECONDS.toNanos(seconds);
    AtomicLong tickets = new AtomicLong();
    AtomicLong accepted = new AtomicLong();
    Callable<List<Double>> connection = () -> send(start, end, tickets, accepted);
    ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
    try {
      List<Double> millis = new ArrayList<>();
      for (Future<List<Double>> one :
          threads.invokeAll(Collections.nCopies(CONNECTIONS, connection))) {
        millis.addAll(one.get());
      }
      double took = (System.nanoTime() - start) / 1e9;
      return new Outcome(accepted.get(), took, millis);
    } finally {
      threads.shutdownNow();
    }
  }

  private List<Double> send(long start, long end, AtomicLong tickets, AtomicLong accepted)
      throws IOException, InterruptedException {
    List<Double> millis = new ArrayList<>();
    SplittableRandom chance = new SplittableRandom();
    try (Wire wire = rig.connect()) {
      while (true) {
        long ticket = tickets.getAndIncrement();
        boolean ordinary = costly.isEmpty() || ticket % COSTLY_ONE_IN != 0;
        List<Desk> among = ordinary ? desks : costly;
        Desk desk = among.get(chance.nextInt(among.size()));
        String answer = desk.answer().apply(chance);
        // At a set pace, time counts from when the answer was due, so that a stall hides no wait.
        long due = perSecond == 0 ? System.nanoTime() : start + ticket * 1_000_000_000 / perSecond;
        if (due >= end) {
          return millis;
        }
        TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
        wire.post(desk.path(), desk.token(), answer).expect(201);
        accepted.incrementAndGet();
        if (ordinary) {
          millis.add((System.nanoTime() - due) / 1e6);
        }
      }
    }
  }
}
