package dev.nerode.server.roles;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Those as whom every route is tried. */
public enum Actor {
  ANONYMOUS,
  /** The instructor of another course. */
  OUTSIDER,
  /** Another student of the course. */
  CLASSMATE,
  /** The student whose problem it is. */
  OWNER,
  ASSISTANT,
  INSTRUCTOR,
  ADMIN;

  /** Reads a table's {@code owner,staff}. */
  static Set<Actor> named(String names) {
    return Pattern.compile(",")
        .splitAsStream(names)
        .flatMap(name -> group(name).stream())
        .collect(Collectors.toSet());
  }

  private static Set<Actor> group(String name) {
    return switch (name) {
      case "anyone" -> EnumSet.allOf(Actor.class);
      case "users" -> EnumSet.range(OUTSIDER, ADMIN);
      case "members" -> EnumSet.range(CLASSMATE, INSTRUCTOR);
      case "staff" -> EnumSet.range(ASSISTANT, ADMIN);
      case "instructors" -> EnumSet.of(INSTRUCTOR, ADMIN);
      case "nobody" -> Set.of();
      default -> Set.of(valueOf(name.toUpperCase(Locale.ROOT)));
    };
  }
}
