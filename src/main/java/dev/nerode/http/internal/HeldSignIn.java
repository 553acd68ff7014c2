package dev.nerode.http.internal;

import dev.nerode.account.internal.Guess;
import dev.nerode.http.Caller;
import dev.nerode.store.internal.Seals;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A sign-in that waits its turn. It travels sealed in a short-lived cookie, so it needs no script,
 * no page or address holds it, and any server can finish it.
 */
@Singleton
public final class HeldSignIn {
  private static final String COOKIE = "nerode-waiting";

  /** Each page of the wait renews it, so it outlasts a closed tab by this much at most. */
  private static final Duration LIFETIME = Duration.ofSeconds(90);

  /**
   * What was typed.
   *
   * @param since when the form was sent, which is its place in line
   */
  public record Held(Guess guess, Instant since) {}

  private final Caller caller;
  private final Seals seals;

  HeldSignIn(Caller caller, Seals seals) {
    this.caller = caller;
    this.seals = seals;
  }

  public void hold(Held held) {
    String text =
        String.join(
            " ",
            Instant.now().plus(LIFETIME).toString(),
            held.since().toString(),
            held.guess().digest(),
            held.guess().login());
    caller.keep(caller.newCookie(COOKIE, seals.seal(COOKIE, text)).setMaxAge(LIFETIME.toSeconds()));
  }

  public Optional<Held> find() {
    return caller
        .cookie(COOKIE)
        .flatMap(cookie -> seals.open(COOKIE, cookie))
        .map(text -> text.split(" ", 4))
        .filter(parts -> Instant.parse(parts[0]).isAfter(Instant.now()))
        .map(parts -> new Held(new Guess(parts[3], parts[2]), Instant.parse(parts[1])));
  }

  public void forget() {
    if (caller.cookie(COOKIE).isPresent()) {
      caller.keep(caller.newCookie(COOKIE, "").setMaxAge(0));
    }
  }
}
