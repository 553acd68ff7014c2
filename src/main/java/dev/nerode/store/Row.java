package dev.nerode.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/**
 * An entity that the database numbers. Entities refer to each other by number and load nothing
 * lazily, so they can be shown after their transaction has ended.
 */
@MappedSuperclass
public abstract class Row extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;
}
