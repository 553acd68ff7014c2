package dev.nerode.exercise.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.exercise.AnswerForm;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Task;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.notation.described.DescriptionProse;
import dev.nerode.notation.described.DescriptionReader;
import dev.nerode.text.Faults;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.described.DescribedLanguage;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One student's task: an exercise with nothing left to chance. Immutable, and safe to cache. */
public final class Variant {
  private static final System.Logger LOG = System.getLogger(Variant.class.getName());

  private final long seed;
  private final Fields fields;
  private final Kind kind;
  private final Task task;
  private final Text statement;
  private final boolean partialCredit;
  private final FeedbackLevel feedbackLevel;

  Variant(long seed, Fields fields) {
    this.seed = seed;
    this.fields = fields;
    this.kind = Exercise.kindOf(fields);
    this.task = kind.task(fields);
    this.statement =
        fields.has("statement")
            ? filledIn(fields.translated("statement"), fields, task)
            : task.statement();
    this.partialCredit = fields.flag("partialCredit", true);
    this.feedbackLevel = fields.choice("feedback", FeedbackLevel.HINTS);
  }

  /**
   * Opens what {@link #stored()} wrote, in this release or an earlier one, whatever its limits
   * were.
   */
  public static Variant restore(String stored) {
    Fields fields = YamlFields.read(stored);
    return new Variant(Long.parseLong(fields.text("seed")), fields.without("seed").asDealt());
  }

  /** The seed and all that was generated, as YAML. It holds the reference, so it is secret. */
  public String stored() {
    return YamlFields.write(fields.with("seed", seed));
  }

  /** Equal for two variants exactly when they set the same task, whatever their seeds. */
  public String fingerprint() {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest(YamlFields.plain(fields.without("level")).toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public long seed() {
    return seed;
  }

  public String kind() {
    return kind.name();
  }

  /** The fixed fields, among them any {@code reference}. Never for a student's eyes. */
  public Fields fields() {
    return fields;
  }

  /** In Markdown. */
  public Text statement() {
    return statement;
  }

  public List<Block> given() {
    return task.given();
  }

  /** What is given, as plain text; a lone machine is in the form that the readers take. */
  public Optional<String> givenText(Voice voice) {
    List<Block> given = task.givenWithQuestions();
    return given.isEmpty() ? Optional.empty() : Optional.of(PlainBlocks.write(given, voice));
  }

  public AnswerForm form() {
    return task.form();
  }

  /** The most that the exercise's author lets a student be told. */
  public FeedbackLevel feedbackLevel() {
    return feedbackLevel;
  }

  /** A text that {@link #grade} finds correct; throws {@link BadExercise} if there is none. */
  public Text solution() {
    return withinBudget(task::solution);
  }

  /** The worked solution; throws {@link BadExercise} if there is none. */
  public List<Block> explain() {
    return withinBudget(task::explain);
  }

  public List<String> damagedSolutions() {
    return withinBudget(budget -> task.damagedSolutions(new SeededRandom(seed), budget));
  }

  /** For a game: the server's next move. Throws {@link UnreadableInput} for an unreadable turn. */
  public Optional<Task.Turn> reply(String sheetSoFar) {
    try {
      return task.reply(sheetSoFar, Budget.standard());
    } catch (WorkLimitExceeded e) {
      throw new UnreadableInput(Code.TOO_LARGE.of("bank.move-too-large"));
    }
  }

  /** Grades any text at all, with every hint. It never throws. */
  public Result grade(String answer) {
    return grade(answer, Budget.standard());
  }

  public Result grade(String answer, Budget budget) {
    try {
      Result result = task.grade(answer, budget);
      return partialCredit ? result : result.withoutCredit();
    } catch (UnreadableInput e) {
      return Result.invalid(e.feedback());
    } catch (WorkLimitExceeded e) {
      return Result.undecided(Code.OUT_OF_BUDGET.of("bank.out-of-budget"));
    } catch (BadExercise e) {
      // Its reason may quote the reference, so it is neither shown nor logged.
      LOG.log(
          System.Logger.Level.WARNING,
          "An exercise of kind " + kind() + " is faulty",
          Faults.redacted(e));
      return Result.undecided(Code.BAD_EXERCISE.of("bank.bad-exercise"));
    } catch (RuntimeException | StackOverflowError e) {
      // A fault of ours must cost the student nothing: the answer is kept for a person to review.
      LOG.log(
          System.Logger.Level.ERROR,
          "The grader of kind " + kind() + " failed",
          Faults.redacted(e));
      return Result.undecided(Code.GRADER_FAILED.of("bank.grader-failed"));
    }
  }

  private <T> T withinBudget(Function<Budget, T> work) {
    try {
      return work.apply(Budget.standard());
    } catch (WorkLimitExceeded e) {
      throw fields.fault("kind", Text.of("bank.no-solution-in-budget"));
    }
  }

  /**
   * Puts the kind's own statement, and a generator's description, where the author asks for them.
   */
  private static Text filledIn(Text written, Fields fields, Task task) {
    Text description = description(fields).orElse(Text.literal("{description}"));
    return voice ->
        written
            .in(voice)
            .replace("{description}", description.in(voice))
            .replace("{task}", task.statement().in(voice))
            .strip();
  }

  private static Optional<Text> description(Fields fields) {
    if (fields.has("description")) {
      return Optional.of(fields.translated("description"));
    }
    return fields.values().get("reference") instanceof String text
            && DescriptionReader.recognizes(text)
            && fields.machine("reference") instanceof DescribedLanguage described
        ? Optional.of(DescriptionProse.of(described))
        : Optional.empty();
  }
}
