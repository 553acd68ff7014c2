package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;

/**
 * The coarsest partition of a table's states that refines their labels and that every symbol
 * respects. A missing transition is unlike any other. O(k·n·log n) for n states and k symbols
 * (Hopcroft, 1971, on the arrays of Valmari and Lehtinen, 2008).
 */
final class Hopcroft {
  private final int size;
  // The states, each block in one stretch with its marked states in front.
  private final int[] order;
  private final int[] placeOf;
  private final int[] blockOf;
  private final int[] begin;
  private final int[] unmarked;
  private final int[] end;
  private final int[] touched;
  private final int[] waiting;
  private int blocks;
  private int touchedCount;
  private int waitingCount;

  private Hopcroft(int[] labels) {
    size = labels.length;
    order = new int[size];
    placeOf = new int[size];
    blockOf = new int[size];
    begin = new int[size];
    unmarked = new int[size];
    end = new int[size];
    touched = new int[size];
    waiting = new int[size];
    LongNumbering numbering = new LongNumbering();
    for (int state = 0; state < size; state++) {
      blockOf[state] = numbering.numberOf(labels[state]);
      unmarked[blockOf[state]]++;
    }
    for (int place = 0; blocks < numbering.count(); blocks++) {
      begin[blocks] = place;
      end[blocks] = place;
      place += unmarked[blocks];
      unmarked[blocks] = begin[blocks];
      waiting[waitingCount++] = blocks;
    }
    for (int state = 0; state < size; state++) {
      placeOf[state] = end[blockOf[state]]++;
      order[placeOf[state]] = state;
    }
  }

  /** The number of each state's block, which is below the number of states. */
  static int[] blocks(int[] labels, int[] table, int symbols, Budget budget) {
    budget.spend(10L * labels.length + 3L * table.length);
    return new Hopcroft(labels)
        .refine(new Predecessors(table, labels.length, symbols), symbols, budget);
  }

  private int[] refine(Predecessors predecessors, int symbols, Budget budget) {
    int[] sources = new int[size];
    while (waitingCount > 0 && blocks < size) {
      int splitter = waiting[--waitingCount];
      int from = begin[splitter];
      int to = end[splitter];
      for (int symbol = 0; symbol < symbols; symbol++) {
        int count = 0;
        for (int place = from; place < to; place++) {
          count = predecessors.append(order[place], symbol, sources, count);
        }
        budget.spend(1L + to - from + count);
        for (int at = 0; at < count; at++) {
          mark(sources[at]);
        }
        while (touchedCount > 0) {
          split(touched[--touchedCount]);
        }
      }
    }
    return blockOf;
  }

  private void mark(int state) {
    int block = blockOf[state];
    int place = unmarked[block];
    if (place == begin[block]) {
      if (place + 1 == end[block]) {
        return;
      }
      touched[touchedCount++] = block;
    }
    unmarked[block]++;
    int displaced = order[place];
    order[placeOf[state]] = displaced;
    placeOf[displaced] = placeOf[state];
    order[place] = state;
    placeOf[state] = place;
  }

  /** Makes the smaller of the marked and the unmarked part a new block, which waits its turn. */
  private void split(int block) {
    int middle = unmarked[block];
    if (middle < end[block]) {
      int part = blocks++;
      if (middle - begin[block] <= end[block] - middle) {
        begin[part] = begin[block];
        end[part] = middle;
        begin[block] = middle;
      } else {
        begin[part] = middle;
        end[part] = end[block];
        end[block] = middle;
      }
      unmarked[part] = begin[part];
      for (int place = begin[part]; place < end[part]; place++) {
        blockOf[order[place]] = part;
      }
      waiting[waitingCount++] = part;
    }
    unmarked[block] = begin[block];
  }
}
