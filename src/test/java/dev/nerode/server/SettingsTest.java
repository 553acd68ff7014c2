package dev.nerode.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource({
    "NERODE_PORT, eighty",
    "NERODE_PORT, 65536",
    "NERODE_URL, nerode.example.edu",
    "NERODE_URL, https://example.edu/nerode",
    "NERODE_DB_URL, postgres://localhost/nerode",
    "NERODE_DB_USER, nerode",
    "NERODE_DB_ULR, jdbc:postgresql://localhost/nerode",
    "NERODE_DATABASE_URL, jdbc:postgresql://localhost/nerode",
    "NERODE_ADMIN_PASSWORD, short",
    "NERODE_METRICS_TOKEN, short",
    "NERODE_OPEN_PRACTICE, perhaps"
  })
  void aWrongSettingIsNamedInOneLine(String name, String value) {
    String message =
        assertThrows(CannotStart.class, () -> Settings.read(Map.of(name, value))).getMessage();
    assertTrue(message.contains(name) && message.lines().count() == 1, message);
  }

  @Test
  void anEmptySettingCountsAsUnset() {
    assertEquals(
        Settings.read(Map.of()).properties(false),
        Settings.read(Map.of("NERODE_PORT", "", "NERODE_DB_USER", " ", "NERODE_METRICS_TOKEN", ""))
            .properties(false));
  }
}
