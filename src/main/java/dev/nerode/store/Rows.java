package dev.nerode.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows as values or records. A record takes the columns in the order of its components, and a
 * record inside it takes as many as it needs.
 */
final class Rows {
  private static final ClassValue<Constructor<?>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          try {
            Constructor<?> canonical =
                type.getDeclaredConstructor(
                    Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical;
          } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(e);
          }
        }
      };

  private final ResultSet rows;
  private int column;

  private Rows(ResultSet rows) {
    this.rows = rows;
  }

  static <T> List<T> read(ResultSet rows, Class<T> type) throws SQLException {
    List<T> values = new ArrayList<>();
    forEach(rows, type, values::add);
    return values;
  }

  static <T> void forEach(ResultSet rows, Class<T> type, Consumer<T> action) throws SQLException {
    while (rows.next()) {
      action.accept(type.cast(new Rows(rows).next(type)));
    }
  }

  private @Nullable Object next(Class<?> type) throws SQLException {
    if (type.isRecord()) {
      return record(CONSTRUCTORS.get(type));
    }
    column++;
    if (type == Instant.class) {
      OffsetDateTime time = rows.getObject(column, OffsetDateTime.class);
      return time == null ? null : time.toInstant();
    }
    Object value = rows.getObject(column);
    if (value instanceof Array array && type == List.class) {
      return List.of((Object[]) array.getArray());
    }
    if (value instanceof Number number) {
      return number(number, type);
    }
    if (value != null && type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(value))
          .findFirst()
          .orElseThrow();
    }
    return value;
  }

  private Object record(Constructor<?> constructor) throws SQLException {
    Class<?>[] types = constructor.getParameterTypes();
    @Nullable Object[] components = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      components[i] = next(types[i]);
    }
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the columns do not fit " + constructor, e);
    }
  }

  private static Object number(Number number, Class<?> type) {
    if (type == int.class || type == Integer.class) {
      return number.intValue();
    }
    if (type == long.class || type == Long.class) {
      return number.longValue();
    }
    return number.doubleValue();
  }
}
