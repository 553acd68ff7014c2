package dev.nerode.course;

import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;

/** Someone's place in a course. Those who leave become inactive and keep their work. */
@Entity
@DynamicUpdate
public class Member extends Row {
  public long courseId;
  public long accountId;

  @Enumerated(EnumType.STRING)
  public Role role = Role.STUDENT;

  public boolean active = true;
  public String section = "";

  /** The institution's number: Moodle's "ID number", Canvas's "SIS User ID". */
  public String studentNumber = "";

  public String canvasId = "";

  /** The account was made through this course. */
  public boolean madeHere;

  public static Optional<Member> in(long courseId, long accountId) {
    return Member.find("courseId = ?1 and accountId = ?2", courseId, accountId)
        .firstResultOptional();
  }
}
