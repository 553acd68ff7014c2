package dev.nerode.server;

import dev.nerode.account.Passwords;
import dev.nerode.http.Proxies;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.postgresql.Driver;

/**
 * The NERODE_* environment variables, checked. An empty variable counts as unset.
 *
 * @param url the public address, with no slash at its end
 * @param outside the database to use in place of the embedded one
 * @param practice whether practice is open to visitors with no account
 * @param lmsLocalHosts those of LMSs that may be called by plain HTTP and at private addresses
 */
public record Settings(
    String host,
    int port,
    String url,
    Path data,
    Optional<Database> outside,
    Optional<String> adminPassword,
    boolean practice,
    String lmsLocalHosts) {

  /** Reads the settings, or throws {@link CannotStart}. */
  public static Settings read(Map<String, String> environment) {
    Function<String, Optional<String>> setting =
        name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    String host = setting.apply("NERODE_HOST").orElse("127.0.0.1").strip();
    int port = port(setting.apply("NERODE_PORT").orElse("8080").strip());
    // Site reads it as nerode.trusted-proxies.
    setting.apply("NERODE_TRUSTED_PROXIES").ifPresent(Settings::requireProxies);
    Optional<String> adminPassword = setting.apply("NERODE_ADMIN_PASSWORD");
    if (adminPassword.filter(password -> !Passwords.isAcceptable(password)).isPresent()) {
      throw new CannotStart("server.bad-admin-password", Passwords.SHORTEST, Passwords.LONGEST);
    }
    if (setting.apply("NERODE_DB_URL").isEmpty()) {
      refuseStrayDatabaseSettings(environment);
    }
    // Metrics reads it as nerode.metrics.token.
    if (!setting.apply("NERODE_METRICS_TOKEN").map(Settings::isToken).orElse(true)) {
      throw new CannotStart("server.bad-metrics-token");
    }
    return new Settings(
        host,
        port,
        setting.apply("NERODE_URL").map(Settings::url).orElseGet(() -> localUrl(host, port)),
        setting
            .apply("NERODE_DATA")
            .map(Path::of)
            .orElseGet(() -> Path.of(System.getProperty("user.home"), ".nerode"))
            .toAbsolutePath(),
        setting
            .apply("NERODE_DB_URL")
            .map(
                url ->
                    new Database(
                        jdbcUrl(url.strip()),
                        setting.apply("NERODE_DB_USER").orElse(""),
                        setting.apply("NERODE_DB_PASSWORD").orElse(""))),
        adminPassword,
        flag("NERODE_OPEN_PRACTICE", setting.apply("NERODE_OPEN_PRACTICE").orElse("false")),
        setting.apply("NERODE_LMS_LOCAL_HOSTS").orElse(""));
  }

  /** The settings as Quarkus and our beans are told them. */
  Map<String, String> properties(boolean demo) {
    return Map.of(
        "quarkus.http.host",
        host,
        "quarkus.http.port",
        String.valueOf(port),
        "nerode.url",
        url,
        "nerode.lms.local-hosts",
        verbatim(lmsLocalHosts),
        "nerode.demo",
        String.valueOf(demo),
        "nerode.practice",
        String.valueOf(demo || practice),
        "nerode.embedded-data",
        outside.isPresent() ? "" : verbatim(data.toString()));
  }

  /** Keeps the configuration from reading <code>${...}</code> in a value as an expression. */
  static String verbatim(String value) {
    return value.replace("$", "\\$");
  }

  /** Whoever set one meant an outside database, and would not look for the grades in ours. */
  private static void refuseStrayDatabaseSettings(Map<String, String> environment) {
    new TreeMap<>(environment)
        .forEach(
            (name, value) -> {
              if (name.matches("NERODE_(DB|DATABASE|JDBC).*") && !value.isBlank()) {
                throw new CannotStart("server.no-db-url", name);
              }
            });
  }

  private static boolean isToken(String value) {
    return value.strip().matches("[\\w.~+/=-]{16,}");
  }

  private static int port(String value) {
    int port = value.matches("[0-9]{1,5}") ? Integer.parseInt(value) : 0;
    if (port < 1 || port > 65_535) {
      throw new CannotStart("server.bad-port", value);
    }
    return port;
  }

  private static String localUrl(String host, int port) {
    String name = host.equals("0.0.0.0") || host.equals("::") ? "localhost" : host;
    return "http://" + (name.matches("[^\\[]*:.*") ? "[" + name + "]" : name) + ":" + port;
  }

  private static String url(String value) {
    String url = value.strip().replaceFirst("/+$", "");
    try {
      if (url.matches("https?://[^/?#@]+") && new URI(url).getHost() != null) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw new CannotStart("server.bad-url", value);
    }
    throw new CannotStart("server.bad-url", value);
  }

  private static void requireProxies(String list) {
    try {
      Proxies.of(list);
    } catch (IllegalArgumentException e) {
      throw new CannotStart("server.bad-proxy", String.valueOf(e.getMessage()));
    }
  }

  private static String jdbcUrl(String value) {
    if (!value.startsWith("jdbc:postgresql:") || Driver.parseURL(value, null) == null) {
      throw new CannotStart("server.bad-db-url");
    }
    return value;
  }

  private static boolean flag(String name, String value) {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw new CannotStart("server.bad-flag", name, value);
    };
  }
}
