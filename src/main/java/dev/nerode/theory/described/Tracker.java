package dev.nerode.theory.described;

import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Piece;
import dev.nerode.theory.described.Condition.Place;
import dev.nerode.theory.described.Condition.Remainder;
import dev.nerode.theory.described.Condition.SymbolAt;
import dev.nerode.theory.described.Condition.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps what one atom needs to know of a word, as the word is read from left to right. */
record Tracker(Mark start, BiFunction<Mark, Character, Mark> step, Predicate<Mark> holds) {
  /** What is remembered: some of the last symbols, and a number. */
  record Mark(String recent, long number) {}

  private static final Mark EMPTY = new Mark("", 0);
  private static final Mark YES = new Mark("", -1);
  private static final Mark NO = new Mark("", -2);

  Mark next(Mark mark, char symbol) {
    return step.apply(mark, symbol);
  }

  static Tracker of(Atom atom) {
    if (atom instanceof Piece piece) {
      return piece.place() == Place.START ? prefix(0, piece.piece()) : occurrence(piece);
    }
    if (atom instanceof SymbolAt at) {
      return at.position() > 0 ? prefix(at.position() - 1, "" + at.symbol()) : fromEnd(at);
    }
    if (atom instanceof Value value) {
      return new Tracker(
          EMPTY,
          (mark, digit) ->
              new Mark("", (mark.number() * value.base() + (digit - '0')) % value.modulus()),
          mark -> mark.number() == value.remainder());
    }
    Arithmetic test = (Arithmetic) atom;
    Linear sum = sumOf(test);
    return new Tracker(
        new Mark("", reduction(test, sum).applyAsLong(sum.constant())),
        counting(sum, reduction(test, sum)),
        mark -> test.holdsFor(BigInteger.valueOf(mark.number())));
  }

  static Linear sumOf(Arithmetic test) {
    return Linear.of(test.subject()).orElseThrow();
  }

  /** Adds to the number what each symbol adds to the sum. */
  static BiFunction<Mark, Character, Mark> counting(Linear sum, LongUnaryOperator reduce) {
    List<String> pieces =
        sum.factors().keySet().stream()
            .flatMap(q -> q instanceof Expression.Count c ? Stream.of(c.piece()) : Stream.empty())
            .toList();
    return (mark, symbol) -> {
      String seen = mark.recent() + symbol;
      long number = mark.number() + sum.factor(new Expression.Length());
      for (String piece : pieces) {
        number += seen.endsWith(piece) ? sum.factor(new Expression.Count(piece)) : 0;
      }
      return new Mark(unfinished(seen, pieces), reduce.applyAsLong(number));
    };
  }

  /** Forgets what cannot matter: whole multiples, or how far a one-way sum has passed zero. */
  private static LongUnaryOperator reduction(Arithmetic test, Linear sum) {
    if (test instanceof Remainder remainder) {
      return number -> Math.floorMod(number, (long) remainder.modulus());
    }
    if (test instanceof Comparison && sum.factors().values().stream().allMatch(f -> f > 0)) {
      return number -> Math.min(number, 1);
    }
    if (test instanceof Comparison && sum.factors().values().stream().allMatch(f -> f < 0)) {
      return number -> Math.max(number, -1);
    }
    return number -> number;
  }

  private static Tracker prefix(int skipped, String piece) {
    return new Tracker(
        EMPTY,
        (mark, symbol) -> {
          if (mark.number() < 0) {
            return mark;
          }
          int at = (int) mark.number() - skipped;
          if (at >= 0 && piece.charAt(at) != symbol) {
            return NO;
          }
          return at == piece.length() - 1 ? YES : new Mark("", mark.number() + 1);
        },
        YES::equals);
  }

  private static Tracker occurrence(Piece piece) {
    return new Tracker(
        EMPTY,
        (mark, symbol) -> {
          String seen = mark.recent() + symbol;
          boolean found = seen.endsWith(piece.piece());
          return piece.place() == Place.ANYWHERE && (found || mark.equals(YES))
              ? YES
              : new Mark(unfinished(seen, List.of(piece.piece())), found ? 1 : 0);
        },
        mark -> mark.number() != 0);
  }

  /** Bit i says whether the symbol was read i steps ago. */
  private static Tracker fromEnd(SymbolAt at) {
    long wanted = 1L << (-at.position() - 1);
    return new Tracker(
        EMPTY,
        (mark, symbol) ->
            new Mark("", (2 * mark.number() + (symbol == at.symbol() ? 1 : 0)) % (2 * wanted)),
        mark -> mark.number() >= wanted);
  }

  /** The longest end of the text that begins a piece without completing it. */
  private static String unfinished(String text, List<String> pieces) {
    for (int from = 0; from < text.length(); from++) {
      String end = text.substring(from);
      if (pieces.stream()
          .anyMatch(piece -> piece.length() > end.length() && piece.startsWith(end))) {
        return end;
      }
    }
    return "";
  }
}
