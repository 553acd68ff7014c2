package dev.nerode.theory.described;

/** How two numbers compare. */
public enum Relation {
  LESS,
  AT_MOST,
  EQUAL,
  UNEQUAL,
  AT_LEAST,
  GREATER;

  /** Whether it holds when the left side minus the right has that sign. */
  boolean holdsForSign(int sign) {
    return switch (this) {
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case EQUAL -> sign == 0;
      case UNEQUAL -> sign != 0;
      case AT_LEAST -> sign >= 0;
      case GREATER -> sign > 0;
    };
  }

  Relation negated() {
    return switch (this) {
      case LESS -> AT_LEAST;
      case AT_MOST -> GREATER;
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case AT_LEAST -> LESS;
      case GREATER -> AT_MOST;
    };
  }
}
