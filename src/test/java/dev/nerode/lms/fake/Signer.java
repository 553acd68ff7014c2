package dev.nerode.lms.fake;

import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A platform's key. It is jose4j's work, so that Nimbus is not checked against itself. */
public record Signer(RsaJsonWebKey key) {
  public static final Signer FIRST = generate("first");
  public static final Signer SECOND = generate("second");

  public String sign(Map<String, Object> claims) {
    return sign(claims, key.getKeyId(), AlgorithmIdentifiers.RSA_USING_SHA256);
  }

  public String sign(Map<String, Object> claims, String keyId, String algorithm) {
    JsonWebSignature signature = new JsonWebSignature();
    signature.setPayload(FakeServer.JSON.valueToTree(claims).toString());
    signature.setKey(key.getPrivateKey());
    signature.setKeyIdHeaderValue(keyId);
    signature.setAlgorithmHeaderValue(algorithm);
    try {
      return signature.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }

  /** With no {@code alg}, as some platforms publish theirs. */
  String published() {
    return new JsonWebKeySet(key).toJson();
  }

  private static Signer generate(String id) {
    try {
      RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
      key.setKeyId(id);
      return new Signer(key);
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }
}
