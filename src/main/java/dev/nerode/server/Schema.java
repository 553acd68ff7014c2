package dev.nerode.server;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a database holds, as PostgreSQL's own catalog tells it. It works without Quarkus. */
final class Schema {
  static final String HISTORY = "flyway_schema_history";

  /** The number of the schema that Nerode's tables are in. */
  static final String HERE = "(select oid from pg_namespace where nspname = current_schema())";

  private static final int OLDEST_POSTGRES = 13;
  private static final String FIRST_SCRIPT = "migrations/V1__accounts.sql";

  private final Connection connection;

  Schema(Connection connection) {
    this.connection = connection;
  }

  /** Throws {@link CannotStart} unless Nerode may write here, and finds no tables but its own. */
  void requireUsable(Database database) throws SQLException {
    requireRecent(connection.getMetaData().getDatabaseMajorVersion(), database);
    if (!holds("current_setting('server_encoding') = 'UTF8'")) {
      throw new CannotStart("server.not-utf8", database);
    }
    if (!holds(
        "has_schema_privilege(current_schema(), 'create') and current_setting('transaction_read_only') = 'off'")) {
      throw new CannotStart("server.cannot-write", database);
    }
    if (tables().stream().anyMatch(table -> !table.equals(HISTORY))
        && migrations().stream().noneMatch(step -> step.script().equals(FIRST_SCRIPT))) {
      throw new CannotStart("server.foreign-tables", database);
    }
  }

  static void requireRecent(int majorVersion, Database database) {
    if (majorVersion < OLDEST_POSTGRES) {
      throw new CannotStart("server.old-postgres", database, majorVersion, OLDEST_POSTGRES);
    }
  }

  /** Throws {@link CannotStart} if another release has made changes that this one cannot know. */
  static void requireKnown(List<Migration> migrations, Object source) {
    for (Migration migration : migrations) {
      if (migration.sql().isEmpty()) {
        throw new CannotStart("server.unknown-migration", source, migration.script());
      }
    }
  }

  List<String> tables() throws SQLException {
    return column(
        "select relname from pg_class where relkind = 'r' and relnamespace = %s order by 1"
            .formatted(HERE));
  }

  /** Those that have run, in order. */
  List<Migration> migrations() throws SQLException {
    if (!tables().contains(HISTORY)) {
      return List.of();
    }
    return pairs(
            "select script, checksum from %s where success and checksum is not null order by installed_rank"
                .formatted(HISTORY))
        .entrySet()
        .stream()
        .map(row -> new Migration(row.getKey(), Integer.parseInt(row.getValue())))
        .toList();
  }

  boolean holds(String condition) throws SQLException {
    return column("select 1 where " + condition).size() == 1;
  }

  List<String> column(String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }

  /** The second column by the first, in the order of the rows. */
  Map<String, String> pairs(String query) throws SQLException {
    Map<String, String> values = new LinkedHashMap<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        values.put(rows.getString(1), rows.getString(2));
      }
    }
    return values;
  }

  void run(List<String> commands) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String command : commands) {
        statement.execute(command);
      }
    }
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
