package dev.nerode.course.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.store.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Small files that stand for more than the heap holds. */
class SpreadsheetLimitsTest {
  private static final String LONG_TEXT = "<si><t>" + "a".repeat(1_000) + "</t></si>";
  private static final String ROW = "<row>" + "<c t='s'><v>0</v></c>".repeat(100) + "</row>";

  @Test
  void manyCellsThatNameOneLongTextAreRefused() throws IOException {
    assertEquals(5, Spreadsheet.read(workbook(LONG_TEXT, ROW.repeat(5))).size());
    assertEquals("unpacks-too-large", refusal(workbook(LONG_TEXT, ROW.repeat(101))));
  }

  @Test
  void tooManyTextsOrTooDeepANestAreRefused() throws IOException {
    assertEquals("unpacks-too-large", refusal(workbook("<si/>".repeat(500_001), "")));
    assertEquals("not-a-table", refusal(workbook("<a>".repeat(60) + "</a>".repeat(60), "")));
  }

  @Test
  void aTextOfEndlessLinesIsRefused() {
    assertEquals("too-long", refusal("\n".repeat(Spreadsheet.MOST_ROWS + 1).getBytes(UTF_8)));
  }

  private static String refusal(byte[] file) {
    return assertThrows(Refusal.class, () -> Spreadsheet.read(file)).code();
  }

  private static byte[] workbook(String texts, String rows) throws IOException {
    Map<String, String> parts =
        Map.of(
            "workbook.xml",
            "<sheet id='first'/>",
            "_rels/workbook.xml.rels",
            "<Relationship Id='first' Target='sheet.xml'/>",
            "sharedStrings.xml",
            texts,
            "sheet.xml",
            rows);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry("xl/" + part.getKey()));
        zip.write(("<part>" + part.getValue() + "</part>").getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
