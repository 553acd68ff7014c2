package dev.nerode.course;

import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;

/** Items of which only some count: "any 2 of these 5". */
@Entity
@DynamicUpdate
public class Pool extends Row {
  public long assignmentId;

  /** How many count. They are the student's best. */
  public int choose;

  /** Each student is dealt only so many, at random, and does not see the rest. */
  public boolean drawn;

  public static List<Pool> of(long assignmentId) {
    return Pool.list("assignmentId = ?1 order by id", assignmentId);
  }
}
