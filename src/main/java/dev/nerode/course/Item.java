package dev.nerode.course;

import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One exercise of an assignment. */
@Entity
@DynamicUpdate
public class Item extends Row {
  public long assignmentId;

  /** The version from which new problems are made. */
  public long versionId;

  public @Nullable Long poolId;
  public int position;
  public double points;

  public static List<Item> of(long assignmentId) {
    return Item.list("assignmentId = ?1 order by position", assignmentId);
  }
}
