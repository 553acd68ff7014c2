package dev.nerode.account.internal;

/**
 * A username and a password that are yet to be checked.
 *
 * @param digest what bcrypt is given in the password's place. It is as secret as the password.
 */
public record Guess(String login, String digest) {
  @Override
  public String toString() {
    return "a guess";
  }
}
