package dev.nerode.web;

import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who asks for a page, and how they want to see it. */
@Named("visitor")
@RequestScoped
public class Visitor {
  static final String LANG_COOKIE = "nerode-lang";
  static final String THEME_COOKIE = "nerode-theme";
  static final List<String> THEMES = List.of("auto", "light", "dark");

  private final RoutingContext request;
  private final SecurityIdentity identity;
  private @Nullable Voice notation;

  Visitor(RoutingContext request, SecurityIdentity identity) {
    this.request = request;
    this.identity = identity;
  }

  /** The language that was chosen, else the browser's first that we speak, else English. */
  public Lang lang() {
    Stream<String> ofBrowser = request.acceptableLanguages().stream().map(LanguageHeader::value);
    return Stream.concat(cookie(LANG_COOKIE).stream(), ofBrowser)
        .flatMap(tag -> Lang.ofTag(tag).stream())
        .findFirst()
        .orElse(Lang.EN);
  }

  public Voice voice() {
    return notation == null
        ? Voice.of(lang())
        : new Voice(lang(), notation.emptyWord(), notation.union());
  }

  /** Uses a course's signs for the rest of this request. The language stays the visitor's. */
  public void speak(Voice ofCourse) {
    notation = ofCourse;
  }

  public String theme() {
    return cookie(THEME_COOKIE).filter(THEMES::contains).orElse("auto");
  }

  public List<String> themes() {
    return THEMES;
  }

  public boolean isSignedIn() {
    return !identity.isAnonymous();
  }

  public String name() {
    String name = identity.getAttribute("name");
    return name == null ? identity.getPrincipal().getName() : name;
  }

  public boolean isTeacher() {
    return identity.hasRole("teacher") || isAdmin();
  }

  public boolean isAdmin() {
    return identity.hasRole("admin");
  }

  /** The address that shows this page again; the home page if it came from a form. */
  public String here() {
    return request.request().method().equals(HttpMethod.GET)
        ? Redirects.local(request.request().uri())
        : "/";
  }

  /** The value of {@code aria-current} for a link to the part of the site below that path. */
  public String current(String path) {
    String shown = request.normalizedPath();
    return String.valueOf(
        shown.equals(path) || (!path.equals("/") && shown.startsWith(path + "/")));
  }

  private Optional<String> cookie(String name) {
    return Optional.ofNullable(request.request().getCookie(name)).map(Cookie::getValue);
  }
}
