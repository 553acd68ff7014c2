package dev.nerode.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.text.Normalizer;

/** Answers that a browser saves as a file. */
public final class Downloads {
  private Downloads() {}

  /** The name may be anything that a user typed: only its plain letters and digits are kept. */
  public static Response of(Object content, String mediaType, String name, String extension) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return Response.ok(content, mediaType)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\""
                + (plain.isEmpty() ? "nerode" : plain)
                + "."
                + extension
                + "\"")
        .build();
  }
}
