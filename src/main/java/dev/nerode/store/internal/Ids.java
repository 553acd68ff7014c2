package dev.nerode.store.internal;

import java.util.List;

/**
 * One id or many, after the {@code =} of a statement. With an array PostgreSQL plans the statement
 * anew each time, which for one id costs more than running it.
 */
public final class Ids {
  private Ids() {}

  public static String placeholder(List<Long> ids) {
    return ids.size() == 1 ? "?" : "any (?)";
  }

  public static Object value(List<Long> ids) {
    return ids.size() == 1 ? ids.get(0) : ids.toArray(Long[]::new);
  }
}
