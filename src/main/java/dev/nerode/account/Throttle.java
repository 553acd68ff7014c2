package dev.nerode.account;

import dev.nerode.store.Sql;
import jakarta.inject.Singleton;

/**
 * Slows down the guessing of passwords. Failures count against an account, never against an address
 * alone, since a whole class may share one. Past its limit, an account takes one try a minute from
 * that source. The counts are in the database, so all servers share them, and they are forgotten
 * after a quiet hour.
 */
@Singleton
final class Throttle {
  static final int WAIT_SECONDS = 60;
  static final int FROM_ONE_SOURCE = 10;
  static final int FROM_ALL_SOURCES = 100;

  /** An address that fails this often, over all accounts, gets fewer tries at each. */
  static final int SUSPECT_AFTER = 300;

  static final int FROM_A_SUSPECT = 3;

  /**
   * Where tries come from.
   *
   * @param known it is a browser in which the account has signed in, so that nobody else's wrong
   *     guesses hold it back
   */
  record Source(String name, boolean known) {}

  private record Failures(int here, boolean latelyHere, int everywhere, boolean lately) {}

  private final Sql sql;

  Throttle(Sql sql) {
    this.sql = sql;
  }

  boolean mustWait(String username, Source source) {
    Failures failures =
        sql.one(
            Failures.class,
            """
            select coalesce(sum(failures) filter (where here), 0), coalesce(bool_or(here and lately), false),
              coalesce(sum(failures), 0), coalesce(bool_or(lately), false)
            from (
              select failures, address = ? as here, last_at > now() - ? * interval '1 second' as lately
              from sign_in_failure where username = ? and last_at > now() - interval '1 hour') f""",
            source.name(),
            WAIT_SECONDS,
            username);
    return (failures.latelyHere() && failures.here() >= limit(source))
        || (!source.known() && failures.lately() && failures.everywhere() >= FROM_ALL_SOURCES);
  }

  void failed(String username, Source source) {
    sql.update(
        """
        insert into sign_in_failure as f (username, address, failures, last_at) values (?, ?, 1, now())
        on conflict (username, address) do update set last_at = now(),
          failures = case when f.last_at > now() - interval '1 hour' then f.failures + 1 else 1 end""",
        username,
        source.name());
  }

  void succeeded(String username, Source source) {
    sql.update(
        "delete from sign_in_failure where username = ? and address = ?", username, source.name());
  }

  private int limit(Source source) {
    boolean suspect =
        sql.exists(
            """
            select from sign_in_failure where address = ? and last_at > now() - interval '1 hour'
            having sum(failures) >= ?""",
            source.name(),
            SUSPECT_AFTER);
    return suspect ? FROM_A_SUSPECT : FROM_ONE_SOURCE;
  }
}
