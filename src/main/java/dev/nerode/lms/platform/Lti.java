package dev.nerode.lms.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;

/** The names that LTI gives to claims and scopes, and the JSON that they travel in. */
public final class Lti {
  public static final String VERSION = "1.3.0";
  public static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
  public static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  public static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/";
  public static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/";

  public static final String WRITE_COLUMNS = GRADES + "scope/lineitem";
  public static final String READ_COLUMNS = GRADES + "scope/lineitem.readonly";
  public static final String READ_RESULTS = GRADES + "scope/result.readonly";
  public static final String WRITE_SCORES = GRADES + "scope/score";
  public static final String READ_ROSTER = ROSTER + "scope/contextmembership.readonly";

  private static final ObjectMapper JSON = new ObjectMapper();

  private Lti() {}

  /** What is not JSON has no fields. */
  public static JsonNode read(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  static String write(Object value) {
    return JSON.valueToTree(value).toString();
  }

  /** A field's text, or "" if it has none. Moodle sends some ids as numbers. */
  public static String text(JsonNode object, String field) {
    return object.path(field).asText("");
  }

  /** The texts of a field that is an array, or a single text. */
  public static List<String> texts(JsonNode object, String field) {
    JsonNode value = object.path(field);
    return value.isTextual()
        ? List.of(value.asText())
        : value.valueStream().map(JsonNode::asText).toList();
  }
}
