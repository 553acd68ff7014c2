package dev.nerode.lms.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import dev.nerode.lms.platform.Addresses;
import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.PlatformKeys;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Checks the token of a launch. Each refusal names the check that failed. */
@Singleton
final class IdTokens {
  /** How far a platform's clock may be from ours. */
  private static final int SKEW_SECONDS = 30;

  private static final int OLDEST_SECONDS = 3_600;
  private static final int LONGEST_ID = 255;

  private final PlatformKeys keys;

  IdTokens(PlatformKeys keys) {
    this.keys = keys;
  }

  Launch check(Platform platform, String token, String nonce) {
    JsonNode claims = signedClaims(platform, token);
    require(Lti.text(claims, "iss").equals(platform.issuer()), "issuer");
    List<String> audiences = Lti.texts(claims, "aud");
    require(audiences.contains(platform.clientId()), "audience");
    if (claims.hasNonNull("azp") || audiences.size() > 1) {
      require(Lti.text(claims, "azp").equals(platform.clientId()), "audience");
    }
    long now = Instant.now().getEpochSecond();
    long issued = claims.path("iat").asLong();
    require(
        claims.path("exp").asLong() > now - SKEW_SECONDS && issued > now - OLDEST_SECONDS,
        "expired");
    require(Math.max(issued, claims.path("nbf").asLong()) <= now + SKEW_SECONDS, "early");
    require(Secrets.same(Lti.text(claims, "nonce"), nonce), "nonce");
    require(Lti.text(claims, Lti.CLAIM + "version").equals(Lti.VERSION), "version");
    Launch launch = new Launch(platform, claims);
    checkMessage(launch);
    return launch;
  }

  private static void checkMessage(Launch launch) {
    if (!isId(launch.deployment()) || !launch.platform().accepts(launch.deployment())) {
      throw Refusal.forbidden("launch.deployment", launch.deployment());
    }
    require(launch.isDeepLinking() || launch.type().equals(Launch.OPEN), "message-type");
    require(isId(launch.person().subject()), "anonymous");
    require(isId(launch.contextId()), "no-course");
    if (launch.isDeepLinking()) {
      require(
          Lti.texts(launch.deepLinking(), "accept_types").contains("ltiResourceLink"),
          "message-type");
      String origin = Addresses.origin(launch.returnUrl()).orElse(launch.returnUrl());
      if (!launch.platform().origins().contains(origin)) {
        throw Refusal.forbidden("launch.return-address", Trouble.FOREIGN_HOST.text(origin));
      }
    } else {
      require(isId(launch.linkId()), "message-type");
    }
  }

  private JsonNode signedClaims(Platform platform, String token) {
    try {
      JWSObject signed = JWSObject.parse(token);
      String keyId = signed.getHeader().getKeyID();
      require(
          signed.getHeader().getAlgorithm().equals(JWSAlgorithm.RS256) && keyId != null,
          "signature");
      Optional<RSAKey> key = keys.find(platform, keyId);
      require(key.isPresent() && signed.verify(new RSASSAVerifier(key.get())), "signature");
      return Lti.read(signed.getPayload().toString());
    } catch (ParseException | JOSEException e) {
      throw Refusal.forbidden("launch.signature");
    } catch (LmsFailure failure) {
      throw Refusal.conflict("launch.no-keys", failure.text());
    }
  }

  private static boolean isId(String value) {
    return !value.isBlank() && value.length() <= LONGEST_ID;
  }

  private static void require(boolean holds, String check) {
    if (!holds) {
      throw Refusal.forbidden("launch." + check);
    }
  }
}
