package dev.nerode.server;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** How to reach a PostgreSQL database. */
public record Database(String url, String user, String password) {
  /** What a server's connections are called in PostgreSQL: see application.properties. */
  static final String SERVER_NAME = "nerode";

  public Connection connect() throws SQLException {
    return source().getConnection();
  }

  DataSource source() {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(url);
    if (source.getLoginTimeout() == 0) {
      source.setLoginTimeout(20);
    }
    if (!user.isEmpty()) {
      source.setUser(user);
    }
    if (!password.isEmpty()) {
      source.setPassword(password);
    }
    return source;
  }

  /** The same, as Quarkus is told it. */
  public Map<String, String> properties() {
    return Map.of(
        "quarkus.datasource.jdbc.url", Settings.verbatim(url),
        "quarkus.datasource.username", Settings.verbatim(user),
        "quarkus.datasource.password", Settings.verbatim(password));
  }

  /** The address without its parameters, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }
}
