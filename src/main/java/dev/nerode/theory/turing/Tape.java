package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;

/** A tape that grows both ways. Its array ends in edge symbols, so a fast loop needs no bounds. */
final class Tape {
  private static final int MARGIN = 4;

  char[] cells;

  /** The head's index in {@link #cells}. */
  int head;

  /** The index of position 0, where the head started. */
  private int origin;

  Tape(char[] input, char edge) {
    cells = new char[input.length + 2 * MARGIN];
    System.arraycopy(input, 0, cells, MARGIN, input.length);
    cells[0] = edge;
    cells[cells.length - 1] = edge;
    head = MARGIN;
    origin = MARGIN;
  }

  Tape(Tape other) {
    cells = other.cells.clone();
    head = other.head;
    origin = other.origin;
  }

  char read() {
    return cells[head];
  }

  int position() {
    return head - origin;
  }

  char at(int position) {
    int index = position + origin;
    return index <= 0 || index >= cells.length - 1 ? 0 : cells[index];
  }

  /** No position before this one was ever written. */
  int lowest() {
    return 1 - origin;
  }

  /** No position after this one was ever written. */
  int highest() {
    return cells.length - 2 - origin;
  }

  /** The first position that is not blank or holds the head. */
  int first() {
    int position = Math.min(lowest(), position());
    while (position < position() && at(position) == 0) {
      position++;
    }
    return position;
  }

  /** The last position that is not blank or holds the head. */
  int last() {
    int position = Math.max(highest(), position());
    while (position > position() && at(position) == 0) {
      position--;
    }
    return position;
  }

  void apply(char symbol, int shift, Budget budget) {
    cells[head] = symbol;
    head += shift;
    growIfAtEdge(budget);
  }

  boolean growIfAtEdge(Budget budget) {
    if (head > 0 && head < cells.length - 1) {
      return false;
    }
    budget.spend(8L * cells.length);
    int shift = head == 0 ? cells.length : 0;
    char[] wider = new char[2 * cells.length];
    System.arraycopy(cells, 1, wider, shift + 1, cells.length - 2);
    wider[0] = cells[0];
    wider[wider.length - 1] = cells[0];
    cells = wider;
    head += shift;
    origin += shift;
    return true;
  }
}
