package dev.nerode.course.authoring;

import dev.nerode.exercise.BadExercise;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.theory.WorkLimitExceeded;
import java.util.function.Supplier;

/**
 * Why an exercise file cannot be published.
 *
 * @param line 0 if no line is to blame
 */
public record Fault(String file, int line, Text reason) {
  static Fault in(String file, BadExercise cause) {
    return new Fault(file, cause.line(), cause.reason());
  }

  /** Works on an author's file. Any failure becomes a fault of that file, so no work is lost. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadExercise | Refusal e) {
      throw e;
    } catch (UnreadableInput e) {
      throw new BadExercise(e.reason().message(), 0);
    } catch (WorkLimitExceeded e) {
      throw new BadExercise(Text.of("bank.no-solution-in-budget"), 0);
    } catch (RuntimeException | StackOverflowError e) {
      System.getLogger(Fault.class.getName())
          .log(System.Logger.Level.ERROR, "Checking an exercise failed", e);
      throw new BadExercise(Text.of("author.check-failed"), 0);
    }
  }

  /** The reason, with its line in front. */
  public Text text() {
    return new BadExercise(reason, line).text();
  }
}
