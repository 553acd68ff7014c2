package dev.nerode.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import dev.nerode.store.Secrets;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The files of the embedded database, and the commands that run on them.
 *
 * <p>PostgreSQL refuses to run as root, so root runs it as {@code nobody}. That user may not be
 * allowed through the folders above the data. So the process starts inside its folder, and knows it
 * as {@code /proc/self/cwd}, a path that passes through none of them.
 */
final class Cluster {
  static final String USER = "nerode";
  private static final int NOBODY = 65_534;

  private final boolean root = new UnixSystem().getUid() == 0;
  private final Path data;
  private final Path files;
  private final Path binaries;

  Cluster(Path data) throws IOException {
    this.data = data;
    this.files = data.resolve("postgres");
    this.binaries = PostgresBinaries.folder(root, data);
  }

  /** Creates the database if there is none. */
  void prepare() throws IOException, InterruptedException {
    Path passwordFile = data.resolve("password");
    if (!Files.exists(files)) {
      String password = Secrets.random();
      Files.deleteIfExists(passwordFile);
      Files.createFile(
          passwordFile,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(passwordFile, password, StandardOpenOption.SYNC);
      create(password);
    }
    handOver(files);
  }

  private String password() throws IOException {
    return Files.readString(data.resolve("password")).strip();
  }

  Database at(int port) throws IOException {
    return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password());
  }

  /** The port of the PostgreSQL that runs on these files, which is on its process file's line 4. */
  Optional<Integer> port() throws IOException {
    return leftOver().isEmpty()
        ? Optional.empty()
        : Files.readAllLines(files.resolve("postmaster.pid")).stream()
            .skip(3)
            .findFirst()
            .map(line -> Integer.valueOf(line.strip()));
  }

  /** Works in a draft folder, so that a start that is killed halfway leaves no broken database. */
  private void create(String password) throws IOException, InterruptedException {
    Path draft = data.resolve("postgres.new");
    Folders.delete(draft);
    handOver(Files.createDirectory(draft));
    await(command(draft, "initdb", "-U", USER, "-E", "UTF8", "--locale=C", "-A", "reject"), "");
    await(
        command(draft, "postgres", "--single", "--exit_on_error=on", "postgres"),
        "alter role " + USER + " password '" + password + "'\n");
    Files.writeString(
        draft.resolve("pg_hba.conf"),
        "host all all 127.0.0.1/32 scram-sha-256\n",
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
    Files.move(draft, files, StandardCopyOption.ATOMIC_MOVE);
  }

  private void await(ProcessBuilder command, String input)
      throws IOException, InterruptedException {
    Process process = command.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    if (process.waitFor() != 0) {
      throw failure();
    }
  }

  Process launch(int port) throws IOException {
    // The caller has made sure that no process uses these files. A process id that was left behind
    // may by now be another program's, and PostgreSQL would refuse to start.
    Files.deleteIfExists(files.resolve("postmaster.pid"));
    return command(
            files,
            "postgres",
            "--cluster_name=" + name(),
            "--port=" + port,
            "--listen_addresses=127.0.0.1",
            "--unix_socket_directories=",
            "--fsync=on",
            "--synchronous_commit=on",
            "--full_page_writes=on",
            "--jit=off",
            "--log_checkpoints=off",
            "--log_error_verbosity=terse",
            "--log_min_error_statement=panic")
        .start();
  }

  /** The PostgreSQL that a killed server left running on these very files, if it still runs. */
  Optional<ProcessHandle> leftOver() throws IOException {
    Path pidFile = files.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return Optional.empty();
    }
    String name = name();
    try {
      return Files.readAllLines(pidFile).stream()
          .findFirst()
          .filter(line -> line.matches("[0-9]{1,10}"))
          .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
          .filter(process -> process.info().commandLine().orElse("").contains(name));
    } catch (NoSuchFileException stoppedMeanwhile) {
      return Optional.empty();
    }
  }

  CannotStart failure() throws IOException {
    // PostgreSQL's log is on the same disk, and may not have had room to say so.
    if (Folders.isDiskFull(data)) {
      return new CannotStart("server.disk-full", data);
    }
    List<String> lines = new String(Files.readAllBytes(log()), UTF_8).lines().toList();
    String cause =
        lines.stream()
            .filter(line -> line.matches(".*(FATAL|PANIC|error|denied).*"))
            .reduce((earlier, later) -> later)
            .orElse("");
    return new CannotStart("server.postgres-failed", log(), cause);
  }

  /** Tells this folder's processes from those of a copy, which has the same process id on file. */
  private String name() throws IOException {
    return "nerode-" + Secrets.digest(data.toRealPath().toString()).substring(0, 12);
  }

  private Path log() {
    return data.resolve("postgres.log");
  }

  private ProcessBuilder command(Path folder, String program, String... arguments) {
    List<String> command = new ArrayList<>();
    // In a session of its own, it outlives a Ctrl-C until the server has finished its requests.
    command.addAll(inOwnSession(Cluster::find));
    if (root) {
      command.add(find("setpriv").orElseThrow(() -> new CannotStart("server.no-setpriv")));
      command.addAll(List.of("--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    command.add(binaries.resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()));
    builder.environment().clear();
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("PGDATA", root ? "/proc/self/cwd" : folder.toString());
    return builder;
  }

  private void handOver(Path folder) throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    if (root && !Files.getAttribute(folder, "unix:uid").equals(NOBODY)) {
      List<Path> paths = Folders.contents(folder);
      for (int i = paths.size() - 1; i >= 0; i--) {
        Files.setAttribute(paths.get(i), "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  /**
   * What to put before a command. macOS has no {@code setsid}, but its Perl makes the same call.
   */
  static List<String> inOwnSession(Function<String, Optional<String>> find) {
    return find.apply("setsid")
        .map(List::of)
        .or(
            () ->
                find.apply("perl")
                    .map(
                        perl ->
                            List.of(
                                perl,
                                "-MPOSIX",
                                "-e",
                                "setsid(); exec { $ARGV[0] } @ARGV or die $!",
                                "--")))
        .orElse(List.of());
  }

  static Optional<String> find(String program) {
    return Stream.of("/usr/bin/", "/bin/")
        .map(folder -> folder + program)
        .filter(path -> new File(path).canExecute())
        .findFirst();
  }
}
