package dev.nerode.lms.platform;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.account.User;
import dev.nerode.http.Site;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Dynamic Registration: an admin makes an address, and one LMS registers itself through it. */
@Singleton
public final class Invitations {
  private static final Duration LIFETIME = Duration.ofDays(7);
  private static final String JSON = "application/json";
  private static final String PRODUCT =
      "https://purl.imsglobal.org/spec/lti-platform-configuration";

  /** The address is shown once. Only a digest of it is kept. */
  public record Invitation(String url, Instant expiresAt) {}

  private final Sql sql;
  private final Site site;
  private final Tool tool;
  private final Outbound outbound;
  private final Platforms platforms;

  Invitations(Sql sql, Site site, Tool tool, Outbound outbound, Platforms platforms) {
    this.sql = sql;
    this.site = site;
    this.tool = tool;
    this.outbound = outbound;
    this.platforms = platforms;
  }

  public Invitation create(User admin) {
    admin.requireAdmin();
    String secret = Secrets.random();
    Instant expiresAt = Instant.now().plus(LIFETIME);
    sql.update("delete from lti_invitation where expires_at < now()");
    sql.update(
        "insert into lti_invitation (digest, expires_at) values (?, ?)",
        Secrets.digest(secret),
        expiresAt);
    return new Invitation(site.address("/lti/register/" + secret), expiresAt);
  }

  /**
   * Registers us with the platform. If that fails, the invitation can be used again.
   *
   * @param sentFrom the page of the LMS that sent its admin here, or "". Hosted Canvas names the
   *     school's own address nowhere else.
   */
  public Platform accept(String secret, String configurationUrl, String token, String sentFrom) {
    String digest = Secrets.digest(secret);
    if (sql.update(
            "update lti_invitation set used = true where digest = ? and not used and expires_at > now()",
            digest)
        == 0) {
      throw Refusal.notFound("lms.dead-invitation");
    }
    try {
      return register(configurationUrl, token, sentFrom);
    } catch (RuntimeException failure) {
      sql.update("update lti_invitation set used = false where digest = ?", digest);
      throw failure instanceof LmsFailure lms ? lms.refusal() : failure;
    }
  }

  private Platform register(String configurationUrl, String token, String sentFrom) {
    if (configurationUrl.isEmpty()) {
      throw Refusal.badInput("lms.paste-invitation");
    }
    List<String> home = List.of(outbound.rule().checkScheme(configurationUrl));
    JsonNode offer =
        outbound
            .send(home, new Outbound.Call(configurationUrl, token, JSON, null))
            .orThrow()
            .json();
    String issuer = Lti.text(offer, "issuer");
    if (!belongsTo(configurationUrl, issuer)) {
      throw Refusal.badInput("lms.foreign-configuration", configurationUrl, issuer);
    }
    boolean canvas =
        Lti.text(offer.path(PRODUCT), "product_family_code").equalsIgnoreCase("canvas");
    List<String> pages =
        Stream.of(issuer, canvas ? sentFrom : "")
            .flatMap(page -> Addresses.origin(page).stream())
            .toList();
    // Checked before the LMS is asked, so that a refusal of ours leaves no tool behind there.
    Platform offered = platforms.checked(describe(offer, "unknown yet", "", pages));
    String request = tool.registration(Lti.texts(offer, "scopes_supported"), canvas);
    Outbound.Call call =
        new Outbound.Call(Lti.text(offer, "registration_endpoint"), token, JSON, request);
    Reply reply = outbound.send(offered.origins(), call);
    if (reply.status() / 100 == 4) {
      throw new LmsFailure(Trouble.REFUSED, reply.summary());
    }
    JsonNode client = reply.orThrow().json();
    String deployment = Lti.text(client.path(Tool.CONFIGURATION), "deployment_id");
    // A Canvas key is deployed anew in each account or course that installs it.
    return platforms.store(
        platforms.checked(
            describe(offer, Lti.text(client, "client_id"), canvas ? "" : deployment, pages)));
  }

  private static Registration describe(
      JsonNode offer, String clientId, String deployment, List<String> pages) {
    // Canvas gives a bare host here, and is known to take its token address.
    String server = Lti.text(offer, "authorization_server");
    return new Registration(
        URI.create(pages.get(pages.size() - 1)).getHost(),
        null,
        null,
        clientId,
        List.of(deployment),
        Lti.text(offer, "issuer"),
        Lti.text(offer, "authorization_endpoint"),
        Lti.text(offer, "token_endpoint"),
        Lti.text(offer, "jwks_uri"),
        server.contains("://") ? server : "",
        pages,
        true);
  }

  /** Otherwise any site could claim to be an issuer that it is not. */
  static boolean belongsTo(String configurationUrl, String issuer) {
    Optional<String> origin = Addresses.origin(issuer);
    return origin.isPresent()
        && origin.equals(Addresses.origin(configurationUrl))
        && !URI.create(configurationUrl).getPath().contains("..")
        && URI.create(configurationUrl)
            .getPath()
            .startsWith(Addresses.withoutSlash(URI.create(issuer).getPath()) + "/");
  }
}
