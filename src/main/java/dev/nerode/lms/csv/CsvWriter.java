package dev.nerode.lms.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes a table that a spreadsheet reads as data, and never runs. */
public final class CsvWriter {
  public static final String MEDIA_TYPE = "text/csv;charset=UTF-8";

  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@＝＋－＠]");

  private final StringBuilder text = new StringBuilder();

  /** Adds a row of texts and numbers. A null is an empty cell. */
  public CsvWriter row(List<? extends @Nullable Object> cells) {
    try {
      CSVFormat.RFC4180.printRecord(text, cells.stream().map(CsvWriter::written).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /**
   * The file. Excel needs a byte-order mark to read anything but ASCII, and scripts trip over one,
   * so it has the mark only if it needs it.
   */
  public String text() {
    return (text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
  }

  private static String written(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String value = Objects.toString(cell, "");
    return FORMULA.matcher(value).find() ? "'" + value : value;
  }
}
