package dev.nerode.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.server.Manifest.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Copies every table as it was at one moment, while servers go on working. */
final class BackupWriter {
  private static final int BUFFER = 1 << 16;

  private BackupWriter() {}

  /** Leaves the stream open. */
  static Manifest write(Database database, OutputStream out) throws SQLException, IOException {
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      Schema schema = new Schema(connection);
      schema.run(List.of("set statement_timeout = 0"));
      List<Migration> migrations = schema.migrations();
      if (migrations.isEmpty()) {
        throw new CannotStart("server.nothing-stored", database);
      }
      String takenAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
      CopyManager copier = connection.unwrap(PGConnection.class).getCopyAPI();
      ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER));
      OutputStream buffered = new BufferedOutputStream(zip, BUFFER);
      List<Table> tables = new ArrayList<>();
      for (Table table : tables(schema)) {
        zip.putNextEntry(new ZipEntry(table.entry()));
        long rows = copier.copyOut("copy " + table.sql() + " to stdout", buffered);
        buffered.flush();
        tables.add(new Table(table.name(), table.columns(), rows));
      }
      Manifest manifest =
          new Manifest(Manifest.FORMAT, takenAt, migrations, tables, sequences(schema));
      zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
      zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
      zip.finish();
      zip.flush();
      return manifest;
    }
  }

  /** Their rows are not yet counted. */
  private static List<Table> tables(Schema schema) throws SQLException {
    List<Table> tables = new ArrayList<>();
    schema
        .pairs(
            """
            select relname, string_agg(attname, E'\\t' order by attnum)
            from pg_class c join pg_attribute on attrelid = c.oid
            where relkind = 'r' and relnamespace = %s
              and attnum > 0 and not attisdropped and attgenerated = ''
            group by relname order by relname"""
                .formatted(Schema.HERE))
        .forEach(
            (name, columns) -> tables.add(new Table(name, List.of(columns.split("\t", -1)), 0)));
    return tables;
  }

  /** Sequences ignore the snapshot, so by now they are past every id that was copied. */
  private static Map<String, Long> sequences(Schema schema) throws SQLException {
    Map<String, Long> sequences = new TreeMap<>();
    schema
        .pairs(
            "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
        .forEach((name, last) -> sequences.put(name, Long.valueOf(last)));
    return sequences;
  }
}
