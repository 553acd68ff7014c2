package dev.nerode.lms.platform;

import dev.nerode.http.Site;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Nerode as an LMS is told of it. */
@Singleton
public final class Tool {
  /** Custom parameters, which the LMS fills in at each launch where it knows them. */
  public static final String HISTORY = "context_history";

  public static final String CANVAS_ID = "canvas_user_id";
  public static final Map<String, String> VARIABLES =
      Map.of(HISTORY, "$Context.id.history", CANVAS_ID, "$Canvas.user.id");

  static final String CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration";

  private static final String NAME = "Nerode";
  private static final String DESCRIPTION =
      "Exercises on automata and formal languages, graded at once";
  private static final String PICK = "LtiDeepLinkingRequest";
  private static final List<String> CANVAS_PLACEMENTS =
      List.of("assignment_selection", "link_selection");
  private static final List<String> SCOPES =
      List.of(
          Lti.WRITE_COLUMNS, Lti.READ_COLUMNS, Lti.READ_RESULTS, Lti.WRITE_SCORES, Lti.READ_ROSTER);

  private final Site site;

  Tool(Site site) {
    this.site = site;
  }

  public String loginUrl() {
    return site.address("/lti/login");
  }

  public String launchUrl() {
    return site.address("/lti/launch");
  }

  public String keysUrl() {
    return site.address("/lti/jwks");
  }

  public String canvasUrl() {
    return site.address("/lti/canvas.json");
  }

  /** For a developer key that is made by hand. */
  public String canvasConfiguration() {
    List<Map<String, Object>> placements =
        CANVAS_PLACEMENTS.stream()
            .map(
                placement ->
                    Map.<String, Object>of(
                        "placement",
                        placement,
                        "message_type",
                        PICK,
                        "target_link_uri",
                        launchUrl(),
                        "selection_width",
                        900,
                        "selection_height",
                        700))
            .toList();
    Map<String, Object> canvas =
        Map.of(
            "platform",
            "canvas.instructure.com",
            "domain",
            domain(),
            "privacy_level",
            "public",
            "settings",
            Map.of("text", NAME, "placements", placements));
    return Lti.write(
        Map.of(
            "title",
            NAME,
            "description",
            DESCRIPTION,
            "oidc_initiation_url",
            loginUrl(),
            "target_link_uri",
            launchUrl(),
            "public_jwk_url",
            keysUrl(),
            "scopes",
            SCOPES,
            "custom_fields",
            VARIABLES,
            "extensions",
            List.of(canvas)));
  }

  /** For Dynamic Registration. It asks for no scope that the platform says it lacks. */
  String registration(List<String> supportedScopes, boolean canvas) {
    Map<String, Object> picker =
        Map.of(
            "type",
            PICK,
            "target_link_uri",
            launchUrl(),
            "label",
            NAME,
            "placements",
            canvas ? CANVAS_PLACEMENTS : List.of("ContentArea"));
    Map<String, Object> configuration =
        Map.of(
            "domain",
            domain(),
            "description",
            DESCRIPTION,
            "target_link_uri",
            launchUrl(),
            "claims",
            List.of("iss", "sub", "name", "given_name", "family_name", "email"),
            "custom_parameters",
            VARIABLES,
            "messages",
            List.of(picker),
            "https://canvas.instructure.com/lti/privacy_level",
            "public");
    String scopes =
        SCOPES.stream()
            .filter(scope -> supportedScopes.isEmpty() || supportedScopes.contains(scope))
            .collect(Collectors.joining(" "));
    return Lti.write(
        Map.of(
            "application_type",
            "web",
            "response_types",
            List.of("id_token"),
            "grant_types",
            List.of("implicit", "client_credentials"),
            "token_endpoint_auth_method",
            "private_key_jwt",
            "client_name",
            NAME,
            "initiate_login_uri",
            loginUrl(),
            "redirect_uris",
            List.of(launchUrl()),
            "jwks_uri",
            keysUrl(),
            "scope",
            scopes,
            CONFIGURATION,
            configuration));
  }

  /** With the port, or Moodle finds that it does not match the launch address. */
  private String domain() {
    return URI.create(launchUrl()).getRawAuthority();
  }
}
