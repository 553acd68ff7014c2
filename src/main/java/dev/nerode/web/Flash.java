package dev.nerode.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.http.Caller;
import dev.nerode.text.Text;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** One message for the next page that is shown. It travels in a cookie, so no server keeps it. */
@Named("flash")
@RequestScoped
public class Flash {
  private static final String COOKIE = "nerode-flash";
  private static final int MOST_CHARACTERS = 900;
  private static final int SECONDS_TO_LIVE = 60;

  /** What to show, and the CSS class to show it in. */
  public record Message(String tone, String text) {}

  private final Visitor visitor;
  private final Caller caller;

  Flash(Visitor visitor, Caller caller) {
    this.caller = caller;
    this.visitor = visitor;
  }

  /** Says that something was done. */
  public void notice(Text message) {
    keep("good", message);
  }

  /** Says that something was refused. */
  public void problem(Text message) {
    keep("bad", message);
  }

  /** The waiting message, if there is one, which is then forgotten. */
  public List<Message> take() {
    Optional<String> cookie = caller.cookie(COOKIE);
    if (cookie.isEmpty()) {
      return List.of();
    }
    String[] parts = cookie.get().split("\\.", 2);
    send("", 0);
    try {
      String text = new String(Base64.getUrlDecoder().decode(parts[parts.length - 1]), UTF_8);
      return text.isEmpty()
          ? List.of()
          : List.of(new Message(parts[0].equals("good") ? "good" : "bad", text));
    } catch (IllegalArgumentException notOurs) {
      return List.of();
    }
  }

  private void keep(String tone, Text message) {
    String text = message.in(visitor.voice());
    byte[] bytes = text.substring(0, Math.min(text.length(), MOST_CHARACTERS)).getBytes(UTF_8);
    send(
        tone + "." + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
        SECONDS_TO_LIVE);
  }

  private void send(String value, int seconds) {
    caller.keep(caller.newCookie(COOKIE, value).setMaxAge(seconds));
  }
}
