package dev.nerode.server;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Objects;

/** The commands {@code backup} and {@code restore}. They throw {@link CannotStart} if they fail. */
public final class Backups {
  private static final Path STANDARD_STREAM = Path.of("-");

  private Backups() {}

  /** Writes a new file, which only its owner can read, and which appears only once it is whole. */
  public static void backUp(Settings settings, Path file) {
    if (!file.equals(STANDARD_STREAM) && Files.exists(file)) {
      throw new CannotStart("server.backup-exists", file);
    }
    try (OpenDatabase open = OpenDatabase.shared(settings)) {
      if (file.equals(STANDARD_STREAM)) {
        BackupWriter.write(open.database(), new FileOutputStream(FileDescriptor.out));
      } else {
        Console.say("server.backed-up", write(open.database(), file).rows(), file);
      }
    } catch (IOException | SQLException e) {
      throw new CannotStart("server.backup-failed", file, Console.cause(e));
    }
  }

  /** Restores all of a backup, or changes nothing. */
  public static void restore(Settings settings, Path file, boolean replace) {
    try {
      if (Files.isRegularFile(file)) {
        restore(settings, file, file.toString(), replace);
        return;
      }
      // A zip is read from its end, so what comes through a pipe is kept in a file first.
      Path copy = Files.createTempFile("nerode-restore", ".zip");
      try (OutputStream out = Files.newOutputStream(copy)) {
        (file.equals(STANDARD_STREAM) ? System.in : Files.newInputStream(file)).transferTo(out);
        restore(settings, copy, file.toString(), replace);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException | SQLException e) {
      throw new CannotStart("server.restore-failed", file, Console.cause(e));
    }
  }

  private static void restore(Settings settings, Path file, String name, boolean replace)
      throws IOException, SQLException {
    try (BackupReader backup = new BackupReader(file, name);
        OpenDatabase open = OpenDatabase.own(settings)) {
      Restorer.restore(backup, open.database(), replace);
      Console.say("server.restored", backup.manifest().rows(), backup.manifest().takenAt());
    }
  }

  private static Manifest write(Database database, Path file) throws IOException, SQLException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Path draft = Files.createTempFile(Files.createDirectories(folder), "nerode-backup", ".part");
    draft.toFile().deleteOnExit();
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      Manifest manifest = BackupWriter.write(database, out);
      out.getFD().sync();
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return manifest;
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
