package dev.nerode.account;

import dev.nerode.account.SecurityLog.Event;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An admin exports or erases all that is stored about one person. */
@ApplicationScoped
@Transactional
public class PersonalData {
  private final Sql sql;
  private final Accounts accounts;

  PersonalData(Sql sql, Accounts accounts) {
    this.sql = sql;
    this.accounts = accounts;
  }

  /** A JSON object with an array of rows for each table. It may be handed to the person. */
  public String export(User admin, long accountId) {
    admin.requireAdmin();
    Account account = accounts.get(accountId);
    StringJoiner tables = new StringJoiner(",\n", "{\n", "\n}\n");
    for (PersonalTables.Part part : PersonalTables.EXPORTED) {
      Object[] ids =
          part.query().chars().filter(sign -> sign == '?').mapToObj(sign -> account.id).toArray();
      List<String> rows =
          sql.list(
              String.class,
              "select E'\\n    ' || row_to_json(part) from (" + part.query() + ") part",
              ids);
      tables.add("  \"" + part.table() + "\": [" + String.join(",", rows) + "]");
    }
    SecurityLog.record(Event.PERSON_EXPORTED, "account", accountId, "by", admin.id());
    return tables.toString();
  }

  /**
   * Deletes the account with its answers and grades. What they did as staff stays, without their
   * name.
   *
   * @param username theirs, so that a slip in the id erases nobody
   */
  public void erase(User admin, long accountId, @Nullable String username) {
    admin.requireAdmin();
    Account account = accounts.get(accountId);
    if (accountId == admin.id()) {
      throw Refusal.conflict("account.not-yourself");
    }
    if (!account.username.equals(Accounts.normal(username))) {
      throw Refusal.badInput("account.erase-unconfirmed");
    }
    sql.update("delete from sign_in_failure where username = ?", account.username);
    // The foreign keys do the rest.
    sql.update("delete from account where id = ?", accountId);
    SecurityLog.record(Event.PERSON_ERASED, "account", accountId, "by", admin.id());
  }
}
