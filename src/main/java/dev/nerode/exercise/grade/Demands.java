package dev.nerode.exercise.grade;

import dev.nerode.exercise.Fields;
import dev.nerode.theory.Alphabet;

/**
 * What is asked of an answer that is a machine.
 *
 * @param settings the exercise's fields, of which each judge reads its own
 */
public record Demands(AnswerType answer, Alphabet alphabet, Fields settings) {}
