package dev.nerode.lms.platform;

import dev.nerode.store.Input;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A platform as an admin describes it, not yet checked. For the {@code product} moodle or canvas,
 * the {@code address} of the site stands in for the issuer and the three endpoints.
 */
public record Registration(
    @Nullable String name,
    @Nullable String product,
    @Nullable String address,
    @Nullable String clientId,
    @Nullable List<String> deployments,
    @Nullable String issuer,
    @Nullable String authorizationUrl,
    @Nullable String tokenUrl,
    @Nullable String keysUrl,
    @Nullable String audience,
    @Nullable List<String> origins,
    @Nullable Boolean active) {
  private static final int LONGEST = 500;
  private static final Pattern HOSTED_CANVAS =
      Pattern.compile("https://[^./]+(\\.beta|\\.test|)\\.instructure\\.com");

  private enum Product {
    MOODLE,
    CANVAS,
    OTHER
  }

  /** What a product's endpoints are, unless they are given. */
  private record Usual(String issuer, String authorization, String token, String keys) {}

  /** The description that would make this platform as it is now. */
  public static Registration of(Platform platform) {
    return new Registration(
        platform.name(),
        null,
        null,
        platform.clientId(),
        platform.deployments(),
        platform.issuer(),
        platform.authorizationUrl(),
        platform.tokenUrl(),
        platform.keysUrl(),
        platform.audience(),
        platform.originLines().lines().toList(),
        platform.active());
  }

  Platform checked(AddressRule rule) {
    Usual usual = usual(rule);
    String login = endpoint(rule, authorizationUrl, usual.authorization(), "authorizationUrl");
    // Canvas refuses an audience that ends in a slash.
    String token =
        endpoint(rule, tokenUrl, usual.token(), "tokenUrl").replaceFirst("(/oauth2/token)/$", "$1");
    return new Platform(
        0,
        or(name, URI.create(token).getHost(), "name"),
        or(issuer, usual.issuer(), "issuer"),
        Input.line(clientId, "clientId", LONGEST),
        login,
        token,
        endpoint(rule, keysUrl, usual.keys(), "keysUrl"),
        Input.optionalLine(audience, "audience", LONGEST),
        entries(deployments, "deployments").distinct().collect(Collectors.joining("\n")),
        Stream.concat(Stream.of(Input.tidy(address)), entries(origins, "origins"))
            .filter(site -> !site.isEmpty())
            .map(site -> rule.checkScheme(withScheme(site)))
            .distinct()
            .collect(Collectors.joining("\n")),
        !Boolean.FALSE.equals(active));
  }

  private Usual usual(AddressRule rule) {
    Product chosen =
        product == null ? Product.OTHER : Input.choice(product, "product", Product.class);
    if (chosen == Product.OTHER) {
      return new Usual("", "", "", "");
    }
    String site = Addresses.withoutSlash(withScheme(Input.line(address, "address", LONGEST)));
    String origin = rule.checkScheme(site);
    if (chosen == Product.MOODLE) {
      String lti = site + "/mod/lti/";
      return new Usual(site, lti + "auth.php", lti + "token.php", lti + "certs.php");
    }
    Matcher hosted = HOSTED_CANVAS.matcher(origin);
    String stage = hosted.matches() ? hosted.group(1) : "";
    String signIn = hosted.matches() ? "https://sso" + stage + ".canvaslms.com" : origin;
    return new Usual(
        "https://canvas" + stage + ".instructure.com",
        signIn + "/api/lti/authorize_redirect",
        origin + "/login/oauth2/token",
        signIn + "/api/lti/security/jwks");
  }

  private static String endpoint(
      AddressRule rule, @Nullable String given, String usual, String field) {
    String endpoint = or(given, usual, field);
    rule.checkScheme(endpoint);
    return endpoint;
  }

  private static String or(@Nullable String given, String usual, String field) {
    return Input.line(Input.tidy(given).isEmpty() ? usual : given, field, LONGEST);
  }

  private static Stream<String> entries(@Nullable List<String> given, String field) {
    return Objects.requireNonNullElse(given, List.<String>of()).stream()
        .map(entry -> Input.optionalLine(entry, field, LONGEST))
        .filter(entry -> !entry.isEmpty());
  }

  private static String withScheme(String site) {
    return site.contains("://") ? site : "https://" + site;
  }
}
