package dev.nerode.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import dev.nerode.account.User;
import dev.nerode.exercise.Keywords;
import dev.nerode.server.Fixtures;
import io.restassured.RestAssured;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * The one Chromium of all page tests. Where none is installed a test that asks for it is skipped,
 * or fails if {@code NERODE_REQUIRE_BROWSER} is 1. Call {@link #closePages} after each test.
 */
@Singleton
public class Browser {
  /** Marks the test classes that drive it. They run apart, and CI may run a failed one again. */
  public static final String TAG = "browser";

  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
  private static final List<String> RULES =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice");
  private static final int PATIENCE_MS = 30_000;
  private static final int WIDE = 1366;
  private static final int NARROW = 375;
  private static final int HEIGHT = 860;

  @Inject Fixtures fixtures;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> scriptFaults = new ArrayList<>();
  private Playwright playwright;
  private com.microsoft.playwright.Browser chromium;

  /** A page of our site, in a fresh browser profile in which no one is signed in. */
  public Page open(String path) {
    return visit(newContext(), path);
  }

  /** A page of our site, with the user signed in. */
  public Page open(User user, String path) {
    BrowserContext context = newContext();
    context.addCookies(
        List.of(new Cookie("nerode-session", fixtures.session(user)).setUrl(site())));
    return visit(context, path);
  }

  /** Presses the button of that name, and waits for the page that it leads to. */
  public static void press(Page page, String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
    page.waitForLoadState();
  }

  /** Closes every page, and fails if a script threw or broke the Content-Security-Policy. */
  public void closePages() {
    contexts.forEach(BrowserContext::close);
    contexts.clear();
    List<String> faults = List.copyOf(scriptFaults);
    scriptFaults.clear();
    assertEquals(List.of(), faults);
  }

  /**
   * Fails if axe finds a violation, or if the page is wider than a phone. Where {@code
   * NERODE_SCREENSHOTS} names a folder, it also saves the page there, wide and narrow, light and
   * dark, and has axe look at each.
   */
  public void check(Page page, String name) {
    page.waitForLoadState();
    assertAccessible(page);
    String folder = System.getenv("NERODE_SCREENSHOTS");
    for (int width : List.of(NARROW, WIDE)) {
      page.setViewportSize(width, HEIGHT);
      for (ColorScheme scheme :
          folder == null ? List.<ColorScheme>of() : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        String file =
            String.join("-", name, width == WIDE ? "wide" : "narrow", Keywords.of(scheme)) + ".png";
        page.evaluate("scrollTo(0, 0)");
        page.screenshot(
            new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(folder, file)));
        if ((width == WIDE) == (scheme == ColorScheme.DARK)) {
          assertAccessible(page);
        }
      }
      assertEquals(
          width, page.evaluate("document.documentElement.scrollWidth"), name + " scrolls sideways");
    }
  }

  private static void assertAccessible(Page page) {
    List<String> violations =
        new AxeBuilder(page)
            .withTags(RULES).setLegacyMode(true).analyze().getViolations().stream()
                .map(
                    rule ->
                        rule.getId()
                            + ": "
                            + rule.getNodes().stream()
                                .map(node -> node.getHtml() + " " + node.getFailureSummary())
                                .limit(3)
                                .toList())
                .toList();
    assertEquals(List.of(), violations, page.url());
  }

  @PreDestroy
  void quit() {
    if (playwright != null) {
      playwright.close();
    }
  }

  private Page visit(BrowserContext context, String path) {
    Page page = context.newPage();
    page.onPageError(scriptFaults::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            scriptFaults.add(message.text());
          }
        });
    page.navigate(path);
    return page;
  }

  private BrowserContext newContext() {
    if (chromium == null) {
      chromium = launch();
    }
    BrowserContext context =
        chromium.newContext(
            new com.microsoft.playwright.Browser.NewContextOptions()
                .setBaseURL(site())
                .setLocale("en-GB")
                .setViewportSize(WIDE, HEIGHT));
    context.setDefaultTimeout(PATIENCE_MS);
    contexts.add(context);
    return context;
  }

  private com.microsoft.playwright.Browser launch() {
    Optional<Path> program = installed();
    if (program.isEmpty()) {
      String why =
          "This test needs Chromium, which is neither on the PATH nor named by NERODE_CHROMIUM.";
      assertNotEquals("1", System.getenv("NERODE_REQUIRE_BROWSER"), why);
      System.err.println("Skipped: " + why);
      Assumptions.abort(why);
    }
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
    return playwright
        .chromium()
        .launch(new BrowserType.LaunchOptions().setExecutablePath(program.orElseThrow()));
  }

  private static Optional<Path> installed() {
    String named = System.getenv("NERODE_CHROMIUM");
    Stream<Path> places =
        named != null
            ? Stream.of(Path.of(named))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
    return places.filter(Files::isExecutable).findFirst();
  }

  private static String site() {
    return "http://localhost:" + RestAssured.port;
  }
}
