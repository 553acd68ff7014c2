package dev.nerode.server.roles;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Role;
import dev.nerode.server.Fixtures;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A course with someone in each role. Its parts are made as they are asked for. */
public final class Scene {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private final Fixtures fixtures;
  private final Map<String, Function<Scene, Object>> makers;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<Actor, User> users = new EnumMap<>(Actor.class);

  Scene(Fixtures fixtures, Map<String, Function<Scene, Object>> makers) {
    this.fixtures = fixtures;
    this.makers = makers;
  }

  public User user(Actor actor) {
    if (!users.containsKey(actor)) {
      users.put(actor, newUser(actor));
    }
    return users.get(actor);
  }

  public Object value(String name) {
    if (!values.containsKey(name)) {
      assertTrue(makers.containsKey(name), () -> "no Placeholders bean has {" + name + "}");
      values.put(name, makers.get(name).apply(this));
    }
    return values.get(name);
  }

  public long id(String name) {
    return (Long) value(name);
  }

  String fill(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(found -> Matcher.quoteReplacement(value(found.group(1)).toString()));
  }

  private User newUser(Actor actor) {
    return switch (actor) {
      case ANONYMOUS -> throw new IllegalArgumentException("no account");
      case OUTSIDER -> {
        User outsider = fixtures.instructor();
        fixtures.course(outsider);
        yield outsider;
      }
      case CLASSMATE, OWNER -> fixtures.member(id("course"), Role.STUDENT);
      case ASSISTANT -> fixtures.member(id("course"), Role.ASSISTANT);
      case INSTRUCTOR -> fixtures.instructor();
      case ADMIN -> fixtures.admin();
    };
  }
}
