package dev.nerode.course.internal;

import dev.nerode.course.Workers;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.print.HtmlBlocks;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * What a variant gives, as HTML. Laying out a diagram costs more than all the rest of a page, so it
 * is done once, and kept where every server finds it.
 */
@Singleton
public final class DrawnTasks {
  private static final Logger LOG = Logger.getLogger(DrawnTasks.class);

  private final Sql sql;
  private final Workers workers;
  private final String release;

  DrawnTasks(
      Sql sql,
      Workers workers,
      @ConfigProperty(name = "quarkus.application.version") String release) {
    this.sql = sql;
    this.workers = workers;
    this.release = release;
  }

  /** If it has to be drawn, that takes one of this person's turns. */
  public String given(Object who, Variant variant, Voice voice) {
    if (!hasDiagram(variant)) {
      return HtmlBlocks.write(variant.given(), voice);
    }
    String name =
        String.join(
            " ",
            variant.fingerprint(),
            voice.lang().code(),
            voice.emptyWord(),
            voice.union(),
            release);
    return sql.first(String.class, "select html from drawn_task where name = ?", name)
        .orElseGet(
            () -> keep(name, workers.run(who, budget -> HtmlBlocks.write(variant.given(), voice))));
  }

  public void forgetOld() {
    sql.update("delete from drawn_task where drawn_at < now() - interval '14 days'");
  }

  private String keep(String name, String html) {
    try {
      // Nothing is lost with this row, so nobody need wait for it to reach the disk.
      sql.update(
          """
          insert into drawn_task (name, html)
          select ?, ? from set_config('synchronous_commit', 'off', true) on conflict do nothing""",
          name,
          html);
    } catch (PersistenceException cannotWrite) {
      LOG.debug("The task will be drawn again", cannotWrite);
    }
    return html;
  }

  private static boolean hasDiagram(Variant variant) {
    return variant.given().stream()
        .anyMatch(
            block ->
                block instanceof Block.Figure figure && figure.machine() instanceof StateMachine);
  }
}
