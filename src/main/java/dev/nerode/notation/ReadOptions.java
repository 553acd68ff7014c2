package dev.nerode.notation;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.contextfree.Pda;
import org.jspecify.annotations.Nullable;

/**
 * What an exercise tells the reader, for whatever the text leaves unsaid.
 *
 * @param type the formalism that is expected; a text that is plainly another is read as what it is
 * @param alphabet the exercise's alphabet; any other input symbol is {@code unknown-symbol}
 * @param by how a PDA accepts if its text does not say
 * @param symbolsToRun the symbols of the words about to be run; a Turing machine with no stated
 *     alphabet takes them all as input
 */
public record ReadOptions(
    @Nullable MachineType type,
    @Nullable Alphabet alphabet,
    PlusMeans plus,
    Pda.@Nullable Acceptance by,
    String symbolsToRun) {
  public static final ReadOptions NONE = new ReadOptions(null, null, PlusMeans.UNSAID, null);

  /** The meaning of a {@code +} between two operands of a regular expression. */
  public enum PlusMeans {
    UNSAID,
    UNION,
    REPEAT
  }

  public ReadOptions(
      @Nullable MachineType type,
      @Nullable Alphabet alphabet,
      PlusMeans plus,
      Pda.@Nullable Acceptance by) {
    this(type, alphabet, plus, by, "");
  }

  public static ReadOptions expecting(MachineType type, Alphabet alphabet) {
    return new ReadOptions(type, alphabet, PlusMeans.UNSAID, null);
  }

  /** The same options for running words, which may be given joined into one string. */
  public ReadOptions withSymbolsToRun(String symbols) {
    return new ReadOptions(type, alphabet, plus, by, Alphabet.of(symbols).symbols());
  }
}
