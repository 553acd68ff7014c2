package dev.nerode.theory.regular;

/** A transition table read backwards. */
final class Predecessors {
  private final int symbols;
  private final int[] first;
  private final int[] sources;

  Predecessors(int[] table, int size, int symbols) {
    this.symbols = symbols;
    first = new int[table.length + 1];
    sources = new int[table.length];
    for (int state = 0, cell = 0; state < size; state++) {
      for (int symbol = 0; symbol < symbols; symbol++, cell++) {
        if (table[cell] != Dfa.NONE) {
          first[table[cell] * symbols + symbol]++;
        }
      }
    }
    for (int cell = 1; cell < first.length; cell++) {
      first[cell] += first[cell - 1];
    }
    for (int state = 0, cell = 0; state < size; state++) {
      for (int symbol = 0; symbol < symbols; symbol++, cell++) {
        if (table[cell] != Dfa.NONE) {
          sources[--first[table[cell] * symbols + symbol]] = state;
        }
      }
    }
  }

  /**
   * Writes the states that the symbol takes to this one after the first {@code count}; the new
   * count.
   */
  int append(int state, int symbol, int[] into, int count) {
    int cell = state * symbols + symbol;
    for (int at = first[cell]; at < first[cell + 1]; at++) {
      into[count++] = sources[at];
    }
    return count;
  }
}
