/**
 * Judges finite automata and regular expressions: the exact verdict, then credit and hints. Start
 * with {@link dev.nerode.exercise.grade.regular.RegularJudge}.
 */
@NullMarked
package dev.nerode.exercise.grade.regular;

import org.jspecify.annotations.NullMarked;
