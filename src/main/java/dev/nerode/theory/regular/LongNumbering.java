package dev.nerode.theory.regular;

import java.util.Arrays;

/** Numbers distinct longs from 0 in the order in which they come, by open addressing. */
final class LongNumbering {
  private long[] keys;
  // A slot holds its key's number plus one, so that 0 means free.
  private int[] slots;
  private int count;

  LongNumbering() {
    this(31);
  }

  /** With room for that many before it must grow. */
  LongNumbering(int expected) {
    keys = new long[2 * Integer.highestOneBit(expected | 1)];
    slots = new int[2 * keys.length];
  }

  int numberOf(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[count++] = key;
    slots[slot] = count;
    if (count == keys.length) {
      grow();
    }
    return count - 1;
  }

  long key(int number) {
    return keys[number];
  }

  int count() {
    return count;
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * count);
    slots = new int[4 * count];
    for (int number = 0; number < count; number++) {
      slots[slotOf(keys[number])] = number + 1;
    }
  }
}
