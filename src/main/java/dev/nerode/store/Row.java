package dev.nerode.store;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/**
 * An entity that the database numbers. Entities refer to each other by number and load nothing
 * lazily, so they can be shown after their transaction has ended. They are for reading: every table
 * is written through {@link Sql}, by statements that name just the columns which they change. For a
 * program that does change an entity, each is marked to write no more than what was changed.
 */
@MappedSuperclass
public abstract class Row extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  /** Follows a write, so that this transaction does not go on seeing entities as they were. */
  public static void forgetLoaded() {
    Panache.getEntityManager().clear();
  }
}
