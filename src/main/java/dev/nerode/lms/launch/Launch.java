package dev.nerode.lms.launch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Tool;
import dev.nerode.text.Lang;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a platform has said of one launch, in a token that has been checked. */
public record Launch(Platform platform, JsonNode claims) {
  /** The custom parameter that has an assignment's key. */
  static final String ASSIGNMENT = "nerode_assignment";

  static final String OPEN = "LtiResourceLinkRequest";
  static final String PICK = "LtiDeepLinkingRequest";

  /** The language of the LMS's own pages, if we speak it. */
  public Optional<Lang> lang() {
    String locale = Lti.text(claim("launch_presentation"), "locale");
    return Lang.ofTag((locale.isEmpty() ? Lti.text(claims, "locale") : locale).replace('_', '-'));
  }

  public boolean isDeepLinking() {
    return type().equals(PICK);
  }

  String type() {
    return claim("message_type").asText("");
  }

  String deployment() {
    return claim("deployment_id").asText("");
  }

  String contextId() {
    return Lti.text(claim("context"), "id");
  }

  String courseName() {
    return Stream.of("title", "label", "id")
        .map(field -> Person.shortLine(Lti.text(claim("context"), field)))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(platform.name());
  }

  /** The contexts that this one was copied from, nearest first. */
  List<String> history() {
    return List.of(custom(Tool.HISTORY).split("\\s*,\\s*"));
  }

  Person person() {
    return Person.of(
        Lti.text(claims, "sub"),
        claims,
        Lti.texts(claims, Lti.CLAIM + "roles"),
        filledIn(Lti.text(claim("lis"), "person_sourcedid")),
        custom(Tool.CANVAS_ID));
  }

  String linkId() {
    return Lti.text(claim("resource_link"), "id");
  }

  String linkTitle() {
    return Person.shortLine(Lti.text(claim("resource_link"), "title"));
  }

  String assignmentKey() {
    return custom(ASSIGNMENT);
  }

  String columnUrl() {
    return filledIn(Lti.text(claims.path(Lti.GRADES + "claim/endpoint"), "lineitem"));
  }

  String columnsUrl() {
    return Lti.text(claims.path(Lti.GRADES + "claim/endpoint"), "lineitems");
  }

  String membersUrl() {
    return Lti.text(claims.path(Lti.ROSTER + "claim/namesroleservice"), "context_memberships_url");
  }

  JsonNode deepLinking() {
    return claims.path(Lti.DEEP_LINKING + "deep_linking_settings");
  }

  String returnUrl() {
    return Lti.text(deepLinking(), "deep_link_return_url");
  }

  boolean isFromMoodle() {
    return Lti.text(claim("tool_platform"), "product_family_code").equalsIgnoreCase("moodle");
  }

  private JsonNode claim(String name) {
    return claims.path(Lti.CLAIM + name);
  }

  private String custom(String name) {
    return filledIn(Lti.text(claim("custom"), name).strip());
  }

  /** A variable that the LMS does not know arrives as it was written. */
  private static String filledIn(String value) {
    return value.startsWith("$") ? "" : value;
  }
}
