package dev.nerode.course.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * A bank as a zip of exercise files. Nothing is unpacked to disk, and no stated size is trusted.
 */
final class BankZip implements AutoCloseable {
  private static final int MOST_ENTRIES = 10_000;
  private static final int MEGABYTE = 1_000_000;
  private static final int MOST_MEGABYTES = 20;
  private static final Pattern YAML = Pattern.compile("(?i)\\.ya?ml$");

  /** Hidden files and folders, such as .git, and what macOS and Windows leave in a folder. */
  private static final Pattern LITTER =
      Pattern.compile("(^|/)(\\.(?!\\./)|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

  /** These stand at a bank's top. */
  private static final Set<String> LANDMARKS = Set.of(ExerciseSchema.FILE, Bank.SETS_FILE);

  /** An exercise file, by its name in the zip and its path below the bank's top. */
  record Entry(String name, String path, ZipArchiveEntry stored) {}

  private final ZipFile zip;
  private final List<Entry> files = new ArrayList<>();

  /** A file counts once for each exercise that holds it, however often that is read. */
  private final Set<List<Entry>> counted = new HashSet<>();

  private long unpacked;

  private BankZip(ZipFile zip) {
    this.zip = zip;
  }

  static BankZip open(byte[] bytes) {
    try {
      return new BankZip(
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get());
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.badInput("author.not-a-zip");
    }
  }

  /** The exercise files, by name. The paths already in the bank help to tell where its top is. */
  List<Entry> exercises(Set<String> knownPaths) {
    List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
    if (all.size() > MOST_ENTRIES) {
      throw Refusal.badInput("author.too-many-entries", MOST_ENTRIES);
    }
    for (ZipArchiveEntry stored : all) {
      String name = nameOf(stored);
      if (!name.endsWith("/") && !LITTER.matcher(name).find()) {
        files.add(new Entry(name, name, stored));
      }
    }
    String top = top(knownPaths);
    List<Entry> exercises =
        files.stream()
            .filter(file -> YAML.matcher(file.name()).find())
            .map(file -> new Entry(file.name(), file.name().substring(top.length()), file.stored()))
            .filter(file -> !file.path().equals(Bank.SETS_FILE))
            .sorted(Comparator.comparing(Entry::name))
            .toList();
    if (exercises.isEmpty()) {
      throw Refusal.badInput("author.empty-zip");
    }
    if (exercises.size() > Publishing.MOST_IN_BANK) {
      throw Refusal.badInput("author.bank-full", Publishing.MOST_IN_BANK);
    }
    return exercises;
  }

  /** The file's text; or throws {@link BadExercise}. */
  String source(Entry entry) {
    try {
      return withPlainLineEnds(TextDecoder.decode(bytes(entry, entry)));
    } catch (UnreadableInput e) {
      throw new BadExercise(e.reason().message(), e.line());
    }
  }

  /** The exercise in that text, with any machine files that it names from beside the entry. */
  Exercise parse(Entry entry, String id, String source) {
    try {
      return Exercise.parse(id, source, name -> beside(entry, name));
    } catch (UnreadableInput e) {
      throw new BadExercise(e.reason().message(), e.line());
    }
  }

  /**
   * So that a file which has been through Windows or a browser's form is still the same version.
   */
  static String withPlainLineEnds(String source) {
    return source.replaceAll("\r\n?", "\n");
  }

  static byte[] write(List<Exercise> exercises) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(ExerciseSchema.FILE));
      out.write(ExerciseSchema.json().getBytes(UTF_8));
      for (Exercise exercise : exercises) {
        out.putNextEntry(new ZipEntry(AuthorBank.pathOf(exercise.id()) + ".yaml"));
        out.write(exercise.source().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    ZipFile.closeQuietly(zip);
  }

  /** Zipping a folder wraps the bank in it. That folder is no part of any id. */
  private String top(Set<String> knownPaths) {
    List<String> names = files.stream().map(Entry::name).toList();
    Optional<String> marked =
        names.stream()
            .filter(name -> LANDMARKS.contains(name.substring(folderOf(name).length())))
            .map(BankZip::folderOf)
            .filter(
                folder ->
                    names.stream()
                        .allMatch(name -> name.startsWith(folder) || !YAML.matcher(name).find()))
            .findFirst();
    return marked
        .or(
            () ->
                names.stream()
                    .findFirst()
                    .map(name -> name.substring(0, name.indexOf('/') + 1))
                    .filter(folder -> names.stream().allMatch(name -> name.startsWith(folder)))
                    .filter(
                        folder ->
                            knownPaths.stream()
                                .noneMatch(path -> path.startsWith(ExercisePaths.key(folder)))))
        .filter(folder -> !folder.contains("../"))
        .orElse("");
  }

  private Optional<byte[]> beside(Entry entry, String relative) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (folderOf(entry.name()) + plain(relative)).split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    String wanted = String.join("/", parts);
    return files.stream()
        .filter(file -> file.name().equalsIgnoreCase(wanted))
        .min(Comparator.comparing(file -> !file.name().equals(wanted)))
        .map(file -> bytes(file, entry));
  }

  private byte[] bytes(Entry entry, Entry reader) {
    if (!zip.canReadEntryData(entry.stored())) {
      throw new BadExercise(Text.of("author.locked-entry", entry.name()), 0);
    }
    try (InputStream in = zip.getInputStream(entry.stored())) {
      byte[] bytes = in.readNBytes(MEGABYTE + 1);
      unpacked += counted.add(List.of(reader, entry)) ? bytes.length : 0;
      if (unpacked > (long) MOST_MEGABYTES * MEGABYTE) {
        throw Refusal.badInput("author.zip-too-large", MOST_MEGABYTES);
      }
      if (bytes.length > MEGABYTE) {
        throw new BadExercise(Text.of("author.file-too-large", entry.name()), 0);
      }
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.stored().getCrc()) {
        throw damaged(entry);
      }
      return bytes;
    } catch (IOException e) {
      throw damaged(entry);
    }
  }

  private static BadExercise damaged(Entry entry) {
    return new BadExercise(Text.of("author.damaged-entry", entry.name()), 0);
  }

  /** macOS writes UTF-8 without saying so, and Windows its own code page. */
  private static String nameOf(ZipArchiveEntry stored) {
    byte[] raw = stored.getRawName();
    try {
      return plain(UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString());
    } catch (CharacterCodingException notUtf8) {
      return plain(new String(raw, Charset.forName("IBM850")));
    }
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replace('\\', '/')
        .replaceFirst("^(?:\\.?/)++", "");
  }

  private static String folderOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}
