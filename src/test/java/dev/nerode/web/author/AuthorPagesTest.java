package dev.nerode.web.author;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.web.Browser.press;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.nerode.account.User;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class AuthorPagesTest {
  private static final String A_THEN_BS =
      """
      <?xml version="1.0"?><structure><type>fa</type><automaton>
      <state id="0" name="q0"><initial/></state><state id="1" name="q1"><final/></state>
      <transition><from>0</from><to>1</to><read>a</read></transition>
      <transition><from>1</from><to>1</to><read>b</read></transition></automaton></structure>""";

  @Inject Fixtures fixtures;
  @Inject Browser browser;
  @Inject Banks banks;
  @Inject Publishing publishing;

  @AfterEach
  void closePages() {
    browser.closePages();
  }

  @Test
  void anAuthorUploadsAReferenceTriesItPublishesAndFindsIt() throws IOException {
    Page page = browser.open(fixtures.instructor(), "/bank/editor");
    page.locator(".editor input[type=file]")
        .setInputFiles(new FilePayload("key.jff", "text/xml", A_THEN_BS.getBytes(UTF_8)));
    page.locator("[name=title-en]").fill("One <a>");
    page.locator("[name=description-en]").fill("the words with one a, at the start");
    page.getByLabel("Trial answer").fill("start: p\naccept: q\np, a -> q");
    assertThat(page.locator("#preview-task .inside")).containsText("a ab abb");
    assertThat(page.locator("#preview-trial .findings code").first()).hasText("ab");
    browser.check(page, "author-form");

    press(page, "YAML");
    assertThat(page.locator("[name=source]")).hasValue(Pattern.compile("reference: \\|"));
    press(page, "Check and publish");
    assertThat(page.locator("h1")).hasText("One <a>");
    page.waitForSelector("body[data-ready]");
    page.locator(".editor input[type=file]")
        .setInputFiles(new FilePayload("key.jff", "text/xml", A_THEN_BS.getBytes(UTF_8)));
    assertThat(page.locator(".editor")).containsText("key.jff");
    press(page, "Check");
    assertThat(page.locator("#result .verdict")).hasClass("verdict correct");
    browser.check(page, "author-exercise");

    page.locator(".crumbs a").last().click();
    page.getByLabel("Zip file")
        .setInputFiles(new FilePayload("bank.zip", "application/zip", faultyZip()));
    press(page, "Check and import");
    assertThat(page.locator(".faults")).containsText("typo.yaml Line 2");
    browser.check(page, "author-bank");

    page.navigate("/bank?q=one+start");
    assertThat(page.locator(".exercise-rows a").first()).hasText("One <a>");
    browser.check(page, "author-library");
  }

  @Test
  void aRefusedExerciseComesBackAsItWasTyped() {
    User author = fixtures.instructor();
    long bank = banks.create(author, "Mine").id();
    publishing.publish(author, bank, "ends", Fixtures.ENDS_IN_A, 0);
    publishing.publish(author, bank, "ends", Fixtures.ENDS_IN_A + "level: easy\n", 1);
    String faulty = Fixtures.ENDS_IN_A + "</textarea>: 1";
    Document page = publish(author, bank, faulty, 400);
    assertEquals(faulty, page.select("[name=source]").val().strip());
    assertTrue(page.select("[role=alert]").text().startsWith("Not published. Line 9"));

    page = publish(author, bank, Fixtures.ENDS_IN_A + "level: hard\n", 409);
    assertEquals("2", page.select("[name=basedOn]").val());
  }

  @Test
  void anExerciseOfEveryKindCanBeCopiedAndPreviewed() {
    User author = fixtures.instructor();
    Set<String> kinds = new HashSet<>();
    for (Exercise exercise : Bank.bundled().all()) {
      if (kinds.add(exercise.kind())) {
        Document page =
            Jsoup.parse(
                fixtures.browser(author).get("/bank/editor?copy=" + exercise.id()).asString());
        assertEquals("", page.select("[role=alert], #preview-fault").text(), exercise.id());
        assertEquals(exercise.kind(), page.select("[name=kind] [selected]").text());
        assertFalse(page.select("#preview-task .prose").text().isEmpty(), exercise.id());
      }
    }
  }

  private Document publish(User author, long bank, String source, int status) {
    return Jsoup.parse(
        fixtures
            .browser(author)
            .formParams(Map.of("bank", bank, "path", "ends", "basedOn", 1, "source", source))
            .post("/bank/publish")
            .then()
            .statusCode(status)
            .extract()
            .asString());
  }

  private static byte[] faultyZip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("typo.yaml"));
      zip.write("kind: minimize\ngenrate: {}".getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
