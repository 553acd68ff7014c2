package dev.nerode.exercise;

/** How much a student is told. */
public enum FeedbackLevel {
  VERDICT,
  COUNTEREXAMPLES,
  HINTS
}
