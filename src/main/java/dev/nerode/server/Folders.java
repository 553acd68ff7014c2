package dev.nerode.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/** Work on whole folders. */
final class Folders {
  private static final long LOG_SEGMENT_BYTES = 16 << 20;

  private Folders() {}

  /** The folder and all below it, parents first. Links are not followed. */
  static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      List<Path> paths = contents(folder);
      for (int i = paths.size() - 1; i >= 0; i--) {
        Files.delete(paths.get(i));
      }
    }
  }

  /** Makes a folder that only its owner can enter. One that is already in use is left as it is. */
  static Path createPrivate(Path folder) throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new CannotStart("server.data-is-file", folder);
    }
    Files.createDirectories(folder);
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.findAny().isEmpty() && Files.getOwner(folder).getName().equals(me())) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
    return folder;
  }

  /** Whether it has less room than the next file of PostgreSQL's write-ahead log would take. */
  static boolean isDiskFull(Path folder) {
    try {
      return Files.getFileStore(folder).getUsableSpace() < LOG_SEGMENT_BYTES;
    } catch (IOException unknown) {
      return false;
    }
  }

  private static String me() {
    return System.getProperty("user.name");
  }
}
