package dev.nerode.lms.platform;

import java.util.List;
import java.util.stream.Stream;

/**
 * Our registration at one LMS.
 *
 * @param audience what its token endpoint wants to be called, if not by its address
 * @param deploymentLines those that may launch; with none, any may
 * @param originLines where its pages and services are, besides the origins of its endpoints
 */
public record Platform(
    long id,
    String name,
    String issuer,
    String clientId,
    String authorizationUrl,
    String tokenUrl,
    String keysUrl,
    String audience,
    String deploymentLines,
    String originLines,
    boolean active) {
  static final String COLUMNS =
      "id, name, issuer, client_id, authorization_url, token_url, keys_url, audience, deployments, origins, active";

  public List<String> deployments() {
    return deploymentLines.lines().toList();
  }

  public boolean accepts(String deployment) {
    return deploymentLines.isEmpty() || deployments().contains(deployment);
  }

  /** The only origins that we call for it, and that may frame us. */
  public List<String> origins() {
    return Stream.concat(Stream.of(authorizationUrl, tokenUrl, keysUrl), originLines.lines())
        .flatMap(address -> Addresses.origin(address).stream())
        .distinct()
        .toList();
  }
}
