package dev.nerode.course;

import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import java.time.ZoneId;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One class in one term. */
@Entity
@DynamicUpdate
public class Course extends Row {
  public String name = "";
  public String timeZone = "UTC";
  public String emptyWord = "ε";
  public String unionSign = "+";

  /** Absent while no one may join by themselves. */
  public @Nullable String joinCode;

  public ZoneId zone() {
    return ZoneId.of(timeZone);
  }

  public Notation notation() {
    return new Notation(emptyWord, unionSign);
  }
}
