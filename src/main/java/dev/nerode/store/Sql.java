package dev.nerode.store;

import dev.nerode.store.internal.FullDisk;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL: the one way to write a table, and for reports that entities would need many queries
 * for. It joins the current transaction, if there is one. Values are always bound to {@code ?},
 * never pasted in. See {@link Rows} for results.
 */
@Singleton
public final class Sql {
  private static final int FEW_ROWS = 4;

  private final DataSource source;

  Sql(DataSource source) {
    this.source = source;
  }

  public <T> List<T> list(Class<T> type, String query, @Nullable Object... values) {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = connection.prepareStatement(query)) {
      bind(statement, values);
      try (ResultSet rows = statement.executeQuery()) {
        return Rows.read(rows, type);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Hands the rows over one by one. Within a transaction, only a few are in memory at a time. */
  public <T> void forEach(
      Class<T> type, Consumer<T> action, String query, @Nullable Object... values) {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = connection.prepareStatement(query)) {
      statement.setFetchSize(FEW_ROWS);
      bind(statement, values);
      try (ResultSet rows = statement.executeQuery()) {
        Rows.forEach(rows, type, action);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public <T> Optional<T> first(Class<T> type, String query, @Nullable Object... values) {
    return list(type, query, values).stream().findFirst();
  }

  /** For a query that always gives a row. */
  public <T> T one(Class<T> type, String query, @Nullable Object... values) {
    return first(type, query, values).orElseThrow();
  }

  /** Whether the query gives any row. */
  public boolean exists(String query, @Nullable Object... values) {
    return one(Boolean.class, "select exists (" + query + ")", values);
  }

  /** Runs a statement, and returns the number of rows that it changed. */
  public int update(String command, @Nullable Object... values) {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = connection.prepareStatement(command)) {
      bind(statement, values);
      statement.execute();
      return statement.getUpdateCount();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private static PersistenceException failure(SQLException cause) {
    if (FullDisk.caused(cause)) {
      FullDisk.report();
    }
    return new PersistenceException(cause);
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value instanceof Instant instant) {
        value = instant.atOffset(ZoneOffset.UTC);
      } else if (value instanceof Enum<?> constant) {
        value = constant.name();
      } else if (value instanceof String text) {
        value = Input.storable(text);
      }
      statement.setObject(i + 1, value);
    }
  }
}
