package dev.nerode.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | 10.0.0.1        | 192.0.2.7                     | 10.0.0.1
          10.0.0.2            | 10.0.0.1        | 192.0.2.7                     | 10.0.0.1
          10.0.0.1            | 10.0.0.1        | 192.0.2.7                     | 192.0.2.7
          10.0.0.1            | 10.0.0.1        | 198.51.100.1, 192.0.2.7       | 192.0.2.7
          10.0.0.0/8          | 10.0.0.1        | 10.1.1.1, 192.0.2.7, 10.9.9.9 | 192.0.2.7
          ::1, 10.0.0.0/8     | ::ffff:10.0.0.1 | 192.0.2.7:51234               | 192.0.2.7
          10.0.0.1            | 10.0.0.1        | ''                            | 10.0.0.1
          10.0.0.1            | 10.0.0.1        | 192.0.2.7, unknown            | 10.0.0.1
          ::1                 | 0:0:0:0:0:0:0:1 | [2001:db8:0:5:1:2:3:4]:443    | 2001:db8:0:5::/64
          0.0.0.0/0           | 2001:db8::9     | 192.0.2.7                     | 2001:db8:0:0::/64
          """)
  void onlyWhatATrustedProxyAddedIsBelieved(
      String trusted, String peer, String header, String caller) {
    assertEquals(caller, Proxies.of(trusted).caller(peer, List.of(header)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy.example.edu", "true", "10.0.0.0/33", "10.0.0", "10.0.0.0/"})
  void aWrongEntryIsNamed(String entry) {
    assertEquals(
        entry,
        assertThrows(IllegalArgumentException.class, () -> Proxies.of("::1, " + entry))
            .getMessage());
  }
}
