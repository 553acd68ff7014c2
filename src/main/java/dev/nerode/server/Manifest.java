package dev.nerode.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The list of a backup's contents. A backup is a zip of this, as JSON, and of one file for each
 * table in the text format of PostgreSQL's {@code COPY}. It holds no SQL.
 *
 * @param migrations what made the tables, in order
 * @param sequences the last number that each has given out
 */
record Manifest(
    int format,
    String takenAt,
    List<Migration> migrations,
    List<Table> tables,
    Map<String, Long> sequences) {
  static final int FORMAT = 1;
  static final String ENTRY = "nerode-backup.json";

  record Table(String name, List<String> columns, long rows) {
    String entry() {
      return "tables/" + name + ".tsv";
    }

    /** As {@code COPY} names it. */
    String sql() {
      return Schema.quoted(name)
          + columns.stream().map(Schema::quoted).collect(Collectors.joining(", ", " (", ")"));
    }
  }

  long rows() {
    return tables.stream().mapToLong(Table::rows).sum();
  }
}
