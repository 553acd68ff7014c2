package dev.nerode.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.account.User;
import dev.nerode.course.Assignments;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.Banks;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Refusal;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BanksTest {
  private static final String SOUND = Fixtures.ENDS_IN_A;
  private static final String MENDED = SOUND.replace("(a+b)*a", "(a+b)*b");
  private static final String KEY =
      """
      <?xml version="1.0"?><structure><type>fa</type><automaton>
      <state id="0" name="q0"><initial/><final/></state>
      <transition><from>0</from><to>0</to><read>a</read></transition></automaton></structure>""";

  @Inject Fixtures fixtures;
  @Inject Banks banks;
  @Inject Assignments assignments;

  private User author;
  private AuthorBank bank;

  @BeforeEach
  void makeBank() {
    author = fixtures.instructor();
    bank = banks.create(author, "Exámenes");
  }

  @Test
  void editingMakesAVersionAndProblemsKeepTheirs() {
    String id =
        publish("ends", SOUND, 0).statusCode(200).body("version", equalTo(1)).extract().path("id");
    long course = fixtures.course(author);
    long assignment = assignments.create(author, course, Plan.of("Homework", List.of(id))).id;
    User student = fixtures.member(course, Role.STUDENT);
    long problem = fixtures.problem(student, assignment);

    publish("ends", SOUND.replace("\n", "\r\n"), 1).body("version", equalTo(1));
    publish("ends", MENDED, 1).body("version", equalTo(2));
    publish("ends", SOUND, 1).statusCode(409).body("code", equalTo("newer-version"));
    publish("ENDS", SOUND, 0).statusCode(409).body("code", equalTo("name-taken"));
    get(author, "/exercises/" + id)
        .body("source", equalTo(MENDED))
        .body("versions.number", contains(2, 1));
    get(author, "/exercises/" + id + "?version=1").body("source", equalTo(SOUND));

    banks.delete(author, bank.id());
    get(author, "/exercises/" + id).statusCode(404);
    assertNotEquals(bank.name(), banks.create(fixtures.instructor(), "Exámenes").name());
    fixtures
        .api(student)
        .body(Map.of("answer", Fixtures.RIGHT))
        .post("/api/v1/problems/" + problem + "/submissions")
        .then()
        .body("verdict", equalTo("correct"));
  }

  @Test
  void whatTheCheckRefusesIsNotPublished() {
    publish("x", SOUND + "examples: {accept: [ab]}\n", 0)
        .statusCode(400)
        .body("faults.line", contains(9));
    publish("x", SOUND + "maxStates: 1\n", 0).statusCode(400).body("code", equalTo("unsound"));
    publish("x", "kind: construct\nanswer: dfa\nreference: key.jff", 0)
        .body("detail", containsString("key.jff"));
    assertEquals(0, banks.get(author, bank.id()).exercises());
  }

  @Test
  void sharingLetsOtherAuthorsReadAndAssignButNotChange() {
    String id = publish("ends", SOUND, 0).extract().path("id");
    User colleague = fixtures.instructor();
    long course = fixtures.course(colleague);
    Plan plan = Plan.of("Homework", List.of(id));
    assertThrows(Refusal.class, () -> assignments.create(colleague, course, plan));
    get(colleague, "/exercises").body("id", not(hasItem(id)));

    banks.change(author, bank.id(), null, true);
    get(colleague, "/exercises?topic=" + bank.name()).body("id", contains(id));
    assignments.create(colleague, course, plan);
    fixtures
        .api(colleague)
        .delete("/api/v1/banks/" + bank.id() + "/exercises/ends")
        .then()
        .statusCode(403);
    get(fixtures.member(course, Role.STUDENT), "/exercises/" + id).statusCode(403);

    banks.change(author, bank.id(), null, false);
    get(colleague, "/exercises/" + id).statusCode(404);
  }

  @Test
  void searchNarrowsByEachField() {
    String spanish =
        SOUND.replace("{en: Ends in a, es: Acaba en a}", "{es: Autómata final}") + "level: hard\n";
    String both = publish("regular/both", SOUND, 0).extract().path("id");
    String one = publish("one", spanish, 0).extract().path("id");
    String mine = "/exercises?topic=" + bank.name();
    get(author, mine + "&language=es").body("id", contains(one, both));
    get(author, mine + "&language=en").body("id", contains(both));
    get(author, mine + "&level=hard").body("id", contains(one));
    get(author, mine + "&q=FINAL automata").body("id", contains(one));
    get(author, mine + "&kind=quiz").body("id", empty());
    get(author, "/exercises?topic=regular")
        .body("id", hasItem(both))
        .body("id", hasItem("regular/nfa-to-dfa"));
    get(author, "/exercises?level=brutal").statusCode(400);
  }

  @Test
  void aPreviewHasWordsOnBothSidesAndGradesATrialAnswer() {
    fixtures
        .api(author)
        .body(Map.of("source", SOUND, "answer", Fixtures.WRONG))
        .post("/api/v1/previews")
        .then()
        .body("words.inside[0..2]", contains("a", "aa", "ba"))
        .body("words.outside[0..2]", contains("", "b", "ab"))
        .body("result.counterexamples[0].word", equalTo("ba"));
  }

  @Test
  void anImportIsAllOrNothingAndListsEachFault() throws IOException {
    importZip(
            zip(
                UTF_8,
                Map.of(
                    "good.yaml",
                    SOUND,
                    "good.yml",
                    SOUND,
                    "typo.yaml",
                    SOUND + "levle: easy\n",
                    "sub/regex.yaml",
                    SOUND.replace("(a+b)*a", "(a+b"),
                    "../out.yaml",
                    SOUND,
                    "zeros.yaml",
                    "0".repeat(5_000_000))),
            "")
        .statusCode(400)
        .body(
            "faults.file",
            contains("../out.yaml", "good.yml", "sub/regex.yaml", "typo.yaml", "zeros.yaml"))
        .body("faults.line", contains(null, null, 8, 9, null));
    assertEquals(0, banks.get(author, bank.id()).exercises());
  }

  @Test
  void zipsFromWindowsAndMacosGiveTheSameBank() throws IOException {
    String named = "kind: construct\nanswer: dfa\ntitle: Año\nreference: ..\\keys\\Key.jff\n";
    Map<String, Object> windows =
        Map.of(
            "Mi banco\\tema 1\\año.YAML",
            named.replace("\n", "\r\n").getBytes(ISO_8859_1),
            "Mi banco\\ends.yaml",
            SOUND.getBytes(UTF_16),
            "Mi banco\\keys\\key.jff",
            KEY,
            "Mi banco\\desktop.ini",
            "");
    importZip(zip(Charset.forName("IBM850"), windows), "")
        .body("added", contains("ends", "tema-1/año"));

    // macOS writes decomposed UTF-8 and leaves the flag that says so unset.
    String decomposed = new String("Mi banco/tema 1/an\u0303o.yaml".getBytes(UTF_8), ISO_8859_1);
    Map<String, Object> mac =
        Map.of(
            decomposed,
            "\uFEFF" + named,
            "Mi banco/",
            "",
            "Mi banco/ends.yaml",
            SOUND,
            "Mi banco/keys/Key.jff",
            KEY,
            "Mi banco/.github/ci.yaml",
            "on: push",
            "__MACOSX/Mi banco/._ends.yaml",
            "\0\5");
    importZip(zip(ISO_8859_1, mac), "").body("unchanged", contains("ends", "tema-1/año"));
  }

  @Test
  void anExportComesBackAsItWas() {
    publish("regular/ends", "# My note\n" + SOUND, 0);
    byte[] exported = get(author, "/banks/" + bank.id() + "/export").extract().asByteArray();
    bank = banks.create(author, "Second");
    publish("old", SOUND, 0);
    importZip(exported, "?removeMissing=true")
        .body("added", contains("regular/ends"))
        .body("removed", contains("old"));
    get(author, "/exercises/" + bank.idOf("regular/ends"))
        .body("source", equalTo("# My note\n" + SOUND));
  }

  @Test
  void whatIsNoBankIsRefusedWithItsCause() throws IOException {
    byte[] whole = zip(UTF_8, Map.of("a.yaml", SOUND));
    importZip(Arrays.copyOf(whole, whole.length / 2), "").body("code", equalTo("not-a-zip"));
    whole[60] ^= 1;
    importZip(whole, "").body("faults[0].message", containsString("damaged"));
    importZip(zip(UTF_8, Map.of("notes.txt", "")), "").body("code", equalTo("empty-zip"));
    importZip(many(10_001, ".txt", ""), "").body("code", equalTo("too-many-entries"));
    importZip(many(501, ".yaml", ""), "").body("code", equalTo("bank-full"));
    importZip(many(21, ".yaml", "0".repeat(1_000_001)), "").body("code", equalTo("zip-too-large"));
  }

  private ValidatableResponse publish(String path, String source, int basedOn) {
    return fixtures
        .api(author)
        .body(Map.of("source", source, "basedOn", basedOn))
        .put("/api/v1/banks/" + bank.id() + "/exercises/" + path)
        .then();
  }

  private ValidatableResponse importZip(byte[] zip, String query) {
    return fixtures
        .api(author)
        .contentType("application/zip")
        .body(zip)
        .post("/api/v1/banks/" + bank.id() + "/import" + query)
        .then();
  }

  private ValidatableResponse get(User user, String path) {
    return fixtures.api(user).get("/api/v1" + path).then();
  }

  private static byte[] many(int count, String ending, String content) throws IOException {
    return zip(
        UTF_8,
        IntStream.range(0, count).boxed().collect(Collectors.toMap(n -> n + ending, n -> content)));
  }

  private static byte[] zip(Charset names, Map<String, Object> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, Object> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(
            file.getValue() instanceof byte[] raw
                ? raw
                : file.getValue().toString().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
