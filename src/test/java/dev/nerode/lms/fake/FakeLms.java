package dev.nerode.lms.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.lms.fake.FakeCourse.Activity;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.lms.fake.FakeServer.Request;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.JoseException;

/** An LMS for tests. It spells LTI's names out for itself, and shares no code with the tool. */
public final class FakeLms implements AutoCloseable {
  public static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  public static final String DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  public static final String AGS = "https://purl.imsglobal.org/spec/lti-ags/";
  public static final String NRPS = "https://purl.imsglobal.org/spec/lti-nrps/";
  public static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/";
  public static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
  public static final String DEPLOYMENT = "7";
  public static final String REGISTRATION_TOKEN = "registration.token";

  public enum Mode {
    MOODLE,
    CANVAS
  }

  public final FakeServer server = new FakeServer(this::answer);
  public final String clientId = UUID.randomUUID().toString();

  /** The claims of each Deep Linking response that came back. */
  public final List<JsonNode> picked = new CopyOnWriteArrayList<>();

  /** The scope of each access token that is good. */
  public final Map<String, String> tokens = new ConcurrentHashMap<>();

  public volatile String issuer;
  public volatile String audience;
  public volatile Signer signer = Signer.FIRST;
  public volatile JsonNode registration;

  final String tool;
  private final Mode mode;
  private final AtomicInteger ids = new AtomicInteger();
  private final Map<String, Visit> visits = new ConcurrentHashMap<>();
  private final Map<String, FakeCourse> courses = new ConcurrentHashMap<>();

  public FakeLms(Mode mode, String tool) {
    this.mode = mode;
    this.tool = tool;
    this.issuer = site();
    this.audience = endpoint("/mod/lti/token.php", "/login/oauth2/token");
  }

  public boolean isMoodle() {
    return mode == Mode.MOODLE;
  }

  public String site() {
    return server.origin() + (isMoodle() ? "/moodle" : "");
  }

  /** Where the LMS sends its admin, who has pasted that invitation. */
  public String registrationAddress(String invitation) {
    return invitation
        + "?openid_configuration="
        + URLEncoder.encode(site() + "/openid-configuration", UTF_8)
        + "&registration_token="
        + REGISTRATION_TOKEN;
  }

  public FakeCourse course(FakeCourse... copiedFrom) {
    String history =
        Arrays.stream(copiedFrom).map(course -> course.id).collect(Collectors.joining(","));
    FakeCourse course = new FakeCourse(this, nextId(), history);
    courses.put(course.id, course);
    return course;
  }

  /** Someone who is then enrolled in that role clicks an activity. */
  public Visit open(Activity activity, String user, String role) {
    Visit visit = visit(activity.course(), user, role, "LtiResourceLinkRequest", activity.custom());
    visit.claims.put(LTI + "resource_link", Map.of("id", activity.id(), "title", activity.title()));
    if (activity.column() != null) {
      visit.claims.put(
          AGS + "claim/endpoint",
          Map.of(
              "lineitems",
              activity.course().address("/lineitems"),
              "lineitem",
              activity.course().address(activity.column())));
    }
    return visit;
  }

  public Visit pick(FakeCourse course, String user) {
    Visit visit = visit(course, user, "Instructor", "LtiDeepLinkingRequest", Map.of());
    visit.claims.put(
        DL + "deep_linking_settings",
        Map.of(
            "deep_link_return_url",
            site() + "/return?course=1&sesskey=x",
            "accept_types",
            List.of("ltiResourceLink"),
            "data",
            "opaque"));
    return visit;
  }

  public JsonNode lastItem() {
    return picked.get(picked.size() - 1).path(DL + "content_items").path(0);
  }

  @Override
  public void close() {
    server.close();
  }

  static List<String> roles(String role) {
    return role.equals("TeachingAssistant")
        ? List.of(ROLE + "membership#Instructor", ROLE + "membership/Instructor#TeachingAssistant")
        : List.of(ROLE + "institution/person#Instructor", ROLE + "membership#" + role);
  }

  String nextId() {
    return String.valueOf(ids.incrementAndGet());
  }

  private Visit visit(
      FakeCourse course, String user, String role, String type, Map<String, String> custom) {
    course.members.put(user, role);
    Map<String, String> filledIn = new HashMap<>(custom);
    filledIn.replaceAll(
        (name, value) ->
            value.equals("$Context.id.history")
                ? course.history
                : value.equals("$Canvas.user.id") && !isMoodle() ? "c" + user : value);
    Visit visit = new Visit(this);
    visit.claims.putAll(
        Map.of("sub", user, "name", "Member " + user, "email", user + "@example.org"));
    visit.claims.putAll(
        Map.of(
            LTI + "message_type",
            type,
            LTI + "version",
            "1.3.0",
            LTI + "deployment_id",
            DEPLOYMENT,
            LTI + "roles",
            roles(role),
            LTI + "custom",
            filledIn,
            LTI + "context",
            Map.of("id", course.id, "title", "Automata " + course.id),
            LTI + "tool_platform",
            Map.of("product_family_code", product()),
            AGS + "claim/endpoint",
            Map.of("lineitems", course.address("/lineitems")),
            NRPS + "claim/namesroleservice",
            Map.of("context_memberships_url", course.address("/members"))));
    visits.put(visit.hint, visit);
    return visit;
  }

  private Answer answer(Request request) throws Exception {
    if (request.header("User-Agent").isEmpty()) {
      return Answer.of(403, "no User-Agent");
    }
    String path = request.path().substring(isMoodle() ? "/moodle".length() : 0);
    return switch (path) {
      case "/openid-configuration" -> configuration();
      case "/register" -> register(request);
      case "/mod/lti/certs.php", "/api/lti/security/jwks" -> Answer.of(200, signer.published());
      case "/mod/lti/auth.php", "/api/lti/authorize_redirect" -> authorize(request);
      case "/mod/lti/token.php", "/login/oauth2/token" -> token(request);
      case "/view" -> Answer.of(200, FakePages.course(request.field("hint"), site()));
      case "/frame" -> Answer.of(200, FakePages.frame(request.field("address")));
      case "/storage" -> Answer.of(200, FakePages.STORAGE);
      case "/launch" ->
          Answer.of(
              200, FakePages.form(tool + "/lti/login", visits.get(request.field("hint")).login()));
      case "/return" -> takeItems(request);
      default ->
          path.startsWith("/services/")
              ? service(request, List.of(path.split("/")))
              : Answer.of(404, "");
    };
  }

  private Answer configuration() {
    return Answer.json(
        200,
        Map.of(
            "issuer", issuer,
            "authorization_endpoint", endpoint("/mod/lti/auth.php", "/api/lti/authorize_redirect"),
            "token_endpoint", endpoint("/mod/lti/token.php", "/login/oauth2/token"),
            "jwks_uri", endpoint("/mod/lti/certs.php", "/api/lti/security/jwks"),
            "registration_endpoint", site() + "/register",
            "authorization_server", isMoodle() ? "" : "127.0.0.1",
            "https://purl.imsglobal.org/spec/lti-platform-configuration",
                Map.of("product_family_code", product())));
  }

  private Answer register(Request request) throws IOException {
    JsonNode wanted = request.json();
    if (!request.header("Authorization").equals("Bearer " + REGISTRATION_TOKEN)) {
      return Answer.of(401, "missing_registration_token");
    }
    String target = wanted.path(TOOL).path("target_link_uri").asText();
    if (!target.contains("//" + wanted.path(TOOL).path("domain").asText() + "/")) {
      return Answer.of(400, "domain_targetlinkuri_mismatch");
    }
    registration = wanted;
    return Answer.json(
        200,
        Map.of(
            "client_id",
            clientId,
            TOOL,
            isMoodle() ? Map.of("deployment_id", DEPLOYMENT) : Map.of()));
  }

  /** A hint is good once, as in Moodle. */
  private Answer authorize(Request request) {
    Visit visit = visits.remove(request.field("lti_message_hint"));
    Map<String, String> expected =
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
            clientId,
            "login_hint",
            "someone",
            "redirect_uri",
            tool + "/lti/launch");
    boolean good = visit != null && request.fields().entrySet().containsAll(expected.entrySet());
    Map<String, String> fields =
        good
            ? Map.of(
                "state", request.field("state"), "id_token", visit.token(request.field("nonce")))
            : Map.of("state", request.field("state"), "error", "invalid_request");
    return Answer.of(200, FakePages.form(tool + "/lti/launch", fields));
  }

  private Answer token(Request request) throws Exception {
    try {
      JwtClaims claims = verify(request.field("client_assertion"), audience);
      if (claims.getJwtId() == null || !request.field("grant_type").equals("client_credentials")) {
        return Answer.json(400, Map.of("error", "invalid_request"));
      }
    } catch (InvalidJwtException e) {
      return Answer.json(400, Map.of("error", "invalid_client"));
    }
    String token = UUID.randomUUID().toString();
    tokens.put(token, request.field("scope"));
    return Answer.json(
        200, Map.of("access_token", token, "token_type", "Bearer", "expires_in", 3600));
  }

  private Answer takeItems(Request request) throws Exception {
    picked.add(FakeServer.JSON.readTree(verify(request.field("JWT"), issuer).getRawJson()));
    return Answer.of(200, "<!doctype html><p>Added");
  }

  private Answer service(Request request, List<String> path) throws IOException {
    String granted =
        tokens.getOrDefault(request.header("Authorization").replace("Bearer ", ""), "");
    if (!List.of(granted.split(" ")).contains(FakeCourse.scopeOf(request))) {
      return Answer.of(401, "");
    }
    return courses.get(path.get(2)).serve(request, path.subList(3, path.size()));
  }

  /** Like Moodle, it takes no token that is dated ahead of its clock, and no key without an alg. */
  private JwtClaims verify(String token, String expectedAudience)
      throws InvalidJwtException, JoseException {
    JsonWebKeySet keys = new JsonWebKeySet(new Tab().get(tool + "/lti/jwks").body());
    return new JwtConsumerBuilder()
        .setVerificationKeyResolver(
            new JwksVerificationKeyResolver(
                keys.getJsonWebKeys().stream()
                    .filter(key -> "RS256".equals(key.getAlgorithm()))
                    .toList()))
        .setExpectedIssuer(clientId)
        .setExpectedSubject(clientId)
        .setExpectedAudience(expectedAudience)
        .setRequireExpirationTime()
        .setIssuedAtRestrictions(0, 300)
        .build()
        .processToClaims(token);
  }

  private String endpoint(String ofMoodle, String ofCanvas) {
    return site() + (isMoodle() ? ofMoodle : ofCanvas);
  }

  private String product() {
    return mode.name().toLowerCase(Locale.ROOT);
  }
}
