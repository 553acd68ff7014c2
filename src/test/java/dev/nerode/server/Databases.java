package dev.nerode.server;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes and inspects outside databases, for the tests of backups and faults. */
final class Databases {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private Databases() {}

  /** A new one on the same PostgreSQL, owned by a user who has no other rights. */
  static Database create(Database superuser) throws SQLException {
    String name = "outside" + COUNT.incrementAndGet();
    String password = "pa$$ ${word}";
    run(
        superuser,
        "create role %s login password '%s'".formatted(name, password),
        "create database %s owner %s".formatted(name, name));
    return new Database(superuser.url().replaceFirst("[^/]*$", name), name, password);
  }

  static Map<String, String> environment(Database database) {
    return Map.of(
        "NERODE_DB_URL", database.url(),
        "NERODE_DB_USER", database.user(),
        "NERODE_DB_PASSWORD", database.password());
  }

  static void run(Database database, String... commands) throws SQLException {
    try (Connection connection = database.connect()) {
      new Schema(connection).run(List.of(commands));
    }
  }

  static List<String> column(Database database, String query) throws SQLException {
    try (Connection connection = database.connect()) {
      return new Schema(connection).column(query);
    }
  }

  /** Every index, constraint and sequence, and a digest of each table but the ever-moving jobs. */
  static List<String> contents(Database database) throws SQLException {
    return column(
        database,
        """
        select indexdef from pg_indexes where schemaname = 'public'
        union all
        select conname || pg_get_constraintdef(oid) from pg_constraint
        where connamespace = 'public'::regnamespace
        union all
        select concat(sequencename, ' ', last_value) from pg_sequences
        union all
        select tablename || md5(query_to_xml(
          format('select t::text from %I t order by 1', tablename), false, false, '')::text)
        from pg_tables where schemaname = 'public' and tablename <> 'scheduled_tasks'
        order by 1""");
  }

  /** Closes a database to everyone, or opens it again. That must be done from another. */
  static void shutOut(Database other, String name, boolean shut) throws SQLException {
    run(
        other,
        "alter database %s allow_connections %s".formatted(name, !shut),
        "select pg_terminate_backend(pid) from pg_stat_activity where datname = '%s' and %s"
            .formatted(name, shut));
  }
}
