package dev.nerode.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.course.Submissions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class BackupsTest {
  private static final String AWKWARD = "ε\t\\N \"q\",😀\r\n\\.\n'; --";

  @Inject Fixtures fixtures;
  @Inject Submissions submissions;

  @ConfigProperty(name = "quarkus.datasource.jdbc.url")
  String url;

  @ConfigProperty(name = "quarkus.datasource.password")
  String password;

  @Test
  void everyCharacterComesBackAndAFailedRestoreChangesNothing(@TempDir Path folder)
      throws Exception {
    Fixtures.Classroom room = fixtures.classroom();
    long problem = fixtures.problem(room.student(), room.assignmentId());
    long id = submissions.submit(room.student(), problem, AWKWARD, null, Instant.now()).id();
    Path backup = folder.resolve("new folder/copia ñ.zip");
    Backups.backUp(settings(live()), backup);
    assertEquals(
        PosixFilePermissions.fromString("rw-------"), Files.getPosixFilePermissions(backup));
    assertRefused("already exists", () -> Backups.backUp(settings(live()), backup));
    assertRefused("Stop it first", () -> Backups.restore(settings(live()), backup, false));

    Database copy = Databases.create(live());
    Backups.restore(settings(copy), backup, false);
    String answer = "select answer from submission where id = " + id;
    assertEquals(List.of(AWKWARD), Databases.column(copy, answer));

    Databases.run(copy, "update submission set answer = 'later' where id = " + id);
    List<String> before = Databases.contents(copy);
    assertRefused("--replace", () -> Backups.restore(settings(copy), backup, false));
    byte[] bytes = Files.readAllBytes(backup);
    Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
    bytes[100] ^= 1;
    Map<Path, String> faults =
        Map.of(
            cut,
            "damaged",
            Files.write(folder.resolve("flipped.zip"), bytes),
            "damaged",
            Files.write(folder.resolve("empty.zip"), new byte[0]),
            "damaged",
            folder.resolve("absent.zip"),
            "no such file",
            edited(backup, Manifest.ENTRY, text -> "{}"),
            "damaged",
            edited(backup, Manifest.ENTRY, text -> text.replace("V2__courses", "V99__later")),
            "another release",
            edited(backup, "tables/submission.tsv", text -> ""),
            "damaged",
            edited(backup, "tables/problem.tsv", text -> text.replaceAll("(?m)^(?=\\d)", "77777")),
            "foreign key");
    faults.forEach(
        (file, cause) -> assertRefused(cause, () -> Backups.restore(settings(copy), file, true)));
    assertEquals(before, Databases.contents(copy));

    Backups.restore(settings(copy), backup, true);
    assertEquals(List.of(AWKWARD), Databases.column(copy, answer));

    Database other = Databases.create(live());
    assertRefused("stored nothing", () -> Backups.backUp(settings(other), folder.resolve("x")));
    Databases.run(other, "create table payroll (amount int)");
    assertRefused("another program", () -> Backups.restore(settings(other), backup, true));
  }

  @Test
  void aMistypedDataFolderIsNotBackedUpAsAnEmptyDatabase(@TempDir Path folder) {
    Path typo = folder.resolve("typo");
    Settings settings = Settings.read(Map.of("NERODE_DATA", typo.toString()));
    assertRefused("stored nothing", () -> Backups.backUp(settings, folder.resolve("backup.zip")));
    assertFalse(Files.exists(typo));
  }

  private Database live() {
    return new Database(url, Cluster.USER, password);
  }

  private static Settings settings(Database database) {
    return Settings.read(Databases.environment(database));
  }

  private static Path edited(Path backup, String entry, UnaryOperator<String> edit)
      throws IOException {
    Path copy = Files.copy(backup, backup.resolveSibling(UUID.randomUUID() + ".zip"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      Files.writeString(zip.getPath(entry), edit.apply(Files.readString(zip.getPath(entry))));
    }
    return copy;
  }

  private static void assertRefused(String cause, Executable command) {
    String message = assertThrows(CannotStart.class, command).getMessage();
    assertTrue(message.contains(cause) && message.lines().count() == 1, message);
  }
}
