package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * One submitted file, given alone or found in a folder or a zip.
 *
 * @param within its path within the folder or zip, which tells whose it is
 */
record AnswerFile(String name, String within, Opener opener) {
  private static final int MOST_FILES = 20_000;
  private static final Pattern LITTER =
      Pattern.compile("(^|/)(\\.|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");
  private static final List<Pattern> OWNERS =
      List.of(
          Pattern.compile("([^/]+?)_\\d+_assignsubmission_"), // Moodle
          Pattern.compile("([^/_]+)(?:_(?:LATE|late))?_\\d+_\\d+_"), // Canvas
          Pattern.compile("^([^/]+)/"),
          Pattern.compile("^(.+)\\.[^.]*$"));

  /** Opens the file's bytes. */
  interface Opener {
    InputStream open() throws IOException;
  }

  /**
   * The student's name, as Moodle or Canvas puts it in a path, or else the folder's or file's name.
   */
  String student() {
    return OWNERS.stream()
        .map(owner -> owner.matcher(within))
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst()
        .orElse(within);
  }

  static boolean isZip(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && Files.isRegularFile(path);
  }

  static AnswerFile alone(Path file) {
    return new AnswerFile(
        file.toString(),
        String.valueOf(file.getFileName()),
        () -> file.toString().equals("-") ? System.in : Files.newInputStream(file));
  }

  static List<AnswerFile> inFolder(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return kept(
          tree.filter(Files::isRegularFile)
              .map(
                  file ->
                      new AnswerFile(
                          file.toString(),
                          folder.relativize(file).toString().replace('\\', '/'),
                          () -> Files.newInputStream(file))));
    }
  }

  /** Nothing is unpacked to disk, and the reader of each entry stops at its size limit. */
  static List<AnswerFile> inZip(ZipFile zip) throws IOException {
    List<? extends ZipEntry> entries = zip.stream().filter(entry -> !entry.isDirectory()).toList();
    String shared = sharedFolder(entries.stream().map(ZipEntry::getName).toList());
    return kept(
        entries.stream()
            .map(
                entry ->
                    new AnswerFile(
                        zip.getName() + "/" + entry.getName(),
                        entry.getName().startsWith(shared)
                            ? entry.getName().substring(shared.length())
                            : entry.getName(),
                        () -> zip.getInputStream(entry))));
  }

  /** Windows names a zip's entries in its own code page. */
  static ZipFile openZip(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), Charset.forName("IBM850"));
    }
  }

  /** A zipped folder wraps every student's work in one more folder, which is nobody's name. */
  private static String sharedFolder(List<String> names) {
    List<String> work = names.stream().filter(name -> !LITTER.matcher(name).find()).toList();
    Set<String> tops =
        work.stream()
            .map(name -> name.substring(0, name.indexOf('/') + 1))
            .collect(Collectors.toSet());
    String top = tops.size() == 1 && work.size() > 1 ? tops.iterator().next() : "";
    return top.contains("_assignsubmission_") ? "" : top;
  }

  private static List<AnswerFile> kept(Stream<AnswerFile> found) throws IOException {
    List<AnswerFile> files =
        found
            .filter(file -> !LITTER.matcher(file.within).find())
            .limit(MOST_FILES + 1)
            .sorted(Comparator.comparing(AnswerFile::within))
            .toList();
    if (files.size() > MOST_FILES) {
      throw new IOException("more than " + MOST_FILES + " files");
    }
    return files;
  }
}
