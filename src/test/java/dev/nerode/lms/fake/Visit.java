package dev.nerode.lms.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** One click in the LMS. A test may change its claims, or how they are signed, before it begins. */
public final class Visit {
  public final Map<String, Object> claims = new HashMap<>();
  public Function<Map<String, Object>, String> signing;
  final Map<String, Object> changes = new HashMap<>();
  final FakeLms lms;
  final String hint;

  Visit(FakeLms lms) {
    this.lms = lms;
    // Moodle's is JSON, with characters that an address must escape.
    this.hint = "{\"launchid\": \"a+b&c=" + lms.nextId() + "\"}";
    this.signing = all -> lms.signer.sign(all);
  }

  /** Replaces a claim, even one that is set as the token is made. Null leaves it out. */
  public Visit with(String claim, Object value) {
    changes.put(claim, value);
    return this;
  }

  public Visit signedBy(Function<Map<String, Object>, String> signing) {
    this.signing = signing;
    return this;
  }

  /** What the LMS posts to the tool's login address. */
  public Map<String, String> login() {
    Map<String, String> fields = new HashMap<>();
    fields.put("iss", lms.issuer);
    fields.put("client_id", lms.clientId);
    fields.put("login_hint", "someone");
    fields.put("lti_message_hint", hint);
    fields.put("target_link_uri", lms.tool + "/lti/launch");
    fields.put(lms.isMoodle() ? "lti_deployment_id" : "deployment_id", FakeLms.DEPLOYMENT);
    if (!lms.isMoodle()) {
      fields.put("lti_storage_target", "post_message_forwarding");
    }
    return fields;
  }

  /** The page of the LMS that has the tool in a frame. */
  public String page() {
    return lms.site() + "/view?hint=" + URLEncoder.encode(hint, UTF_8);
  }

  String token(String nonce) {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> all = new HashMap<>(claims);
    all.putAll(
        Map.of(
            "iss", lms.issuer, "aud", lms.clientId, "nonce", nonce, "iat", now, "exp", now + 60));
    all.putAll(changes);
    all.values().removeIf(Objects::isNull);
    return signing.apply(all);
  }
}
