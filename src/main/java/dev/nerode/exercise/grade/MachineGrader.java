package dev.nerode.exercise.grade;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.grade.turing.TuringSettings;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Grades a machine against a reference: reads it, checks its form, and has its behaviour judged.
 */
public final class MachineGrader {
  /** The exercise fields that it and the judges read. */
  public static final Set<String> SETTINGS =
      Stream.concat(
              Stream.of("answer", "maxStates", "plus", "by"),
              Judges.ALL.stream().flatMap(judge -> judge.settings().stream()))
          .collect(Collectors.toUnmodifiableSet());

  private final Machine reference;
  private final Demands demands;
  private final List<Machine> given;
  private final ReadOptions options;
  private final int maxStates;

  /**
   * {@code given} holds the machines that the student was shown, which earn nothing if handed back.
   */
  public MachineGrader(Machine reference, AnswerType answer, Fields exercise, List<Machine> given) {
    this.reference = reference;
    this.demands =
        new Demands(
            answer,
            reference.alphabet(),
            exercise,
            given.stream()
                .filter(shown -> !shown.equals(reference) && shown instanceof RegularLanguage)
                .map(RegularLanguage.class::cast)
                .toList());
    this.given = List.copyOf(given);
    this.maxStates = exercise.integer("maxStates", Integer.MAX_VALUE, 1, Integer.MAX_VALUE);
    this.options =
        new ReadOptions(
            answer.formalism(),
            reference.alphabet(),
            exercise.choice("plus", ReadOptions.PlusMeans.UNSAID),
            exercise.has("by") ? exercise.choice("by", Pda.Acceptance.class) : null);
    if (reference instanceof Transducer
        != (answer == AnswerType.MEALY || answer == AnswerType.MOORE)) {
      throw exercise.fault("answer", Text.of("machine.only-one-writes"));
    }
  }

  public Machine reference() {
    return reference;
  }

  public Demands demands() {
    return demands;
  }

  public MachineForm form() {
    return new MachineForm(
        options,
        answer ->
            Budget.standard()
                .attempt(Long.MAX_VALUE, budget -> faultsOfForm(answer, budget))
                .orElse(List.of()),
        options.type() == MachineType.TM || options.type() == MachineType.LBA
            ? Optional.of(TuringSettings.of(demands))
            : Optional.empty());
  }

  /** The sentence that sets the task, and then one for each further demand. */
  public Text statement(Text task) {
    List<Text> sentences = new ArrayList<>(List.of(task));
    sentences.addAll(Judges.of(demands.answer().formalism()).requirements(demands));
    if (maxStates != Integer.MAX_VALUE) {
      sentences.add(Text.of("machine.at-most-states", maxStates));
    }
    return Text.join(" ", sentences);
  }

  public Reading read(String answer) {
    return MachineReader.read(answer, options);
  }

  /** The whole grading of a text; throws {@link UnreadableInput} if it is no machine. */
  public Result grade(String answer, Budget budget) {
    return grade(answer, machine -> grade(machine, budget));
  }

  /** Reads the text, grades its machine in the caller's way, and adds how it was read. */
  public Result grade(String answer, Function<Machine, Result> grading) {
    Reading reading = read(answer);
    Result result;
    try {
      result = grading.apply(reading.machine());
    } catch (WorkLimitExceeded e) {
      result = Result.undecided(Code.OUT_OF_BUDGET.of("bank.out-of-budget"));
    }
    return result.withReading(
        voice -> TextWriter.write(reading.machine(), voice), reading.notices());
  }

  public Result grade(Machine answer, Budget budget) {
    List<Feedback> faults = faultsOfForm(answer, budget);
    if (!hasAskedFormalism(answer)) {
      return Result.incorrect(0, faults);
    }
    Result result = faults.isEmpty() ? compare(answer, budget) : withFaults(answer, faults, budget);
    return result.verdict() == Verdict.INCORRECT
            && new HandedBack(this, given).is(answer, result, budget)
        ? result.withCredit(0, Text.of("machine.handed-back"))
        : result;
  }

  /** Behaviour alone. */
  public Result compare(Machine answer, Budget budget) {
    return Judges.compare(reference, answer, demands, budget);
  }

  /** What is wrong with a machine whatever its language. */
  public List<Feedback> faultsOfForm(Machine answer, Budget budget) {
    if (!hasAskedFormalism(answer)) {
      Text actual =
          answer instanceof UnrestrictedGrammar
              ? Text.of("machine.a-unrestricted")
              : answer instanceof DescribedLanguage
                  ? Text.of("machine.a-description")
                  : AnswerType.of(answer).noun();
      return List.of(
          Code.WRONG_FORM.of("machine.other-formalism", actual, demands.answer().noun()));
    }
    List<Feedback> faults =
        new ArrayList<>(
            Judges.of(demands.answer().formalism()).faultsOfForm(answer, demands, budget));
    if (answer instanceof StateMachine machine && machine.states().size() > maxStates) {
      faults.add(
          Code.TOO_MANY_STATES.of("machine.too-many-states", machine.states().size(), maxStates));
    }
    return faults;
  }

  /** What the given machine lacks, if the task is to bring it into a form of its own formalism. */
  List<Feedback> faultsToConvert(Budget budget) {
    return given.contains(reference) && hasAskedFormalism(reference)
        ? faultsOfForm(reference, budget)
        : List.of();
  }

  boolean hasAskedFormalism(Machine answer) {
    MachineType asked = demands.answer().formalism();
    if (answer instanceof Dfa || answer instanceof Nfa) {
      return asked == MachineType.DFA || asked == MachineType.NFA;
    }
    return !(answer instanceof UnrestrictedGrammar)
        && MachineType.of(answer).equals(Optional.of(asked));
  }

  /**
   * A fault of form settles the verdict; the behaviour still decides the credit and the
   * counterexamples.
   */
  private Result withFaults(Machine answer, List<Feedback> faults, Budget budget) {
    Optional<Result> compared =
        budget
            .attempt(Long.MAX_VALUE, rest -> compare(answer, rest))
            .filter(result -> result.verdict().costsAttempt());
    if (compared.isEmpty()) {
      return Result.incorrect(0, faults);
    }
    Result behaviour = compared.get();
    Credit cap = new FormCredit(this).cap(answer, faults, behaviour, budget);
    if (behaviour.isCorrect()) {
      return cap.appliedTo(Result.incorrect(0, faults));
    }
    Result both =
        Result.incorrect(behaviour.score(), faults)
            .withCounterexamples(behaviour.counterexamples())
            .plusFeedback(behaviour.feedback())
            .plusHints(behaviour.hints());
    return behaviour.score() <= cap.score() ? both : cap.appliedTo(both);
  }
}
