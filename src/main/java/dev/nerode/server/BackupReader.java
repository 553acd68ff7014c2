package dev.nerode.server;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.server.Manifest.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been found whole, and fit for this release. */
final class BackupReader implements AutoCloseable {
  private final ZipFile zip;
  private final Manifest manifest;

  /** The name is what messages call it. */
  BackupReader(Path file, String name) throws IOException {
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException e) {
      throw new CannotStart("server.bad-backup", name);
    }
    try {
      manifest = check(name);
    } catch (IOException | RuntimeException e) {
      zip.close();
      if (e instanceof ZipException || e instanceof JacksonException) {
        throw new CannotStart("server.bad-backup", name);
      }
      throw e;
    }
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream rows(Table table) throws IOException {
    return zip.getInputStream(zip.getEntry(table.entry()));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private Manifest check(String name) throws IOException {
    Manifest read =
        new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .readValue(zip.getInputStream(whole(Manifest.ENTRY)), Manifest.class);
    if (read.format() != Manifest.FORMAT) {
      throw new CannotStart("server.unknown-migration", name, "format " + read.format());
    }
    Schema.requireKnown(read.migrations(), name);
    for (Table table : read.tables()) {
      whole(table.entry());
    }
    return read;
  }

  /** {@link ZipFile} itself never looks at the checksums. */
  private ZipEntry whole(String path) throws IOException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      throw new ZipException(path);
    }
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(path);
      }
    }
    return entry;
  }
}
