package dev.nerode.account;

import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;

/** A secret that stands for an account until it expires or is revoked. Only its digest is kept. */
@Entity
@DynamicUpdate
public class Credential extends Row {
  /** What the secret is good for. */
  public enum Purpose {
    SESSION(7),
    TOKEN(90),
    /** Choosing a password, once. */
    PASSWORD_LINK(14),
    /** Showing that the account has signed in here before. It lets nobody in. */
    KNOWN_BROWSER(180);

    private final int days;

    Purpose(int days) {
      this.days = days;
    }

    public Duration lifetime() {
      return Duration.ofDays(days);
    }
  }

  public long accountId;

  @Enumerated(EnumType.STRING)
  public Purpose purpose = Purpose.SESSION;

  public String digest = "";
  public Instant createdAt = Instant.now();
  public Instant expiresAt = Instant.now();
}
