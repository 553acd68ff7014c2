package dev.nerode.account;

import dev.nerode.store.Input;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/**
 * One line for each event that bears on who can do what. People appear by their account's number:
 * nothing that anyone typed is written, since even a username may be a password in the wrong box.
 */
public final class SecurityLog {
  public static final String CATEGORY = "nerode.security";
  private static final Logger LOG = Logger.getLogger(CATEGORY);
  private static final Pattern UNSAFE = Pattern.compile("[^\\w.:/-]");

  /** What happened. */
  public enum Event {
    SIGN_IN,
    SIGN_IN_FAILED,
    SIGN_IN_THROTTLED,
    CREDENTIAL_ISSUED,
    CREDENTIAL_REVOKED,
    PASSWORD_LINK_MADE,
    PASSWORD_SET,
    ACCOUNT_CREATED,
    ACCOUNT_CHANGED,
    SIGNED_OUT_EVERYWHERE,
    ROLE_SET,
    LMS_SIGN_IN,
    LMS_REGISTERED,
    LMS_DELETED,
    LMS_KEY_ROTATED,
    PERSON_EXPORTED,
    PERSON_ERASED,
    REFUSED
  }

  private SecurityLog() {}

  /** Writes the event with its details, which are names and values in turn. */
  public static void record(Event event, Object... details) {
    StringBuilder line = new StringBuilder("event=").append(Input.keyword(event));
    for (int at = 0; at < details.length; at += 2) {
      Object value = details[at + 1];
      String written =
          value instanceof Enum<?> constant ? Input.keyword(constant) : value.toString();
      line.append(' ')
          .append(details[at])
          .append('=')
          .append(UNSAFE.matcher(written).replaceAll("_"));
    }
    LOG.info(line);
  }
}
