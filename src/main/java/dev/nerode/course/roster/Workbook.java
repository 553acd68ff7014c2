package dev.nerode.course.roster;

import dev.nerode.course.roster.Spreadsheet.Line;
import dev.nerode.store.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads the values in the first sheet of an .xlsx file (ECMA-376), and nothing else of it. */
final class Workbook {
  private static final int LARGEST_PART = 30_000_000;
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_TEXTS = 500_000;
  private static final int MOST_CHARACTERS = 10_000_000;
  private static final int DEEPEST = 50;
  private static final int LONGEST_CELL = 1_000;

  /** Takes an XML part's elements, each as it opens. */
  private interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final List<StringBuilder> sharedTexts = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private int characters;
  private int column;
  private String cellType = "";

  private Workbook(ZipFile zip) {
    this.zip = zip;
  }

  static List<Line> firstSheet(byte[] file) {
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      return new Workbook(zip).read();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException damaged) {
      throw Spreadsheet.notATable();
    }
  }

  private List<Line> read() throws IOException, XMLStreamException {
    if (zip.getEntry("xl/sharedStrings.xml") != null) {
      visit("xl/sharedStrings.xml", this::sharedText);
    }
    visit(firstSheetName(), this::cell);
    return lines;
  }

  private String firstSheetName() throws IOException, XMLStreamException {
    List<String> sheets = new ArrayList<>();
    visit(
        "xl/workbook.xml",
        element -> {
          if (element.getLocalName().equals("sheet") && sheets.isEmpty()) {
            sheets.add(attribute(element, "id"));
          }
        });
    Map<String, String> targets = new HashMap<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        element -> {
          if (sheets.contains(attribute(element, "Id"))) {
            targets.put(attribute(element, "Id"), attribute(element, "Target"));
          }
        });
    String target = targets.getOrDefault(sheets.get(0), "");
    return target.startsWith("/") ? target.substring(1) : "xl/" + target;
  }

  private void sharedText(XMLStreamReader element) throws XMLStreamException {
    if (element.getLocalName().equals("si")) {
      if (sharedTexts.size() == MOST_TEXTS) {
        throw tooLarge();
      }
      sharedTexts.add(new StringBuilder());
    } else if (element.getLocalName().equals("t")) {
      sharedTexts.get(sharedTexts.size() - 1).append(element.getElementText());
    }
  }

  private void cell(XMLStreamReader element) throws XMLStreamException {
    switch (element.getLocalName()) {
      case "row" -> {
        if (lines.size() == Spreadsheet.MOST_ROWS) {
          throw Refusal.badInput("roster.too-long", RosterFile.MOST_PEOPLE);
        }
        String number = attribute(element, "r");
        lines.add(
            new Line(
                number.isEmpty() ? lines.size() + 1 : Integer.parseInt(number), new ArrayList<>()));
        column = -1;
      }
      case "c" -> {
        String letters = attribute(element, "r").replaceAll("\\d", "");
        column =
            letters.isEmpty()
                ? column + 1
                : letters.chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1;
        cellType = attribute(element, "t");
      }
      case "t" -> append(element.getElementText());
      case "v" -> append(value(element.getElementText()));
      default -> {}
    }
  }

  private CharSequence value(String stored) {
    if (cellType.equals("s")) {
      return sharedTexts.get(Integer.parseInt(stored));
    }
    boolean number =
        (cellType.isEmpty() || cellType.equals("n"))
            && stored.matches("\\d{1,30}\\.\\d{1,30}([eE]\\+?\\d\\d?)?");
    return number ? new BigDecimal(stored).stripTrailingZeros().toPlainString() : stored;
  }

  private void append(CharSequence text) {
    if (column < MOST_COLUMNS) {
      List<String> cells = lines.get(lines.size() - 1).cells();
      while (cells.size() <= column) {
        cells.add("");
      }
      String before = cells.get(column);
      cells.set(
          column,
          before + text.subSequence(0, Math.min(text.length(), LONGEST_CELL - before.length())));
      // Many cells can name one long text, so a small file can stand for a huge table.
      characters += cells.get(column).length();
      if (characters > MOST_CHARACTERS) {
        throw tooLarge();
      }
    }
  }

  private void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw Spreadsheet.notATable();
    }
    if (entry.getSize() > LARGEST_PART) {
      throw tooLarge();
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new ByteArrayInputStream(in.readNBytes(LARGEST_PART)));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  private static Refusal tooLarge() {
    return Refusal.badInput("roster.unpacks-too-large");
  }
}
