package dev.nerode.exercise;

/**
 * The shape of an answer, from which a page builds its editor. An answer is always sent as text.
 */
public sealed interface AnswerForm permits MachineForm, Sheet {}
