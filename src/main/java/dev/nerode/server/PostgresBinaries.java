package dev.nerode.server;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks the PostgreSQL programs that are on the class path, once for each user and version. */
final class PostgresBinaries {
  private static final String VERSION = "17.5.0";

  private PostgresBinaries() {}

  /**
   * The folder that holds {@code postgres} and {@code initdb}. Root's is outside its home, since
   * the database runs as another user.
   */
  static Path folder(boolean root, Path data) throws IOException {
    String platform = platform();
    Path cache = root ? Path.of("/var/cache") : Path.of(System.getProperty("user.home"), ".cache");
    Path home =
        (Files.isWritable(cache) ? cache.resolve("nerode") : data)
            .resolve("postgres-" + VERSION + "-" + platform);
    if (!Files.isDirectory(home)) {
      install(platform, home, root);
    }
    return home.resolve("bin");
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor =
        switch (System.getProperty("os.arch")) {
          case "amd64", "x86_64" -> "x86_64";
          case "aarch64", "arm64" -> "arm_64";
          default -> System.getProperty("os.arch");
        };
    String variant = Files.exists(Path.of("/etc/alpine-release")) ? "-alpine_linux" : "";
    return (system.startsWith("mac") ? "darwin" : system) + "-" + processor + variant;
  }

  /** Unpacks beside the final place and renames, so that no one sees half of the files. */
  private static void install(String platform, Path home, boolean root) throws IOException {
    try (InputStream packed =
        PostgresBinaries.class.getResourceAsStream("/postgres-" + platform + ".txz")) {
      if (packed == null) {
        throw new CannotStart("server.no-binaries", platform);
      }
      Path parent = Files.createDirectories(home.resolve("..").normalize());
      if (root) {
        share(parent);
      }
      Path draft = Files.createTempDirectory(parent, "unpacking");
      try {
        unpack(packed, draft);
        Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        Folders.delete(draft);
        if (!Files.isDirectory(home)) {
          throw e;
        }
      }
    }
  }

  private static void unpack(InputStream packed, Path into) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(packed)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path path = into.resolve(entry.getName()).normalize();
        Files.createDirectories(entry.isDirectory() ? path : path.resolve("..").normalize());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.createLink(path, into.resolve(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, path);
        }
      }
    }
    for (Path path : Folders.contents(into)) {
      if (Files.isDirectory(path) || Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        share(path);
      }
    }
  }

  private static void share(Path path) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
