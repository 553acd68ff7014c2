package dev.nerode.server.roles;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds every route in the compiled program. */
final class Routes {
  private static final Path CLASSES = Path.of("target/classes");
  private static final String MARK = "Ljakarta/ws/rs/Path;";

  private Routes() {}

  /** Their methods, by {@link Rule#route()}. */
  static Map<String, Method> all() throws IOException, ClassNotFoundException {
    Map<String, Method> routes = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(CLASSES)) {
      for (Path file : tree.filter(found -> found.toString().endsWith(".class")).toList()) {
        if (new String(Files.readAllBytes(file), UTF_8).contains(MARK)) {
          String name =
              CLASSES.relativize(file).toString().replaceFirst("\\.class$", "").replace('/', '.');
          addRoutes(Class.forName(name), routes);
        }
      }
    }
    return routes;
  }

  private static void addRoutes(Class<?> resource, Map<String, Method> routes) {
    for (Method method : resource.getDeclaredMethods()) {
      for (Annotation annotation : method.getAnnotations()) {
        HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
        if (verb != null) {
          routes.put(Rule.route(verb.value(), path(resource) + path(method)), method);
        }
      }
    }
  }

  private static String path(AnnotatedElement element) {
    jakarta.ws.rs.Path path = element.getAnnotation(jakarta.ws.rs.Path.class);
    return path == null ? "" : "/" + path.value();
  }
}
