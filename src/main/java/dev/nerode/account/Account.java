package dev.nerode.account;

import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One person. */
@Entity
@DynamicUpdate
public class Account extends Row {
  /** Whether someone may create courses. */
  public enum CreatesCourses {
    YES,
    NO,
    /** Yes, while they are a student in no course. */
    UNLESS_STUDENT
  }

  /** In lower case. */
  public String username = "";

  public String name = "";
  public String email = "";

  /** Absent until a password is chosen, and for those who come in through an LMS. */
  public @Nullable String passwordHash;

  public boolean admin;
  public boolean active = true;

  @Enumerated(EnumType.STRING)
  public CreatesCourses createsCourses = CreatesCourses.NO;

  public User user() {
    return new User(id, username, name, admin);
  }
}
