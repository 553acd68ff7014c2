package dev.nerode.http.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.store.Refusal;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausesTest {
  @ParameterizedTest
  @CsvSource({
    ", database-away",
    "08006, database-away",
    "57P01, database-away",
    "99999, database-away",
    "40P01, changed-meanwhile",
    "42601,"
  })
  void onlyAFailureThatWillPassIsRefusedAsOne(String state, String code) {
    Throwable failure = new PersistenceException(new SQLException("", state));
    assertEquals(Optional.ofNullable(code), Causes.refusalIn(failure).map(Refusal::code));
  }
}
