package dev.nerode.lms.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Takes web addresses apart, and extends them without losing their query. */
public final class Addresses {
  private Addresses() {}

  /** Scheme, host and port, as a browser writes them. Absent unless it is a plain web address. */
  public static Optional<String> origin(String address) {
    try {
      URI uri = new URI(address);
      String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
      if (!scheme.matches("https?")
          || uri.getHost() == null
          || uri.getRawUserInfo() != null
          || uri.getPort() > 65_535) {
        return Optional.empty();
      }
      boolean usualPort = uri.getPort() < 0 || uri.getPort() == (scheme.equals("http") ? 80 : 443);
      String host = uri.getHost().toLowerCase(Locale.ROOT);
      return Optional.of(scheme + "://" + host + (usualPort ? "" : ":" + uri.getPort()));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Adds to the path. Moodle's columns end in {@code ?type_id=1}, which must stay at the end. */
  public static String below(String address, String segment) {
    String[] parts = address.split("\\?", 2);
    return withoutSlash(parts[0]) + "/" + segment + (parts.length == 2 ? "?" + parts[1] : "");
  }

  public static String with(String address, Map<String, String> parameters) {
    return address + (address.contains("?") ? "&" : "?") + form(parameters);
  }

  /** As a form is sent, in the order of the names, leaving out what is empty. */
  static String form(Map<String, String> fields) {
    return new TreeMap<>(fields)
        .entrySet().stream()
            .filter(field -> !field.getValue().isEmpty())
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
  }

  static String withoutSlash(String address) {
    return address.replaceFirst("/+$", "");
  }
}
