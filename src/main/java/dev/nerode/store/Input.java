package dev.nerode.store;

import dev.nerode.text.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks what people type. Each field is named by a key {@code field.NAME} of the bundles. */
public final class Input {
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u2060\\ufeff\\u00ad]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");

  private Input() {}

  /** One line, without invisible characters and odd or doubled spaces. */
  public static String tidy(@Nullable String value) {
    String visible = INVISIBLE.matcher(Objects.requireNonNullElse(value, "")).replaceAll("");
    return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
        .strip();
  }

  /** A tidy line that is not empty. */
  public static String line(@Nullable String value, String field, int longest) {
    String line = optionalLine(value, field, longest);
    return required(line.isEmpty() ? null : line, field);
  }

  public static String optionalLine(@Nullable String value, String field, int longest) {
    return atMost(tidy(value), field, longest);
  }

  /** Any number of lines, perhaps none. */
  public static String text(@Nullable String value, String field, int longest) {
    return atMost(storable(Objects.requireNonNullElse(value, "")).strip(), field, longest);
  }

  /** PostgreSQL cannot hold the character NUL in a text. */
  public static String storable(String value) {
    return value.replace('\0', '\uFFFD');
  }

  public static <T> T required(@Nullable T value, String field) {
    if (value == null) {
      throw Refusal.badInput("refusal.missing", name(field));
    }
    return value;
  }

  public static <N extends Number> N between(N value, String field, int least, int most) {
    if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw Refusal.badInput("refusal.out-of-range", name(field), least, most);
    }
    return value;
  }

  /** The constant that is written so: {@code after-close} is {@code AFTER_CLOSE}. */
  public static <E extends Enum<E>> E choice(@Nullable String value, String field, Class<E> type) {
    String wanted = line(value, field, 100);
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> keyword(constant).equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "refusal.not-a-choice",
                    name(field),
                    constants.stream().map(Input::keyword).collect(Collectors.joining(", "))));
  }

  /** Only {@code true} and {@code false} are taken, so that a slip never reads as "no". */
  public static boolean flag(String value, String field) {
    if (!value.equals("true") && !value.equals("false")) {
      throw Refusal.badInput("refusal.not-a-choice", name(field), "true, false");
    }
    return value.equals("true");
  }

  /** How many rows come before a page. The first page is 1. */
  public static int offset(int page, int pageSize) {
    return (between(page, "page", 1, 1_000_000) - 1) * pageSize;
  }

  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Text name(String field) {
    return Text.of("field." + field);
  }

  private static String atMost(String value, String field, int longest) {
    if (value.length() > longest) {
      throw Refusal.badInput("refusal.too-long", name(field), longest);
    }
    return value;
  }
}
