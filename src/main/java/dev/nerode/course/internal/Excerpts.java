package dev.nerode.course.internal;

/** What a page shows of an answer and its result, which may each be megabytes long. */
public final class Excerpts {
  /** The most characters that are shown of an answer. */
  public static final int LONGEST = 50_000;

  /** The start of {@code submission s}'s answer: enough to tell whether it {@link #isCut}. */
  public static final String ANSWER = "left(s.answer, " + (LONGEST + 1) + ")";

  /**
   * The components of a {@code StoredResult}, from {@code grading g}, without a long {@code
   * readAs}. That is the last key, and no quotation mark stands bare inside a JSON string.
   */
  public static final String RESULT =
      """
      g.verdict, g.score, g.tested_up_to, case when octet_length(g.remarks) <= %d then g.remarks
        else split_part(g.remarks, ',"readAs":', 1) || ',"readAs":null}' end\s"""
          .formatted(4 * LONGEST);

  private static final int SHOWN_OF_CUT = 2_000;

  private Excerpts() {}

  public static boolean isCut(String answer) {
    return answer.length() > LONGEST;
  }

  /** The answer, or its first lines if it is too long. */
  public static String of(String answer) {
    return isCut(answer)
        ? answer.substring(0, answer.offsetByCodePoints(0, SHOWN_OF_CUT)) + "\n[…]"
        : answer;
  }
}
