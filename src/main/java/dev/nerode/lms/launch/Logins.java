package dev.nerode.lms.launch;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.nerode.lms.platform.Addresses;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Tool;
import dev.nerode.store.Jobs;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The OpenID Connect login behind a launch. It is begun, answered by the platform, and entered by
 * the browser that began it. The last two are each one statement, so they succeed once, whichever
 * servers they reach.
 */
@Singleton
public final class Logins implements Jobs.Source {
  private static final Duration LIFETIME = Duration.ofMinutes(15);

  /** What a platform sends to start a launch. The hints go back to it unchanged. */
  public record Request(
      String issuer, String clientId, String deployment, String loginHint, String messageHint) {}

  /**
   * A login that has begun.
   *
   * @param proof what only its browser is given
   */
  public record Begun(Platform platform, String state, String proof, String authorizationUrl) {}

  /** A launch that waits for its browser, which keeps its proof in that frame of the platform. */
  public record Waiting(Launch launch, String storageFrame) {}

  private record Stored(
      long platformId, String nonce, String storageFrame, @Nullable String claims) {}

  private static final String STORED = " platform_id, nonce, storage_frame, claims ";

  private final Sql sql;
  private final Tool tool;
  private final Platforms platforms;
  private final IdTokens tokens;

  Logins(Sql sql, Tool tool, Platforms platforms, IdTokens tokens) {
    this.sql = sql;
    this.tool = tool;
    this.platforms = platforms;
    this.tokens = tokens;
  }

  /** The storage frame is "" for a browser that keeps its proof in a cookie. */
  public Begun begin(Request request, String storageFrame) {
    if (request.issuer().isEmpty() || request.loginHint().isEmpty()) {
      throw Refusal.badInput("launch.not-a-launch");
    }
    Platform platform =
        platforms.identify(request.issuer(), request.clientId(), request.deployment());
    String state = Secrets.random();
    String nonce = Secrets.random();
    String proof = Secrets.random();
    sql.update(
        """
        insert into lti_login (state, platform_id, nonce, browser_digest, storage_frame, expires_at)
        values (?, ?, ?, ?, ?, ?)""",
        state,
        platform.id(),
        nonce,
        Secrets.digest(proof),
        Person.shortLine(storageFrame),
        Instant.now().plus(LIFETIME));
    return new Begun(platform, state, proof, authorizationUrl(platform, request, state, nonce));
  }

  /** Where to send a browser that has shown that it keeps its proof. */
  public String resume(Request request, String state, String proof) {
    Stored login =
        stored(
            "select"
                + STORED
                + "from lti_login where state = ? and browser_digest = ? and not answered",
            state,
            Secrets.digest(proof));
    return authorizationUrl(platform(login), request, state, login.nonce());
  }

  /** Takes the platform's answer. A bad one uses the state up as well. */
  public void answer(String state, String idToken) {
    Stored login =
        stored(
            "update lti_login set answered = true where state = ? and not answered and expires_at > now() returning"
                + STORED,
            state);
    Launch launch = tokens.check(platform(login), idToken, login.nonce());
    sql.update(
        "update lti_login set claims = ? where state = ?", launch.claims().toString(), state);
  }

  public Waiting waiting(String state) {
    Stored login =
        stored("select" + STORED + "from lti_login where state = ? and claims is not null", state);
    if (login.storageFrame().isEmpty()) {
      throw Refusal.forbidden("launch.other-browser");
    }
    return new Waiting(launch(login), login.storageFrame());
  }

  public Launch enter(String state, String proof) {
    return launch(
        stored(
            """
            delete from lti_login
            where state = ? and browser_digest = ? and claims is not null and expires_at > now() returning"""
                + STORED,
            state,
            Secrets.digest(proof)));
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(
        Tasks.recurring("forget-expired-launches", FixedDelay.of(LIFETIME))
            .execute(
                (job, context) -> {
                  sql.update("delete from lti_login where expires_at < now()");
                  sql.update("delete from lti_picker where expires_at < now()");
                }));
  }

  private String authorizationUrl(Platform platform, Request request, String state, String nonce) {
    return Addresses.with(
        platform.authorizationUrl(),
        Map.of(
            "scope",
            "openid",
            "response_type",
            "id_token",
            "response_mode",
            "form_post",
            "prompt",
            "none",
            "client_id",
            platform.clientId(),
            "redirect_uri",
            tool.launchUrl(),
            "state",
            state,
            "nonce",
            nonce,
            "login_hint",
            request.loginHint(),
            "lti_message_hint",
            request.messageHint()));
  }

  private Stored stored(String query, Object... values) {
    return sql.first(Stored.class, query, values)
        .orElseThrow(() -> Refusal.forbidden("launch.used"));
  }

  private Launch launch(Stored login) {
    return new Launch(platform(login), Lti.read(Objects.requireNonNull(login.claims())));
  }

  private Platform platform(Stored login) {
    Platform platform = platforms.get(login.platformId());
    if (!platform.active()) {
      throw Refusal.forbidden("lms.unknown-platform", platform.issuer(), platform.clientId());
    }
    return platform;
  }
}
