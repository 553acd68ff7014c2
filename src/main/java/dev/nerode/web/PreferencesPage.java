package dev.nerode.web;

import dev.nerode.http.Caller;
import dev.nerode.text.Lang;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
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
  @Inject Caller caller;

  @GET
  public Response choose(
      @RestQuery @Nullable String lang,
      @RestQuery @Nullable String theme,
      @RestQuery @Nullable String back) {
    Optional.ofNullable(lang)
        .flatMap(Lang::ofTag)
        .ifPresent(chosen -> keep(Visitor.LANG_COOKIE, chosen.code()));
    Optional.ofNullable(theme)
        .filter(Visitor.THEMES::contains)
        .ifPresent(chosen -> keep(Visitor.THEME_COOKIE, chosen));
    return Redirects.to(Redirects.local(back));
  }

  private void keep(String name, String value) {
    caller.keep(caller.newCookie(name, value).setMaxAge(Duration.ofDays(365).toSeconds()));
  }
}
