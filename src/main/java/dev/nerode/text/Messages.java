package dev.nerode.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads the message bundles, one area at a time, and fills in their placeholders. */
final class Messages {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(?:(\\d)(?::([^|{}]*)\\|([^{}]*))?|([ε+]))}");
  private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

  private Messages() {}

  static String format(String key, Voice voice, List<Object> arguments) {
    String area = key.substring(0, Math.max(0, key.indexOf('.')));
    String template =
        BUNDLES.computeIfAbsent(area + "_" + voice.lang().code(), Messages::load).getProperty(key);
    if (template == null) {
      throw new IllegalArgumentException("no message " + key + " in " + voice.lang());
    }
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(found -> Matcher.quoteReplacement(fill(found, voice, arguments)));
  }

  private static String fill(
      java.util.regex.MatchResult found, Voice voice, List<Object> arguments) {
    if (found.group(4) != null) {
      return found.group(4).equals("+") ? voice.union() : voice.emptyWord();
    }
    int index = Integer.parseInt(found.group(1));
    if (index >= arguments.size()) {
      return found.group(); // set notation, such as {0}
    }
    String value =
        arguments.get(index) instanceof Text text
            ? text.in(voice)
            : arguments.get(index).toString();
    return found.group(2) == null ? value : found.group(value.equals("1") ? 2 : 3);
  }

  private static Properties load(String name) {
    Properties bundle = new Properties();
    try (InputStream bytes =
        Messages.class.getResourceAsStream("/messages/" + name + ".properties")) {
      if (bytes != null) {
        bundle.load(new InputStreamReader(bytes, UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundle;
  }
}
