package dev.nerode.account;

import dev.nerode.account.SecurityLog.Event;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicBoolean;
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
    StringWriter whole = new StringWriter();
    export(admin, accountId, whole);
    return whole.toString();
  }

  /** The same, a few rows at a time, since one person's answers may not fit in memory. */
  public void export(User admin, long accountId, Writer out) {
    admin.requireAdmin();
    accounts.get(accountId);
    SecurityLog.record(Event.PERSON_EXPORTED, "account", accountId, "by", admin.id());
    String before = "{\n";
    for (PersonalTables.Part part : PersonalTables.EXPORTED) {
      write(out, before + "  \"" + part.table() + "\": [");
      AtomicBoolean first = new AtomicBoolean(true);
      sql.forEach(
          String.class,
          row -> {
            write(out, first.getAndSet(false) ? "\n    " : ",\n    ");
            write(out, row);
          },
          "select row_to_json(part)::text from (" + part.query() + ") part",
          part.query().chars().filter(sign -> sign == '?').mapToObj(sign -> accountId).toArray());
      before = "],\n";
    }
    write(out, "]\n}\n");
  }

  private static void write(Writer out, String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
