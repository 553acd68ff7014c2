package dev.nerode.web;

import dev.nerode.text.Lang;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerResponse;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The switches for language and theme. The browser keeps the choice, so it needs no account. */
@Path("/preferences")
@PermitAll
public class PreferencesPage {
  @GET
  public Response choose(
      @RestQuery @Nullable String lang,
      @RestQuery @Nullable String theme,
      @RestQuery @Nullable String back,
      HttpServerResponse response) {
    Optional.ofNullable(lang)
        .flatMap(Lang::ofTag)
        .ifPresent(chosen -> keep(response, Visitor.LANG_COOKIE, chosen.code()));
    Optional.ofNullable(theme)
        .filter(Visitor.THEMES::contains)
        .ifPresent(chosen -> keep(response, Visitor.THEME_COOKIE, chosen));
    return Redirects.to(Redirects.local(back));
  }

  private static void keep(HttpServerResponse response, String name, String value) {
    response.addCookie(
        Cookie.cookie(name, value)
            .setPath("/")
            .setHttpOnly(true)
            .setSameSite(CookieSameSite.LAX)
            .setMaxAge(Duration.ofDays(365).toSeconds()));
  }
}
