package dev.nerode.server.roles;

import java.util.Map;
import java.util.function.Function;

/** A bean that says what the <code>{names}</code> in an area's role table stand for. */
public interface Placeholders {
  /** Each is worked out once in a scene, when a row first needs it. */
  Map<String, Function<Scene, Object>> all();
}
