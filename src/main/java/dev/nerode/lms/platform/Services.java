package dev.nerode.lms.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.store.Secrets;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calls a platform's services, with an access token that is kept for as long as it lasts. */
@Singleton
public final class Services {
  private static final int MOST_PAGES = 1_000;
  private static final int MOST_ENTRIES = 50_000;
  private static final int USUAL_LIFETIME_SECONDS = 3_600;

  /** One scope to a token, because Canvas refuses them all if one is not granted. */
  private record Grant(Platform platform, String scope) {}

  private record Token(String secret, Instant renewAt) {}

  private final Map<Grant, Token> tokens = new ConcurrentHashMap<>();
  private final Outbound outbound;
  private final ToolKeys keys;

  Services(Outbound outbound, ToolKeys keys) {
    this.outbound = outbound;
    this.keys = keys;
  }

  public Reply post(
      Platform platform, String scope, String address, String mediaType, Map<String, ?> body) {
    return call(new Grant(platform, scope), address, mediaType, Lti.write(body));
  }

  /**
   * The entries of every page, or a failure: never a part. No {@code limit} is asked for, since
   * Moodle fails on results that need several pages.
   *
   * @param pointer where a page has its array, as a JSON pointer
   */
  public List<JsonNode> list(
      Platform platform, String scope, String address, String mediaType, String pointer) {
    List<JsonNode> entries = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Optional<String> next = Optional.of(address);
    while (next.isPresent()) {
      if (!seen.add(next.get()) || seen.size() > MOST_PAGES || entries.size() > MOST_ENTRIES) {
        throw new LmsFailure(Trouble.UNREADABLE, next.get());
      }
      Reply page = call(new Grant(platform, scope), next.get(), mediaType, null).orThrow();
      JsonNode array = page.json().at(pointer);
      if (!array.isArray()) {
        throw new LmsFailure(Trouble.UNREADABLE, page.summary());
      }
      array.forEach(entries::add);
      next = page.nextPage();
    }
    return entries;
  }

  private Reply call(Grant grant, String address, String mediaType, @Nullable String body) {
    List<String> origins = grant.platform().origins();
    Token kept = tokens.get(grant);
    if (kept != null && Instant.now().isBefore(kept.renewAt())) {
      Reply reply =
          outbound.send(origins, new Outbound.Call(address, kept.secret(), mediaType, body));
      if (reply.status() != 401) {
        return reply;
      }
    }
    Token fresh = requestToken(grant);
    tokens.put(grant, fresh);
    return outbound.send(origins, new Outbound.Call(address, fresh.secret(), mediaType, body));
  }

  private Token requestToken(Grant grant) {
    Platform platform = grant.platform();
    String audience = platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience();
    String form =
        Addresses.form(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                keys.sign(platform, audience, Map.of("jti", Secrets.random())),
                "scope",
                grant.scope()));
    Reply reply =
        outbound.send(
            platform.origins(),
            new Outbound.Call(platform.tokenUrl(), "", "application/x-www-form-urlencoded", form));
    if (reply.status() == 404 && reply.isPage()) {
      throw new LmsFailure(Trouble.KEYS_BLOCKED, reply.summary());
    }
    if (reply.isRejection() || reply.status() == 401) {
      boolean onlyThisScope = reply.body().contains("invalid_scope");
      throw new LmsFailure(onlyThisScope ? Trouble.NOT_ALLOWED : Trouble.NO_TOKEN, reply.summary());
    }
    JsonNode token = reply.orThrow().json();
    long seconds = token.path("expires_in").asInt(USUAL_LIFETIME_SECONDS);
    return new Token(Lti.text(token, "access_token"), Instant.now().plusSeconds(seconds * 9 / 10));
  }
}
