package dev.nerode.course.insight;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nerode.course.Workers;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Secrets;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.Words;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The work on automata that one request for insight does, in small turns and up to an allowance.
 * What was worked out is remembered, so that asking again goes further.
 */
final class Comparisons {
  /** Agreement on every word of any length. */
  static final int PROVED = Integer.MAX_VALUE;

  private static final int NOT_SHOWN = -1;
  private static final long ALLOWANCE = 300_000_000;
  private static final long FOR_READING = 40_000;
  private static final long FOR_ONE_COMPARISON = 10_000_000;
  private static final long FOR_ONE_WORD = 20_000;
  private static final int TELLING_WORDS = 127;
  private static final int REMEMBERED = 20_000;

  /** By a digest of all that a result depends on, so that nothing here can go stale. */
  static final class Memory {
    final Cache<String, String> traits = Caffeine.newBuilder().maximumSize(REMEMBERED).build();
    final Cache<String, Integer> agreements = Caffeine.newBuilder().maximumSize(REMEMBERED).build();
    final Cache<String, Boolean> verdicts = Caffeine.newBuilder().maximumSize(REMEMBERED).build();
  }

  private final Workers workers;
  private final Object who;
  private final Memory memory;
  private long left = ALLOWANCE;
  private boolean complete = true;

  Comparisons(Workers workers, Object who, Memory memory) {
    this.workers = workers;
    this.who = who;
    this.memory = memory;
  }

  /** Whether the allowance has sufficed so far. */
  boolean isComplete() {
    return complete;
  }

  /**
   * A digest of what a machine does on the first words. It only picks what is worth comparing, and
   * proves nothing. Empty for a text that is no machine.
   */
  Optional<String> trait(ReadOptions options, String text) {
    return recall(memory.traits, budget -> traitOf(options, text, budget), options.toString(), text)
        .filter(trait -> !trait.isEmpty());
  }

  /** What any right answer to the variant has: its solution's trait, or for a sheet, its text. */
  Optional<String> traitOfSolution(Variant variant) {
    return recall(
            memory.traits,
            budget -> {
              try {
                String solution = variant.solution().in(Voice.ENGLISH);
                return variant.form() instanceof MachineForm form
                    ? traitOf(form.options(), solution, budget)
                    : traitOfSheet(solution);
              } catch (BadExercise none) {
                return "";
              }
            },
            variant.fingerprint())
        .filter(trait -> !trait.isEmpty());
  }

  static String traitOfSheet(String text) {
    return Secrets.digest(
        text.replaceAll("[\\s\\p{Z}]", "").replace('λ', 'ε').toLowerCase(Locale.ROOT));
  }

  /** The length up to which two answers were shown to agree, or {@link #PROVED}; else empty. */
  Optional<Integer> agreement(Variant variant, ReadOptions options, String one, String other) {
    return recall(
            memory.agreements,
            budget ->
                agreementOf(read(one, options), read(other, options), variant.fields(), budget),
            variant.fingerprint(),
            one,
            other)
        .filter(length -> length != NOT_SHOWN);
  }

  boolean isRight(Variant variant, String answer) {
    return recall(
            memory.verdicts,
            budget -> variant.grade(answer, budget).isCorrect(),
            variant.fingerprint(),
            answer)
        .orElse(false);
  }

  private <T> Optional<T> recall(
      Cache<String, T> cache, Function<Budget, T> work, String... inputs) {
    String key = Secrets.digest(String.join("\0", inputs));
    T known = cache.getIfPresent(key);
    if (known != null) {
      return Optional.of(known);
    }
    if (left <= 0) {
      complete = false;
      return Optional.empty();
    }
    T found =
        workers.run(
            who,
            budget -> {
              long before = budget.left();
              T result = work.apply(budget);
              left -= FOR_READING + before - budget.left();
              return result;
            });
    cache.put(key, found);
    return Optional.of(found);
  }

  private static String traitOf(ReadOptions options, String text, Budget budget) {
    try {
      Machine machine = read(text, options);
      StringJoiner seen = new StringJoiner("\0");
      for (String word :
          Words.first(
              TELLING_WORDS, Objects.requireNonNullElse(options.alphabet(), machine.alphabet()))) {
        if (machine instanceof Transducer transducer) {
          seen.add(lastOutput(transducer, word));
        } else if (budget.attempt(FOR_ONE_WORD, part -> machine.run(word, part)).orElse(null)
            == Outcome.ACCEPT) {
          seen.add(word + ".");
        }
      }
      return Secrets.digest(seen.toString());
    } catch (UnreadableInput | WorkLimitExceeded notAMachine) {
      return "";
    }
  }

  /** It is the same whether or not a Moore machine writes its first state's output. */
  private static String lastOutput(Transducer transducer, String word) {
    String output = word.isEmpty() ? "" : transducer.translate(word).text();
    return output.substring(Math.max(0, output.length() - 1));
  }

  private static int agreementOf(Machine one, Machine other, Fields exercise, Budget budget) {
    if (TextWriter.write(one).equals(TextWriter.write(other))) {
      return PROVED;
    }
    // A plain comparison would not run these as the exercise does.
    if (exercise.has("computes")
        || exercise.has("accepts")
        || Stream.of(one, other)
            .anyMatch(
                machine ->
                    machine instanceof UnrestrictedGrammar
                        || machine instanceof DescribedLanguage)) {
      return NOT_SHOWN;
    }
    int length = compare(one, other, budget);
    // A judge trusts its reference to halt and to have no choice of output, so each takes a turn.
    boolean trusted = !(one instanceof TuringMachine || one instanceof Transducer);
    return trusted || length == NOT_SHOWN ? length : Math.min(length, compare(other, one, budget));
  }

  private static int compare(Machine reference, Machine answer, Budget budget) {
    return budget
        .attempt(FOR_ONE_COMPARISON, part -> Judges.compare(reference, answer, part))
        .filter(Result::isCorrect)
        .map(result -> result.testedUpTo().orElse(PROVED))
        .orElse(NOT_SHOWN);
  }

  private static Machine read(String text, ReadOptions options) {
    return MachineReader.read(text, options).machine();
  }
}
