package dev.nerode.notation;

/** Reads a transition table. */
final class TableReader {
  private TableReader() {}

  static boolean read(Draft draft, boolean arrowed) {
    return false;
  }
}
