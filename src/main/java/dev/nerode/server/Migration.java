package dev.nerode.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.zip.CRC32;

/** A step of the schema, as Flyway's history records it once it has run. */
record Migration(String script, int checksum) {
  /** Its SQL, or empty if this release has no such step, or has it with other contents. */
  Optional<String> sql() {
    if (!script.matches("migrations/V[0-9_.]+__\\w+\\.sql")) {
      return Optional.empty();
    }
    try (InputStream in = Migration.class.getResourceAsStream("/" + script)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), UTF_8))
              .filter(sql -> checksumOf(sql) == checksum);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As Flyway works it out: line ends do not count. */
  private static int checksumOf(String sql) {
    CRC32 crc = new CRC32();
    sql.lines().forEach(line -> crc.update(line.getBytes(UTF_8)));
    return (int) crc.getValue();
  }
}
