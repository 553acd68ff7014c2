package dev.nerode.account;

import dev.nerode.store.Refusal;

/** Someone who has signed in. */
public record User(long id, String username, String name, boolean admin) {
  public void requireAdmin() {
    if (!admin) {
      throw Refusal.forbidden();
    }
  }
}
