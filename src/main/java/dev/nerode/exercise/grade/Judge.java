package dev.nerode.exercise.grade;

import dev.nerode.exercise.Result;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Set;

/** Knows one family of machines: which forms they can be asked to have, and how to compare them. */
public interface Judge {
  /** The exercise fields that it reads. */
  Set<String> settings();

  /** One sentence for the statement about each demand that the answer's type does not imply. */
  List<Text> requirements(Demands demands);

  /** How an answer of the asked formalism falls short of the demands, whatever its language. */
  List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget);

  /**
   * Compares behaviour alone, with counterexamples, partial credit and hints. Either side may be of
   * a simpler family or a described language, and their alphabets may differ.
   */
  Result compare(Machine reference, Machine answer, Demands demands, Budget budget);
}
