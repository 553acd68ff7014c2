package dev.nerode.text.internal;

import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The codes that a remark can have. Programs rely on their spelling, and docs/feedback.md says what
 * each means. Only the notices about a JFLAP file are not here: each is named after its message.
 */
public enum Code {
  // Why an answer cannot be read.
  SYNTAX,
  AMBIGUOUS_NOTATION,
  TOO_LARGE,
  NO_START_STATE,
  UNKNOWN_SYMBOL,
  NOT_EXPORTABLE,
  YOUR_TURN,

  // Why there is no verdict.
  OUT_OF_BUDGET,
  CUT_OFF,
  UNCONFIRMED,
  BAD_EXERCISE,
  GRADER_FAILED,

  // A fault of form, whatever the language.
  NOT_DETERMINISTIC,
  NOT_COMPLETE,
  NOT_MINIMAL,
  WRONG_FORM,
  TOO_MANY_STATES,
  TOO_MANY_CELLS,

  // What happens on a counterexample.
  ACCEPTS_TOO_MUCH,
  REJECTS_TOO_MUCH,
  WRONG_OUTPUT,
  NO_HALT,
  YOUR_RUN,
  MAYBE_NOT_SHORTEST,

  // The first mistake on a sheet.
  UNANSWERED,
  WRONG_CELL,
  WRONG_STEP,
  WRONG_CHOICE,
  WRONG_WORD,
  WRONG_START,
  WRONG_ACCEPTING,
  WRONG_RESULT,
  WRONG_COUNT,
  MISSING_ROW,
  EXTRA_ROW,
  MISSING_STEP,
  UNFINISHED,
  TOO_FEW_WORDS,
  NOT_SHORTEST,
  NOT_DIFFERENT,
  STILL_INSIDE,
  PUMPED_OUT,

  // Where the fault lies.
  WHERE,
  FAULT_LOCATION,
  CONFUSED_WORDS,
  HINT,

  // A known slip.
  ONLY_EMPTY_WORD,
  OFF_BY_ONE,
  ACCEPTING_SWAPPED,
  COMPLEMENT,
  REVERSED_LANGUAGE,
  REVERSED,
  SYMBOLS_SWAPPED,
  CLOSURE_FORGOTTEN,
  OUTPUT_LATE,
  OUTPUTS_SWAPPED,
  STACK_UNCHECKED,
  PUSH_ORDER,
  OTHER_ACCEPTANCE,
  ACCEPTS_EARLY,
  ONLY_RECOGNIZES,
  REVERSED_OUTPUT,
  MARKS_LEFT,

  // About the result.
  PARTIAL_CREDIT,
  TESTED,
  HALTS,
  GAME_WON,

  // How an answer was read.
  ISOLATED_STATE,
  ASSUMED_BOTTOM,
  DEFAULT_BOTTOM,
  NO_ACCEPTING_STATE,
  ASSUMED_BLANK,
  NEVER_ON_TAPE,
  CHARACTER_CLASS,
  START_WITHOUT_RULES,
  SEVERAL_ON_LEFT,
  NO_RULE,
  DIGIT_AFTER_NAME,
  CAPITAL_TERMINAL,
  ALIGNED_CELLS,
  HEADING_CASE;

  /** Codes that mean the same as another, each with that other. Both were released. */
  public static final Map<Code, Code> SYNONYMS =
      Map.of(WHERE, FAULT_LOCATION, COMPLEMENT, ACCEPTING_SWAPPED, REVERSED, REVERSED_LANGUAGE);

  /** The codes that go with nearly any wrong answer, and so name no slip. */
  public static final Set<Code> GENERAL =
      Set.of(
          PARTIAL_CREDIT,
          ACCEPTS_TOO_MUCH,
          REJECTS_TOO_MUCH,
          WRONG_OUTPUT,
          YOUR_RUN,
          FAULT_LOCATION,
          CONFUSED_WORDS,
          WHERE,
          HINT,
          TESTED,
          MAYBE_NOT_SHORTEST);

  private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The one spelling that stands for a stored code and for its synonym. */
  public static String meaning(String spelling) {
    return SYNONYMS.keySet().stream()
        .filter(code -> code.spelling.equals(spelling))
        .findFirst()
        .map(code -> SYNONYMS.getOrDefault(code, code).spelling)
        .orElse(spelling);
  }

  /** As it is sent and stored, such as {@code not-minimal}. */
  public String spelling() {
    return spelling;
  }

  /** A remark with this code and a message from the bundles. */
  public Feedback of(String key, Object... arguments) {
    return saying(Text.of(key, arguments));
  }

  public Feedback saying(Text message) {
    return new Feedback(spelling, message);
  }

  /** Whether the remark has this code. */
  public boolean marks(Feedback remark) {
    return spelling.equals(remark.code());
  }
}
