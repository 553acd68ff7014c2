package dev.nerode.course.authoring;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.nerode.account.User;
import dev.nerode.course.internal.Background;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportsTest {
  private static final String SOUND = Fixtures.ENDS_IN_A;
  private static final String FAULTY = SOUND + "level: impossible\ncolour: red\n";

  @Inject Fixtures fixtures;
  @Inject Browser browser;
  @Inject Sql sql;
  @Inject Banks banks;
  @Inject ImportJob job;
  @Inject Background background;

  private User author;
  private long bank;

  @BeforeEach
  void makeABank() {
    author = fixtures.instructor();
    bank = banks.create(author, "Imports").id();
  }

  @AfterEach
  void closePages() {
    browser.closePages();
  }

  @Test
  void everyFaultOfEveryFileIsListedAndTheReleasedRouteGivesTheFirstOfEach() throws IOException {
    byte[] zip = zip(FAULTY, SOUND, "kind: nonsense");
    ended(start(zip, "").statusCode(201).extract().path("id"))
        .body("state", equalTo("refused"))
        .body("done", equalTo(3))
        .body("faults.file", contains("0.yaml", "0.yaml", "2.yaml"))
        .body("faults.line", contains(9, 10, 1));
    assertEquals(0, banks.get(author, bank).exercises());
    post("import", zip, "").statusCode(400).body("faults.file", contains("0.yaml", "2.yaml"));
  }

  @Test
  void aRepeatedRequestStartsOneImportAndAnotherZipMustWait() throws IOException {
    byte[] zip = zip(SOUND, SOUND);
    byte[] other = zip(SOUND);
    int id =
        whileHeldUp(
            () -> {
              List<Integer> ids =
                  Stream.of("click", "click", "second tab")
                      .parallel()
                      .map(key -> start(zip, key).statusCode(201).extract().<Integer>path("id"))
                      .distinct()
                      .toList();
              assertEquals(1, ids.size());
              start(other, "").statusCode(409);
              return ids.get(0);
            });
    ended(id).body("state", equalTo("done")).body("added", contains("0", "1"));
    String key = sql.one(String.class, "select idempotency_key from bank_import where id = ?", id);
    start(zip, key).body("id", equalTo(id));
    ended(start(zip, "later").extract().path("id")).body("unchanged", contains("0", "1"));
  }

  @Test
  void anImportThatIsCutOffGoesOnFromItsNextFile() throws IOException {
    long id =
        sql.one(
            Long.class,
            "insert into bank_import (bank_id, owner_id, zip, digest, remove_missing, total) values (?, ?, ?, '', false, 3) returning id",
            bank,
            author.id(),
            zip(FAULTY, SOUND, FAULTY));
    assertFalse(job.advance(id, Instant.EPOCH));
    read(id).body("state", equalTo("running")).body("done", equalTo(1)).body("faults", hasSize(2));
    assertTrue(job.advance(id, Instant.MAX));
    read(id)
        .body("state", equalTo("refused"))
        .body("faults.file", contains("0.yaml", "0.yaml", "2.yaml", "2.yaml"));
    assertTrue(sql.exists("select from bank_import where id = ? and zip is null", id));
  }

  @Test
  void thePageFollowsAnImportInEveryTabAndCanCancelIt() throws IOException {
    byte[] zip = zip(SOUND, SOUND);
    String address = "/bank/banks/" + bank;
    Page page = browser.open(author, address);
    Page second =
        whileHeldUp(
            () -> {
              upload(page, zip);
              Browser.press(page, "Cancel the import");
              assertThat(page.locator("main")).containsText("The bank is as it was");
              upload(page, zip);
              browser.check(page, "bank-importing");
              Page tab = browser.open(author, address);
              assertThat(tab.locator("progress")).isVisible();
              return tab;
            });
    assertThat(second.locator("main")).containsText("2 new");
    assertThat(page.locator(".exercise-rows a")).hasCount(2);
    browser.check(page, "bank-imported");
  }

  private static void upload(Page page, byte[] zip) {
    page.getByLabel("Zip file").setInputFiles(new FilePayload("bank.zip", "application/zip", zip));
    Browser.press(page, "Check and import");
  }

  /** No file is checked meanwhile, since background work runs one step at a time. */
  private <T> T whileHeldUp(Supplier<T> work) {
    return background.run(giveWay -> work.get());
  }

  private ValidatableResponse start(byte[] zip, String key) {
    return post("imports", zip, key);
  }

  private ValidatableResponse post(String route, byte[] zip, String key) {
    return fixtures
        .api(author)
        .contentType("application/zip")
        .header("Idempotency-Key", key)
        .body(zip)
        .post("/api/v1/banks/{bank}/{route}", bank, route)
        .then();
  }

  private ValidatableResponse read(long id) {
    return fixtures.api(author).get("/api/v1/imports/{id}", id).then().statusCode(200);
  }

  private ValidatableResponse ended(int id) {
    await().until(() -> !read(id).extract().path("state").equals("running"));
    return read(id);
  }

  private static byte[] zip(String... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int file = 0; file < files.length; file++) {
        zip.putNextEntry(new ZipEntry(file + ".yaml"));
        zip.write(files[file].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
