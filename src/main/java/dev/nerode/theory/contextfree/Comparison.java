package dev.nerode.theory.contextfree;

import java.util.List;

/** What came of comparing two languages. Finding no difference is never taken for a proof. */
public sealed interface Comparison {
  /** Proved equal. */
  record Equivalent() implements Comparison {}

  /**
   * Proved different.
   *
   * @param differences at most one in each direction
   * @param shortest whether the first of them is known to be the first of all in shortlex order
   * @param agreesUpTo the length up to which they are known to agree on every word
   */
  record Differs(List<Difference> differences, boolean shortest, int agreesUpTo)
      implements Comparison {}

  /** They agree on every word up to that length, and on that many longer ones. */
  record AgreesUpTo(int length, int longerWords) implements Comparison {}
}
