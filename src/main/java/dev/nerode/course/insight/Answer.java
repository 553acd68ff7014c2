package dev.nerode.course.insight;

import dev.nerode.course.StoredResult;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;

/** A submission, with the fingerprint of the variant that it was sent for. */
record Answer(
    long id,
    Insight.Student student,
    String fingerprint,
    String text,
    String comment,
    StoredResult graded,
    boolean seen) {

  boolean is(Verdict verdict) {
    return graded.verdict() == verdict;
  }

  Insight.Sample sample(Variant variant) {
    return new Insight.Sample(id, student, text, variant, graded.result());
  }
}
