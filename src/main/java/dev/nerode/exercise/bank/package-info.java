/**
 * Exercise files, their variants, and folders of them. Pages, the API and the command line all
 * enter here: {@link dev.nerode.exercise.bank.Exercise}, then {@link
 * dev.nerode.exercise.bank.Variant}.
 */
@NullMarked
package dev.nerode.exercise.bank;

import org.jspecify.annotations.NullMarked;
