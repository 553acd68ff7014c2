package dev.nerode.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages that Nerode speaks. */
public enum Lang {
  EN,
  ES;

  /** The two-letter code, as in file names and HTTP. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The language of a tag such as {@code es-MX}, if we speak it. */
  public static Optional<Lang> ofTag(String tag) {
    String primary = tag.strip().split("[-_]", -1)[0];
    return Arrays.stream(values())
        .filter(lang -> lang.code().equalsIgnoreCase(primary))
        .findFirst();
  }
}
