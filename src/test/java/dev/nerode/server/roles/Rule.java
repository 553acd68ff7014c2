package dev.nerode.server.roles;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of a table in {@code src/test/resources/roles}: {@code METHOD PATH WHO [STATUS] [BODY]}.
 *
 * @param path as the route declares it, perhaps with a query
 * @param status what those who are allowed get; 0 for any success
 * @param body JSON, a form's {@code a=1&b=2}, or {@code multipart:} and then the same
 */
record Rule(String method, String path, Set<Actor> allowed, int status, String body) {
  private static final Pattern ROW =
      Pattern.compile("(\\w+) +(\\S+) +(\\S+)(?: +(\\d{3})\\b)? *(.*)");

  static List<Rule> all() throws IOException {
    List<Rule> rules = new ArrayList<>();
    try (Stream<Path> tables = Files.list(Path.of("src/test/resources/roles"))) {
      for (Path table : tables.sorted().toList()) {
        Files.readAllLines(table).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(Rule::parse)
            .forEach(rules::add);
      }
    }
    return rules;
  }

  /** What names the route, whatever its parameters are called. */
  static String route(String method, String path) {
    return method
        + " "
        + path.replaceAll("\\{([^{}]|\\{[^{}]*})*}", "{}")
            .replaceFirst("\\?.*", "")
            .replaceAll("/+", "/")
            .replaceFirst("(.)/$", "$1");
  }

  String route() {
    return route(method, path);
  }

  boolean changesThings() {
    return !method.equals("GET");
  }

  private static Rule parse(String line) {
    Matcher row = ROW.matcher(line);
    assertTrue(row.matches(), line);
    return new Rule(
        row.group(1),
        row.group(2),
        Actor.named(row.group(3)),
        row.group(4) == null ? 0 : Integer.parseInt(row.group(4)),
        row.group(5));
  }
}
