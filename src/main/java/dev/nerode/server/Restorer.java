package dev.nerode.server;

import dev.nerode.server.Manifest.Table;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Puts a backup into a database, in one transaction. It makes the tables as they were then, by
 * running the same migrations; the next start of the server runs any later ones.
 */
final class Restorer {
  /** Flyway would make this itself, but it cannot work inside another's transaction. */
  private static final String CREATE_HISTORY =
      """
      create table flyway_schema_history (
        installed_rank int constraint flyway_schema_history_pk primary key,
        version varchar(50),
        description varchar(200) not null,
        type varchar(20) not null,
        script varchar(1000) not null,
        checksum int,
        installed_by varchar(100) not null,
        installed_on timestamp not null default now(),
        execution_time int not null,
        success boolean not null);
      create index flyway_schema_history_s_idx on flyway_schema_history (success)""";

  private static final String DROP_ALL =
      """
      select format('drop %%s if exists %%s cascade', type, identity)
      from pg_depend own, pg_identify_object(classid, objid, 0)
      where refclassid = 'pg_namespace'::regclass and refobjid = %s
        and type in ('table', 'view', 'materialized view', 'sequence', 'function', 'procedure', 'type')
        and not exists (select from pg_depend
          where classid = own.classid and objid = own.objid and objsubid = 0 and deptype in ('e', 'i'))"""
          .formatted(Schema.HERE);

  private static final String EACH_FOREIGN_KEY =
      "select format('alter table %%s %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
          + " from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = "
          + Schema.HERE;

  private final Connection connection;
  private final Schema schema;
  private final BackupReader backup;

  private Restorer(Connection connection, BackupReader backup) {
    this.connection = connection;
    this.schema = new Schema(connection);
    this.backup = backup;
  }

  /** Without {@code replace}, the database must be empty. */
  static void restore(BackupReader backup, Database database, boolean replace)
      throws SQLException, IOException {
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      Restorer restorer = new Restorer(connection, backup);
      restorer.makeRoom(database, replace);
      restorer.makeTables();
      restorer.fillTables();
      restorer.setSequences();
      connection.commit();
    }
  }

  private void makeRoom(Database database, boolean replace) throws SQLException {
    schema.requireUsable(database);
    if (schema.holds(
        "exists (select from pg_stat_activity where datname = current_database() and application_name = '%s')"
            .formatted(Database.SERVER_NAME))) {
      throw new CannotStart("server.restore-in-use", database);
    }
    schema.run(List.of("set statement_timeout = 0", "set synchronous_commit = on"));
    if (!schema.tables().isEmpty()) {
      if (!replace) {
        throw new CannotStart("server.restore-not-empty");
      }
      schema.run(schema.column(DROP_ALL));
    }
  }

  private void makeTables() throws SQLException {
    schema.run(List.of(CREATE_HISTORY));
    schema.run(
        backup.manifest().migrations().stream().map(step -> step.sql().orElseThrow()).toList());
  }

  /**
   * Foreign keys are taken off meanwhile, so that order does not matter, and checked at the end.
   */
  private void fillTables() throws SQLException, IOException {
    List<String> addKeys = schema.column(EACH_FOREIGN_KEY.formatted("add constraint %I %s"));
    schema.run(schema.column(EACH_FOREIGN_KEY.formatted("drop constraint %I")));
    CopyManager copier = connection.unwrap(PGConnection.class).getCopyAPI();
    List<String> made = schema.tables();
    for (Table table : backup.manifest().tables()) {
      if (!made.contains(table.name())) {
        Console.warn("server.restore-left-out", table.name());
        continue;
      }
      String name = Schema.quoted(table.name());
      // A migration may have put rows in, and a trigger would repeat what the backup already has.
      schema.run(List.of("truncate " + name, "alter table " + name + " disable trigger user"));
      try (InputStream rows = backup.rows(table)) {
        if (copier.copyIn("copy " + table.sql() + " from stdin", rows) != table.rows()) {
          throw new CannotStart("server.bad-backup", table.entry());
        }
      }
      schema.run(List.of("alter table " + name + " enable trigger user", "analyze " + name));
    }
    schema.run(addKeys);
  }

  private void setSequences() throws SQLException {
    try (PreparedStatement set = connection.prepareStatement("select setval(to_regclass(?), ?)")) {
      for (Map.Entry<String, Long> sequence : backup.manifest().sequences().entrySet()) {
        set.setString(1, Schema.quoted(sequence.getKey()));
        set.setLong(2, sequence.getValue());
        set.execute();
      }
    }
  }
}
