package dev.nerode.server;

import dev.nerode.account.Accounts;
import dev.nerode.account.Passwords;
import dev.nerode.store.Secrets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The way back in for an admin who has lost their password. It needs only the database. */
public final class PasswordReset {
  private static final String RESET =
      """
      with reset as (
          update account set password_hash = ?, active = true where username = ? and admin returning id, username),
        revoked as (delete from credential where account_id in (select id from reset)),
        forgiven as (delete from sign_in_failure where username in (select username from reset))
      select id from reset""";

  private PasswordReset() {}

  /** Gives the admin a random password and prints it, or throws {@link CannotStart}. */
  public static void run(Settings settings, String username) {
    try (OpenDatabase open = OpenDatabase.shared(settings)) {
      Console.say(
          "server.password-reset", Accounts.normal(username), reset(open.database(), username));
    }
  }

  /** Ends the admin's sessions and tokens too, and returns the new password. */
  private static String reset(Database database, String username) {
    String password = Secrets.readable(16);
    try (Connection connection = database.connect();
        PreparedStatement statement = connection.prepareStatement(RESET)) {
      statement.setString(1, Passwords.hash(password));
      statement.setString(2, Accounts.normal(username));
      try (ResultSet found = statement.executeQuery()) {
        if (!found.next()) {
          throw new CannotStart("server.no-such-admin", username, admins(connection));
        }
      }
      return password;
    } catch (SQLException e) {
      throw "42P01".equals(e.getSQLState())
          ? new CannotStart("server.no-accounts", database)
          : new CannotStart("server.cannot-connect", database, Console.cause(e));
    }
  }

  private static String admins(Connection connection) throws SQLException {
    try (PreparedStatement query =
            connection.prepareStatement(
                "select coalesce(string_agg(username, ', ' order by username), '') from account where admin");
        ResultSet names = query.executeQuery()) {
      names.next();
      return names.getString(1);
    }
  }
}
