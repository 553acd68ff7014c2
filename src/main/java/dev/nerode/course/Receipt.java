package dev.nerode.course;

import dev.nerode.store.internal.Seals;
import java.time.Instant;
import java.util.Optional;

/**
 * That an answer reached a server at some time. Sealed, it opens only with that very answer to that
 * very problem.
 *
 * @param earlier how many other answers of the sender's to this problem the server had just seen,
 *     and not yet stored
 */
record Receipt(long problemId, String answerDigest, Instant arrived, Sender sender, int earlier) {
  /**
   * Who sent it, as far as the server could tell.
   *
   * @param credential the digest of their token or session
   * @param accountId {@link #UNKNOWN} where that could not be looked up
   */
  record Sender(String credential, long accountId) {
    static final long UNKNOWN = 0;

    boolean isSameAs(Sender other) {
      return (accountId == UNKNOWN || other.accountId == UNKNOWN)
          ? credential.equals(other.credential)
          : accountId == other.accountId;
    }
  }

  static Optional<Receipt> open(Seals seals, String sealed, long problemId, String answerDigest) {
    return seals
        .open(purpose(problemId, answerDigest), sealed)
        .map(text -> text.split(" ", -1))
        .map(
            parts ->
                new Receipt(
                    problemId,
                    answerDigest,
                    Instant.parse(parts[0]),
                    new Sender(parts[1], Long.parseLong(parts[2])),
                    Integer.parseInt(parts[3])));
  }

  String sealed(Seals seals) {
    return seals.seal(
        purpose(problemId, answerDigest),
        arrived + " " + sender.credential() + " " + sender.accountId() + " " + earlier);
  }

  Receipt from(Sender known) {
    return new Receipt(problemId, answerDigest, arrived, known, earlier);
  }

  private static String purpose(long problemId, String answerDigest) {
    return "receipt " + problemId + " " + answerDigest;
  }
}
