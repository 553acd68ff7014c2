package dev.nerode.account;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.internal.Guess;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks passwords. Call it outside any transaction, since it may wait for a processor. */
@Singleton
public final class SignIn {
  /**
   * Where a try comes from.
   *
   * @param browser the secret that this browser was given when it last signed in
   */
  public record Origin(String address, Optional<String> browser) {}

  private final Accounts accounts;
  private final Credentials credentials;
  private final Throttle throttle;

  SignIn(Accounts accounts, Credentials credentials, Throttle throttle) {
    this.accounts = accounts;
    this.credentials = credentials;
    this.throttle = throttle;
  }

  /** The user with that name and password, or a {@link Refusal}. */
  public User check(@Nullable String username, @Nullable String password, Origin origin) {
    return check(guess(username, password), origin);
  }

  /** What a form holds, ready to be checked now or later. */
  public Guess guess(@Nullable String username, @Nullable String password) {
    return new Guess(
        Accounts.normal(Input.line(username, "username", 200)),
        Passwords.digestOfGuess(Input.required(password, "password")));
  }

  public User check(Guess guess, Origin origin) {
    String login = guess.login();
    Throttle.Source source = source(login, origin);
    // The count is read and written within the turn, so that few guesses can pass it at once.
    return Passwords.inTurn(
        () -> {
          Optional<Account> account = accounts.named(login);
          if (throttle.mustWait(login, source)) {
            log(Event.SIGN_IN_THROTTLED, account, origin);
            throw Refusal.tooMany("account.throttled", Throttle.WAIT_SECONDS);
          }
          String hash =
              account.filter(found -> found.active).map(found -> found.passwordHash).orElse(null);
          if (!Passwords.matches(guess.digest(), hash)) {
            throttle.failed(login, source);
            log(Event.SIGN_IN_FAILED, account, origin);
            throw Refusal.notSignedIn("account.wrong-password");
          }
          throttle.succeeded(login, source);
          log(Event.SIGN_IN, account, origin);
          return account.orElseThrow().user();
        });
  }

  /** Changes the user's own password, which signs them out everywhere. */
  public void changePassword(
      User user, @Nullable String current, @Nullable String chosen, Origin origin) {
    try {
      check(user.username(), current, origin);
    } catch (Refusal refusal) {
      throw refusal.reason() == Refusal.Reason.NOT_SIGNED_IN
          ? Refusal.badInput("account.wrong-current-password")
          : refusal;
    }
    accounts.setPassword(user.id(), Passwords.hashChosen(chosen, user.username(), user.name()));
  }

  private Throttle.Source source(String login, Origin origin) {
    return origin
        .browser()
        .filter(
            secret ->
                credentials
                    .owner(secret, Purpose.KNOWN_BROWSER)
                    .filter(owner -> owner.username().equals(login))
                    .isPresent())
        .map(secret -> new Throttle.Source("browser " + Secrets.digest(secret), true))
        .orElseGet(() -> new Throttle.Source(origin.address(), false));
  }

  private static void log(Event event, Optional<Account> account, Origin origin) {
    SecurityLog.record(
        event,
        "account",
        account.<Object>map(found -> found.id).orElse("-"),
        "address",
        origin.address());
  }
}
