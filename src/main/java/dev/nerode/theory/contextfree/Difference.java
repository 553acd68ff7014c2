package dev.nerode.theory.contextfree;

/**
 * A word that is in just one of two languages.
 *
 * @param member whether it is the reference that has it
 */
public record Difference(String word, boolean member) {}
