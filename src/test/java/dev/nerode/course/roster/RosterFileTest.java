package dev.nerode.course.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.course.roster.RosterFile.Entry;
import dev.nerode.store.Refusal;
import dev.nerode.text.Voice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RosterFileTest {
  private static final String MOODLE =
      "First name,Last name,ID number,Email address,Groups\nMaría,Núñez,007,Maria@example.org,A\nAnn,O'Doe,008,ann@example.org,B\n";
  private static final List<String> PEOPLE =
      List.of("maria@example.org|María Núñez|007|A", "ann@example.org|Ann O'Doe|008|B");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void everyEncodingAndSeparatorGivesTheSamePeople(String encoding) {
    for (String separator : List.of(",", ";", "\t", " , ")) {
      assertEquals(
          PEOPLE,
          people(
              MOODLE
                  .replace(",", separator)
                  .replace("\n", "\r\n")
                  .getBytes(Charset.forName(encoding))));
    }
  }

  @Test
  void whatSpreadsheetsAndPeopleAddIsPassedOver() {
    for (String saved :
        List.of(
            "\uFEFFsep=;\n" + MOODLE.replace(',', ';'),
            "Automata, autumn term\n\n" + MOODLE + ",,,,\n\n",
            MOODLE.replace("007", "\"=\"\"007\"\"\"").replace("Ann", "\u00a0Ann "),
            MOODLE.replace("\nAnn", "\nFirst name,Last name,ID number,Email address,Groups\nAnn"),
            MOODLE.replaceFirst(
                ".*", "Nombre,Apellido(s),\"Número de ID\",\"Dirección de correo\",Grupos"))) {
      assertEquals(PEOPLE, people(saved.getBytes(UTF_8)), saved);
    }
  }

  @Test
  void ofCanvasGradebookOnlyThePeopleAreTaken() {
    String export =
        """
        Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (123)
        ,,,,,Manual Posting
            Points Possible,,,,,10
        "Doe, Ann",42,s001,adoe,A,8.5
        "Student, Test",43,,5f1c0e,A,
        """;
    assertEquals(
        List.of(new Entry(4, "adoe", "Doe, Ann", "", "A", "s001", "42", "")),
        RosterFile.read(export.getBytes(UTF_8)));
    String users =
        "user_id,login_id,first_name,last_name,email,status\ns1,adoe,Ann,Doe,a@example.org,active\ns2,gone,B,C,,deleted\n";
    assertEquals(List.of("adoe|Ann Doe|s1|"), people(users.getBytes(UTF_8)));
  }

  @Test
  void columnsMayComeInAnyOrderAndARowOfTotalsIsNoAccount() {
    String canvas = "Section,ID,SIS Login ID,Student\n,,,Points Possible\nA,42,adoe,Ann Doe\n";
    assertEquals(
        List.of(new Entry(3, "adoe", "Ann Doe", "", "A", "", "42", "")),
        RosterFile.read(canvas.getBytes(UTF_8)));
    assertEquals("|Total|15|", people((MOODLE + "Total,,15,,\n").getBytes(UTF_8)).get(2));
  }

  @Test
  void oneStrayByteSpoilsNoOtherName() {
    byte[] file = MOODLE.getBytes(UTF_8);
    file[file.length - 2] = (byte) 0xE9;
    assertEquals(PEOPLE.get(0), people(file).get(0));
  }

  @Test
  void aBareListNeedsNoTitles() {
    assertEquals(
        List.of(
            "ann@example.org|Ann Doe||",
            "bo@example.org|Bo||",
            "cy@example.org|||",
            "dee|Dee Roe||"),
        people(
            "Ann,Doe,ann@example.org\nBo <bo@example.org>, cy@example.org\ndee,Dee Roe"
                .getBytes(UTF_8)));
  }

  @Test
  void aWorkbookIsReadWithItsSharedTextsGapsAndNumbers() throws IOException {
    byte[] workbook =
        zip(
            Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet sheetId='7' r:id='rId2'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='rId2' Target='worksheets/sheet7.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><t>Name</t></si><si><t>ID number</t></si><si><r><t>María </t></r><r><t>Núñez</t></r></si></sst>",
                "xl/worksheets/sheet7.xml",
                """
                <worksheet><sheetData>
                <row r='2'><c r='A2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c><c r='D2' t='inlineStr'><is><t>Group</t></is></c></row>
                <row r='3'><c r='A3' t='s'><v>2</v></c><c r='C3'><v>2.0310001E7</v></c><c r='D3' t='str'><f>X</f><v>A</v></c></row>
                </sheetData></worksheet>"""));
    assertEquals(
        List.of(new Entry(3, "20310001", "María Núñez", "", "A", "20310001", "", "")),
        RosterFile.read(workbook));
    assertEquals("not-a-table", refusal(Arrays.copyOf(workbook, 100)).code());
    assertEquals("not-a-table", refusal(zip(Map.of("content.xml", "<x/>"))).code());
  }

  @Test
  void whatIsNoRosterIsRefusedWithItsCause() {
    assertEquals("empty", refusal(new byte[0]).code());
    assertEquals("no-identity", refusal("First name,Last name\nAnn,Doe\n".getBytes(UTF_8)).code());
    assertEquals(
        "A quotation mark on line 2 is never closed.",
        refusal("Email,Name\na@example.org,\"Ann\nb@example.org,Bo\n".getBytes(UTF_8))
            .text()
            .in(Voice.ENGLISH));
  }

  private static List<String> people(byte[] file) {
    return RosterFile.read(file).stream()
        .map(
            entry ->
                String.join(
                    "|", entry.username(), entry.name(), entry.studentNumber(), entry.section()))
        .toList();
  }

  private static Refusal refusal(byte[] file) {
    return assertThrows(Refusal.class, () -> RosterFile.read(file));
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
