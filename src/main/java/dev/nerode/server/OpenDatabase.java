package dev.nerode.server;

import java.sql.SQLException;
import java.util.Optional;

/** The database that the settings name, for as long as a command needs it. */
record OpenDatabase(Database database, Optional<EmbeddedPostgres> started)
    implements AutoCloseable {

  /** An embedded database is created if need be, and refused if another process has it. */
  static OpenDatabase own(Settings settings) {
    if (settings.outside().isPresent()) {
      return reached(settings.outside().get());
    }
    EmbeddedPostgres postgres = EmbeddedPostgres.start(settings.data());
    return new OpenDatabase(postgres.database(), Optional.of(postgres));
  }

  /** An embedded database must exist, and may be one that a running server has started. */
  static OpenDatabase shared(Settings settings) {
    return settings.outside().isPresent()
        ? own(settings)
        : EmbeddedPostgres.inUse(settings.data())
            .map(OpenDatabase::reached)
            .orElseGet(() -> own(settings));
  }

  private static OpenDatabase reached(Database database) {
    try {
      database.connect().close();
      return new OpenDatabase(database, Optional.empty());
    } catch (SQLException e) {
      throw new CannotStart("server.cannot-connect", database, Console.cause(e));
    }
  }

  @Override
  public void close() {
    started.ifPresent(EmbeddedPostgres::close);
  }
}
