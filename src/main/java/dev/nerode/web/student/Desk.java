package dev.nerode.web.student;

import dev.nerode.course.Drafts;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Text;
import dev.nerode.web.editor.Downloads;
import dev.nerode.web.editor.Editors;
import dev.nerode.web.editor.Subject;
import java.util.List;

/**
 * What the problem page and the practice page both show: a task, and an editor for its answer.
 *
 * @param editor its setup
 * @param runsWords whether the answer is a machine, on which a counterexample can be replayed
 */
public record Desk(
    Text statement,
    List<Block> given,
    List<List<Downloads.Link>> downloads,
    String editor,
    boolean runsWords,
    Drafts.Draft draft) {
  public static Desk of(Variant variant, Subject subject, Editors editors, Drafts.Draft draft) {
    return new Desk(
        variant.statement(),
        variant.given(),
        Downloads.links(subject),
        editors.setup(subject),
        variant.form() instanceof MachineForm,
        draft);
  }
}
